#pragma once

#include <functional>

namespace xhe::cli {

/// From now on, a signal that ends the program first removes unfinished output and undoes a password prompt's silence.
/// Call it before any other thread starts.
void clean_up_on_signals();

/// From now on SIGINT, SIGTERM and SIGHUP go to `handler`, on a thread of their own; if it returns false, they do what
/// they did before. It gets SIGHUP under nohup too. An empty handler undoes this, and waits for a call that is running.
void divert_signals(std::function<bool(int)> handler);

}  // namespace xhe::cli
