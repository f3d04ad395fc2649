#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <string>

// Preloaded into the program by the fault tests. It strikes when the output is written and has no name yet: with the
// signal whose number is in XHE_TEST_FAULT, or with a full disk if that is 0.

namespace {

int strike() {
  const char* const fault = std::getenv("XHE_TEST_FAULT");
  if (const int signal = fault == nullptr ? 0 : std::stoi(fault); signal != 0) {
    ::kill(::getpid(), signal);
    ::sleep(30);
  }
  errno = ENOSPC;
  return -1;
}

}  // namespace

extern "C" int fsync(int /*descriptor*/) { return strike(); }
extern "C" int syncfs(int /*descriptor*/) noexcept { return strike(); }
