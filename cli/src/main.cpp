#include <fcntl.h>
#include <unistd.h>

#include "cli/src/command_line.h"
#include "cli/src/console.h"
#include "cli/src/signals.h"

namespace xhe::cli {
namespace {

/// If a standard stream is closed, the first file opened would take its number and receive what is printed.
void occupy_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(descriptor, F_GETFD) == -1) ::open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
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
