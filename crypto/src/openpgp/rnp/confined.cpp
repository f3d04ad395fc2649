#include "crypto/src/openpgp/rnp/confined.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdint>
#include <ctime>
#include <memory>
#include <new>

#include "base/src/io/file.h"
#include "base/src/io/streams.h"
#include "crypto/src/openpgp/rnp/library.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

using std::chrono::microseconds;

constexpr const char* kChildName = "a process for OpenPGP";

/// What parent and child share. An exit status would not do, since a program may ignore its children's.
struct ChildLedger {
  enum State { running, succeeded, failed, too_costly, broken };
  std::atomic<State> state = running;
  std::atomic<std::int64_t> microseconds_used = 0;
  std::int64_t most_microseconds = 0;
  long most_kibibytes = 0;
};

/// Set in the child alone, for its signal handler.
ChildLedger* own_ledger = nullptr;

microseconds processor_time(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return microseconds(std::int64_t{time.tv_sec} * 1'000'000 + time.tv_nsec / 1000);
}

long peak_kibibytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

[[noreturn]] void end_child(ChildLedger::State state) {
  own_ledger->microseconds_used = processor_time(CLOCK_THREAD_CPUTIME_ID).count();
  own_ledger->state = state;
  _exit(0);
}

void check_child_costs(int /*signal*/) {
  own_ledger->microseconds_used = processor_time(CLOCK_THREAD_CPUTIME_ID).count();
  if (own_ledger->microseconds_used > own_ledger->most_microseconds || peak_kibibytes() > own_ledger->most_kibibytes) {
    end_child(ChildLedger::too_costly);
  }
}

/// Has the costs checked after every few milliseconds of work.
bool watch_own_costs(ChildLedger& ledger) {
  constexpr long kMostGrowth = 64L << 10;
  constexpr timeval kInterval{0, 10'000};
  own_ledger = &ledger;
  ledger.most_kibibytes = peak_kibibytes() + kMostGrowth;
  struct sigaction action {};
  action.sa_handler = check_child_costs;
  action.sa_flags = SA_RESTART;
  // The program's own handlers, for an interrupt say, are not to run here. The child ends when the parent does.
  sigset_t blocked;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGPROF);
  const itimerval timer{kInterval, kInterval};
  const rlimit no_core_file{0, 0};
  return sigaction(SIGPROF, &action, nullptr) == 0 && sigprocmask(SIG_SETMASK, &blocked, nullptr) == 0 &&
         prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && setrlimit(RLIMIT_CORE, &no_core_file) == 0 &&
         setitimer(ITIMER_PROF, &timer, nullptr) == 0;
}

[[noreturn]] void be_child(const std::function<bool(Writer&)>& work, int pipe, ChildLedger& ledger) noexcept {
  if (!watch_own_costs(ledger)) end_child(ChildLedger::broken);
  try {
    detail::FunctionWriter to_parent([&](std::string_view bytes) { detail::write_fully(pipe, bytes, kChildName); });
    end_child(work(to_parent) ? ChildLedger::succeeded : ChildLedger::failed);
  } catch (...) {
    end_child(ChildLedger::broken);
  }
}

/// A child that does not outlive this object.
class ConfinedChild {
 public:
  ConfinedChild(const std::function<bool(Writer&)>& work, ChildLedger& ledger) {
    // No other thread starts a child meanwhile, which would hold this pipe open.
    RnpAtRest at_rest;
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) detail::throw_system_error("start", kChildName);
    output_ = detail::Descriptor(ends[0]);
    const detail::Descriptor input(ends[1]);
    id_ = fork();
    if (id_ < 0) detail::throw_system_error("start", kChildName);
    if (id_ != 0) return;
    at_rest.continue_in_child();
    be_child(work, input.get(), ledger);
  }
  ConfinedChild(const ConfinedChild&) = delete;
  ConfinedChild& operator=(const ConfinedChild&) = delete;
  ~ConfinedChild() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    wait();
  }

  void copy_output(Writer& output) const {
    const std::unique_ptr<char[]> buffer(new char[detail::kChunkSize]);
    for (ssize_t size = 0; (size = read(output_.get(), buffer.get(), detail::kChunkSize)) != 0;) {
      if (size > 0) output.write({buffer.get(), static_cast<std::size_t>(size)});
      if (size < 0 && errno != EINTR) detail::throw_system_error("read from", kChildName);
    }
  }

  /// The signal that ended it, or 0.
  int wait() {
    int status = 0;
    while (waitpid(id_, &status, 0) < 0 && errno == EINTR) continue;
    id_ = 0;
    return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  }

 private:
  pid_t id_ = 0;
  detail::Descriptor output_;
};

std::shared_ptr<ChildLedger> make_ledger() {
  void* memory = mmap(nullptr, sizeof(ChildLedger), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  return {new (memory) ChildLedger, [](ChildLedger* ledger) { munmap(ledger, sizeof(ChildLedger)); }};
}

}  // namespace

Confined run_confined(const std::function<bool(Writer&)>& work, Writer& output, microseconds& time) {
  if (time <= microseconds(0)) return Confined::too_costly;
  const auto ledger = make_ledger();
  ledger->most_microseconds = time.count();
  const microseconds started = processor_time(CLOCK_THREAD_CPUTIME_ID);
  const auto settle = [&] {
    time -= processor_time(CLOCK_THREAD_CPUTIME_ID) - started + microseconds(ledger->microseconds_used);
  };
  ConfinedChild child(work, *ledger);
  try {
    child.copy_output(output);
  } catch (...) {
    settle();
    throw;
  }
  const int signal = child.wait();
  settle();

  // Only the system or the operator sends this one.
  if (ledger->state == ChildLedger::broken || signal == SIGKILL) {
    throw Error("the process that decrypts OpenPGP was stopped, or could not read or write; check memory and TMPDIR");
  }
  if (ledger->state == ChildLedger::too_costly) return Confined::too_costly;
  return ledger->state == ChildLedger::succeeded ? Confined::succeeded : Confined::failed;
}

}  // namespace xhe::crypto
