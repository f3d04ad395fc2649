#pragma once

#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>

#include "crypto/src/openpgp/rnp/confined.h"

// What a `ConfinedWorker` and its child say to each other. The child leads: once it has been told to begin, it asks for
// input, hands over output, and at last gives its result. So neither ever waits to send while the other does.

namespace xhe::crypto {

/// In memory that both share. An exit status would not do, since a program may ignore its children's.
struct WorkerLedger {
  enum class Ending { none, too_costly, broken };
  std::atomic<Ending> ending = Ending::none;
  /// Both count from the child's start.
  std::atomic<std::int64_t> microseconds_used = 0;
  std::atomic<std::int64_t> most_microseconds = 0;
};

struct WorkerMessage {
  enum class Kind : std::uint32_t { begin, wants_input, input, output, succeeded, failed };
  Kind kind = Kind::begin;
  /// Of the bytes that are wanted, or that follow; at most `detail::kChunkSize`.
  std::uint32_t size = 0;
};

/// Each returns false if the other side has gone.
bool send_message(int socket, WorkerMessage message, const char* bytes = nullptr);
bool receive_bytes(int socket, void* bytes, std::size_t size);

std::chrono::microseconds thread_processor_time();

[[noreturn]] void be_confined_child(const ConfinedWorker::Work& work, int socket, WorkerLedger& ledger) noexcept;

}  // namespace xhe::crypto
