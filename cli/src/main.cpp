#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "cli/src/command_line.h"
#include "cli/src/console.h"
#include "xhe/io.h"

namespace xhe::cli {
namespace {

/// If a standard stream is closed, the first file opened would take its number and receive what is printed.
void occupy_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(descriptor, F_GETFD) == -1) ::open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

/// A signal that ends the program first removes unfinished output, and undoes a password prompt's silence.
void clean_up_on_signals() {
  // These two become errors of the write, which are then reported like any other.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  sigset_t ending;
  sigemptyset(&ending);
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU}) {
    struct sigaction inherited {};
    if (::sigaction(number, nullptr, &inherited) == 0 && inherited.sa_handler != SIG_IGN) sigaddset(&ending, number);
  }
  termios terminal{};
  const bool has_terminal = ::tcgetattr(STDIN_FILENO, &terminal) == 0;
  pthread_sigmask(SIG_BLOCK, &ending, nullptr);
  std::thread([=] {
    int number = 0;
    if (::sigwait(&ending, &number) != 0) return;
    abandon_outputs();
    if (has_terminal && ::tcgetpgrp(STDIN_FILENO) == ::getpgrp()) ::tcsetattr(STDIN_FILENO, TCSANOW, &terminal);
    pthread_sigmask(SIG_UNBLOCK, &ending, nullptr);
    std::raise(number);
  }).detach();
}

}  // namespace
}  // namespace xhe::cli

int main(int argc, char** argv) {
  using namespace xhe::cli;
  try {
    occupy_standard_descriptors();
    clean_up_on_signals();
    return static_cast<int>(run_command_line({argv + 1, argv + argc}));
  } catch (const std::exception& failure) {
    print_error(describe(failure));
    return static_cast<int>(status_of(failure));
  }
}
