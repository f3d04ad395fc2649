#pragma once

#include <cstdint>
#include <string_view>

// One line on standard error, shown only on a terminal and only once the work has taken a moment. Any thread may call.

namespace xhe::cli {

/// `total` is 0 if it is unknown.
void show_progress(std::uint64_t done, std::uint64_t total, std::string_view label);
void clear_progress();
void disable_progress();
bool progress_is_enabled();

}  // namespace xhe::cli
