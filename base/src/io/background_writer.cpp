#include "base/src/io/background_writer.h"

#include <condition_variable>
#include <cstring>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace xhe::detail {
namespace {

/// Large enough that waking a thread costs little beside it, and small enough to stay in a core's cache.
constexpr std::size_t kHandedPiece = std::size_t{256} << 10;

/// It may hold plaintext, so it is wiped.
struct HandedPiece {
  ~HandedPiece() { ::explicit_bzero(bytes.data(), bytes.size()); }

  std::vector<char> bytes = std::vector<char>(kHandedPiece);
  std::size_t size = 0;
};

}  // namespace

/// The caller fills one piece while the thread writes the other. `handed_` says whose the other is.
class BackgroundWriter::Worker {
 public:
  explicit Worker(Writer& target) : thread_([this, &target] { work(target); }) {}
  ~Worker() {
    {
      const std::lock_guard lock(mutex_);
      ending_ = true;
    }
    changed_.notify_one();
    thread_.join();
  }

  void write(std::string_view bytes) {
    while (!bytes.empty()) {
      const std::size_t taken = bytes.copy(filling_->bytes.data() + filling_->size, kHandedPiece - filling_->size);
      filling_->size += taken;
      bytes.remove_prefix(taken);
      if (filling_->size == kHandedPiece) hand_over();
    }
  }

  void drain() {
    if (filling_->size != 0) hand_over();
    wait_until_idle();
  }

 private:
  void wait_until_idle() {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return !handed_; });
    if (failure_) std::rethrow_exception(failure_);
  }

  void hand_over() {
    wait_until_idle();
    std::swap(filling_, writing_);
    filling_->size = 0;
    {
      const std::lock_guard lock(mutex_);
      handed_ = true;
    }
    changed_.notify_one();
  }

  void work(Writer& target) {
    std::unique_lock lock(mutex_);
    for (;;) {
      changed_.wait(lock, [&] { return handed_ || ending_; });
      if (ending_) return;
      lock.unlock();
      std::exception_ptr failure;
      try {
        target.write({writing_->bytes.data(), writing_->size});
      } catch (...) {
        failure = std::current_exception();
      }
      lock.lock();
      failure_ = std::move(failure);
      handed_ = false;
      changed_.notify_one();
    }
  }

  std::unique_ptr<HandedPiece> filling_ = std::make_unique<HandedPiece>();
  std::unique_ptr<HandedPiece> writing_ = std::make_unique<HandedPiece>();
  std::mutex mutex_;
  std::condition_variable changed_;
  bool handed_ = false;
  bool ending_ = false;
  std::exception_ptr failure_;
  /// Last, so that it starts when all the rest is there.
  std::thread thread_;
};

BackgroundWriter::BackgroundWriter(Writer& target) : target_(target) {}

BackgroundWriter::~BackgroundWriter() = default;

void BackgroundWriter::write(std::string_view bytes) {
  if (worker_) return worker_->write(bytes);
  target_.write(bytes);
  passed_straight_ += bytes.size();
  if (passed_straight_ < kBytesBeforeThread) return;
  try {
    worker_ = std::make_unique<Worker>(target_);
  } catch (const std::system_error&) {
    passed_straight_ = 0;  // There is no thread to be had just now, and the work goes on without.
  }
}

void BackgroundWriter::drain() {
  if (worker_) worker_->drain();
}

}  // namespace xhe::detail
