#include "crypto/src/openpgp/rnp/library.h"

#include <fmt/format.h>

#include <atomic>
#include <condition_variable>
#include <cstdio>
#include <mutex>

#include "base/src/io/streams.h"
#include "xhe/crypto/encryption.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// The stream that stands in for `stderr` while any thread is inside RNP.
struct StderrFilter {
  static inline std::mutex mutex;
  static inline int users = 0;
  /// Held to keep further threads out of RNP, while waiting for `users` to leave.
  static inline std::mutex entrance;
  static inline std::condition_variable left;
  static inline std::atomic<std::FILE*> original = nullptr;
  static inline thread_local int silenced = 0;

  static ssize_t write(void* /*cookie*/, const char* bytes, std::size_t size) {
    return static_cast<ssize_t>(silenced > 0 ? size : std::fwrite(bytes, 1, size, original));
  }

  /// Never closed, since another thread may have read the pointer.
  static std::FILE* stream() {
    static std::FILE* const filter = [] {
      std::FILE* made = fopencookie(nullptr, "w", {.write = write});
      if (made == nullptr) throw std::bad_alloc();
      // Unbuffered, so that each write is judged on the thread that makes it.
      std::setvbuf(made, nullptr, _IONBF, 0);
      return made;
    }();
    return filter;
  }
};

}  // namespace

std::string openpgp_version() { return rnp_version_string(); }

void RnpDeleter::operator()(rnp_ffi_t context) const {
  // A context keeps the `stderr` that it was made under, and closes it if that is no longer `stderr`.
  const QuietRnp quiet;
  rnp_ffi_destroy(context);
}

void require_rnp(rnp_result_t result) {
  if (result != RNP_SUCCESS) throw Error(fmt::format("OpenPGP failed: {}", rnp_result_to_string(result)));
}

QuietRnp::QuietRnp() {
  std::FILE* filter = StderrFilter::stream();
  std::unique_lock entrance(StderrFilter::entrance, std::defer_lock);
  if (StderrFilter::silenced == 0) entrance.lock();
  const std::lock_guard lock(StderrFilter::mutex);
  if (StderrFilter::users++ == 0) {
    StderrFilter::original = stderr;
    stderr = filter;
  }
  ++StderrFilter::silenced;
}

QuietRnp::~QuietRnp() {
  const std::lock_guard lock(StderrFilter::mutex);
  --StderrFilter::silenced;
  if (--StderrFilter::users != 0) return;
  stderr = StderrFilter::original;
  StderrFilter::left.notify_one();
}

RnpAtRest::RnpAtRest() : entrance_(StderrFilter::entrance) {
  std::unique_lock lock(StderrFilter::mutex);
  StderrFilter::left.wait(lock, [] { return StderrFilter::users == 0; });
}

template <typename Step>
bool RnpPipe::attempt(const Step& step) noexcept {
  try {
    if (!failure_) step();
  } catch (...) {
    failure_ = std::current_exception();
  }
  return !failure_;
}

RnpPipe::RnpPipe(const Source& source, Writer& writer) : reader_(source.open()), writer_(writer) {
  const auto read = [](void* self, void* buffer, std::size_t size, std::size_t* got) {
    auto& pipe = *static_cast<RnpPipe*>(self);
    return pipe.attempt([&] { *got = detail::read_fully(*pipe.reader_, static_cast<char*>(buffer), size); });
  };
  const auto write = [](void* self, const void* bytes, std::size_t size) {
    auto& pipe = *static_cast<RnpPipe*>(self);
    return pipe.attempt([&] { pipe.writer_.write({static_cast<const char*>(bytes), size}); });
  };
  rnp_input_t input = nullptr;
  require_rnp(rnp_input_from_callback(&input, read, nullptr, this));
  input_.reset(input);
  rnp_output_t output = nullptr;
  require_rnp(rnp_output_to_callback(&output, write, nullptr, this));
  output_.reset(output);
}

void RnpPipe::finish() const {
  if (failure_) std::rethrow_exception(failure_);
}

}  // namespace xhe::crypto
