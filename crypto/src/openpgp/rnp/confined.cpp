#include "crypto/src/openpgp/rnp/confined.h"

#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <new>
#include <utility>

#include "base/src/io/streams.h"
#include "crypto/src/openpgp/rnp/confined_child.h"
#include "crypto/src/openpgp/rnp/library.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

std::shared_ptr<WorkerLedger> make_ledger() {
  void* memory = mmap(nullptr, sizeof(WorkerLedger), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  return {new (memory) WorkerLedger, [](WorkerLedger* ledger) { munmap(ledger, sizeof(WorkerLedger)); }};
}

[[noreturn]] void throw_no_child() { detail::throw_system_error("start", "a process for OpenPGP"); }

}  // namespace

ConfinedWorker::ConfinedWorker(Work work) : work_(std::move(work)) {}
ConfinedWorker::~ConfinedWorker() { stop(false); }

void ConfinedWorker::start() {
  RnpAtRest at_rest;
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) throw_no_child();
  socket_ = detail::Descriptor(ends[0]);
  const detail::Descriptor other_end(ends[1]);
  const pid_t child = fork();
  if (child < 0) throw_no_child();
  child_ = child;
  if (child != 0) return;
  socket_ = {};
  at_rest.continue_in_child();
  be_confined_child(work_, other_end.get(), *ledger_);
}

int ConfinedWorker::stop(bool has_hung_up) {
  if (child_ == 0) return 0;
  if (!has_hung_up) kill(child_, SIGKILL);
  int status = 0;
  while (waitpid(child_, &status, 0) < 0 && errno == EINTR) continue;
  child_ = 0;
  return WIFSIGNALED(status) ? WTERMSIG(status) : 0;
}

Confined ConfinedWorker::serve(Reader& input, Writer& output) {
  using Kind = WorkerMessage::Kind;
  const std::unique_ptr<char[]> buffer(new char[detail::kChunkSize]);
  bool is_there = send_message(socket_.get(), {Kind::begin});
  for (WorkerMessage message; is_there && receive_bytes(socket_.get(), &message, sizeof message);) {
    if (message.kind == Kind::succeeded) return Confined::succeeded;
    if (message.kind == Kind::failed) return Confined::failed;
    const std::size_t size = std::min<std::size_t>(message.size, detail::kChunkSize);
    if (message.kind == Kind::wants_input) {
      const auto got = static_cast<std::uint32_t>(detail::read_fully(input, buffer.get(), size));
      is_there = send_message(socket_.get(), {Kind::input, got}, buffer.get());
    } else {
      is_there = receive_bytes(socket_.get(), buffer.get(), size);
      if (is_there) output.write({buffer.get(), size});
    }
  }
  // Only the system or the operator sends SIGKILL.
  if (stop(true) == SIGKILL || ledger_->ending == WorkerLedger::Ending::broken) {
    throw Error("the process that decrypts OpenPGP was stopped or could not work; check that there is enough memory");
  }
  return ledger_->ending == WorkerLedger::Ending::too_costly ? Confined::too_costly : Confined::failed;
}

Confined ConfinedWorker::run(const Source& input, Writer& output, std::chrono::microseconds& time) {
  if (time.count() <= 0) return Confined::too_costly;
  if (child_ == 0) {
    ledger_ = make_ledger();
    // What a child cannot count itself: its ending, and the time since it last looked at the clock.
    time -= std::chrono::milliseconds(10);
  }
  const auto used = [&] { return thread_processor_time() + std::chrono::microseconds(ledger_->microseconds_used); };
  const auto used_before = used();
  ledger_->most_microseconds = ledger_->microseconds_used + time.count();
  try {
    if (child_ == 0) start();
    const Confined result = serve(*input.open(), output);
    time -= used() - used_before;
    return result;
  } catch (...) {
    stop(false);
    time -= used() - used_before;
    throw;
  }
}

}  // namespace xhe::crypto
