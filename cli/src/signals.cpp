#include "cli/src/signals.h"

#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <mutex>
#include <thread>
#include <utility>

#include "xhe/io.h"

namespace xhe::cli {
namespace {

struct Diversion {
  std::mutex mutex;
  std::function<bool(int)> handler;
};

Diversion& diversion() {
  static auto* const one = new Diversion;  // Never destroyed: a signal may come during exit.
  return *one;
}

bool is_diverted(int number) {
  if (number != SIGINT && number != SIGTERM && number != SIGHUP) return false;
  const std::lock_guard lock(diversion().mutex);
  return diversion().handler && diversion().handler(number);
}

bool is_ignored(int number) {
  struct sigaction action {};
  return ::sigaction(number, nullptr, &action) != 0 || action.sa_handler == SIG_IGN;
}

}  // namespace

void divert_signals(std::function<bool(int)> handler) {
  const std::lock_guard lock(diversion().mutex);
  diversion().handler = std::move(handler);
}

void clean_up_on_signals() {
  // These two become errors of the write, which are then reported like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  sigset_t awaited;
  sigemptyset(&awaited);
  // Linux keeps a blocked signal for `sigwait` even if it is ignored.
  sigaddset(&awaited, SIGHUP);
  for (const int number : {SIGINT, SIGTERM, SIGQUIT, SIGXCPU}) {
    if (!is_ignored(number)) sigaddset(&awaited, number);
  }
  termios terminal{};
  const bool has_terminal = ::tcgetattr(STDIN_FILENO, &terminal) == 0;
  pthread_sigmask(SIG_BLOCK, &awaited, nullptr);
  std::thread([=] {
    int number = 0;
    do {
      if (::sigwait(&awaited, &number) != 0) return;
    } while (is_diverted(number) || is_ignored(number));
    abandon_outputs();
    if (has_terminal && ::tcgetpgrp(STDIN_FILENO) == ::getpgrp()) ::tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
    pthread_sigmask(SIG_UNBLOCK, &awaited, nullptr);
    std::raise(number);
  }).detach();
}

}  // namespace xhe::cli
