#include "crypto/src/openpgp/rnp/confined_child.h"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <ctime>
#include <filesystem>
#include <numeric>
#include <string>
#include <vector>

#include "base/src/io/streams.h"

namespace xhe::crypto {
namespace {

/// Set in the child alone, for its signal handler.
WorkerLedger* own_ledger = nullptr;
long most_kibibytes = 0;

bool send_bytes(int socket, const void* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t sent = send(socket, static_cast<const char*>(bytes) + done, size - done, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) done += static_cast<std::size_t>(sent);
  }
  return true;
}

long peak_kibibytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return usage.ru_maxrss;
}

/// Nothing of the parent's is destroyed or flushed.
[[noreturn]] void end_child(WorkerLedger::Ending ending) {
  own_ledger->ending = ending;
  _exit(0);
}

void check_own_costs(int /*signal*/) {
  own_ledger->microseconds_used = thread_processor_time().count();
  if (own_ledger->microseconds_used > own_ledger->most_microseconds || peak_kibibytes() > most_kibibytes) {
    end_child(WorkerLedger::Ending::too_costly);
  }
}

/// Has the costs checked after every few milliseconds of work.
bool watch_own_costs() {
  constexpr long kMostGrowth = 64L << 10;
  constexpr timeval kInterval{0, 10'000};
  most_kibibytes = peak_kibibytes() + kMostGrowth;
  struct sigaction action {};
  action.sa_handler = check_own_costs;
  action.sa_flags = SA_RESTART;
  // The program's own handlers, for an interrupt say, are not to run here. The child ends when the parent does.
  sigset_t blocked;
  sigfillset(&blocked);
  sigdelset(&blocked, SIGPROF);
  const itimerval timer{kInterval, kInterval};
  const rlimit no_core_file{0, 0};
  return sigaction(SIGPROF, &action, nullptr) == 0 && pthread_sigmask(SIG_SETMASK, &blocked, nullptr) == 0 &&
         prctl(PR_SET_PDEATHSIG, SIGKILL) == 0 && setrlimit(RLIMIT_CORE, &no_core_file) == 0 &&
         setitimer(ITIMER_PROF, &timer, nullptr) == 0;
}

std::vector<int> open_descriptors() {
  std::vector<int> all;
  std::error_code failure;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd", failure)) {
    all.push_back(std::stoi(entry.path().filename().string()));
  }
  if (!failure) return all;
  // Without /proc, any number may be open. A container's limit can be a billion, but the lowest are given out first.
  constexpr long kMostTried = 1L << 16;
  all.resize(static_cast<std::size_t>(std::clamp(sysconf(_SC_OPEN_MAX), 0L, kMostTried)));
  std::iota(all.begin(), all.end(), 0);
  return all;
}

/// /dev/random or /dev/urandom, whose numbers Linux fixes.
bool is_random_device(int descriptor) {
  struct stat status {};
  return fstat(descriptor, &status) == 0 && S_ISCHR(status.st_mode) &&
         (status.st_rdev == makedev(1, 8) || status.st_rdev == makedev(1, 9));
}

/// The child would otherwise hold other clients' connections and spools open, and have them at hand while it reads a
/// stranger's message. It cannot close a whole range: Botan keeps the random device open, and RSA fails without it.
/// Standard error stays for a sanitizer's report.
void close_parents_files(int socket) {
  for (const int one : open_descriptors()) {
    if (one != socket && one != STDERR_FILENO && !is_random_device(one)) close(one);
  }
}

void require_parent(bool is_there) {
  if (!is_there) end_child(WorkerLedger::Ending::broken);
}

std::uint32_t piece_size(std::size_t size) { return static_cast<std::uint32_t>(std::min(size, detail::kChunkSize)); }

bool work_for_parent(const ConfinedWorker::Work& work, int socket) {
  using enum WorkerMessage::Kind;
  const auto read = [socket](char* buffer, std::size_t size) {
    WorkerMessage answer;
    require_parent(send_message(socket, {wants_input, piece_size(size)}) &&
                   receive_bytes(socket, &answer, sizeof answer) && receive_bytes(socket, buffer, answer.size));
    return std::size_t{answer.size};
  };
  detail::FunctionWriter to_parent([socket](std::string_view bytes) {
    for (; !bytes.empty(); bytes.remove_prefix(piece_size(bytes.size()))) {
      require_parent(send_message(socket, {output, piece_size(bytes.size())}, bytes.data()));
    }
  });
  return work(Source({}, [&] { return detail::make_reader(read); }), to_parent);
}

}  // namespace

bool send_message(int socket, WorkerMessage message, const char* bytes) {
  return send_bytes(socket, &message, sizeof message) && (bytes == nullptr || send_bytes(socket, bytes, message.size));
}

bool receive_bytes(int socket, void* bytes, std::size_t size) {
  for (std::size_t done = 0; done < size;) {
    const ssize_t got = recv(socket, static_cast<char*>(bytes) + done, size - done, 0);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) done += static_cast<std::size_t>(got);
  }
  return true;
}

std::chrono::microseconds thread_processor_time() {
  timespec time{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return std::chrono::microseconds(std::int64_t{time.tv_sec} * 1'000'000 + time.tv_nsec / 1000);
}

void be_confined_child(const ConfinedWorker::Work& work, int socket, WorkerLedger& ledger) noexcept {
  own_ledger = &ledger;
  if (!watch_own_costs()) end_child(WorkerLedger::Ending::broken);
  try {
    close_parents_files(socket);
    for (WorkerMessage order; receive_bytes(socket, &order, sizeof order);) {
      const bool has_succeeded = work_for_parent(work, socket);
      ledger.microseconds_used = thread_processor_time().count();
      using enum WorkerMessage::Kind;
      require_parent(send_message(socket, {has_succeeded ? succeeded : failed}));
    }
  } catch (...) {
    end_child(WorkerLedger::Ending::broken);
  }
  end_child(WorkerLedger::Ending::none);
}

}  // namespace xhe::crypto
