#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <list>
#include <mutex>

namespace xhe::serve {

using Clock = std::chrono::steady_clock;

/// Lets so many threads work at a time, and so many more wait, in the order in which they came.
class Gate {
 public:
  Gate(std::size_t jobs, std::size_t queue) : jobs_(jobs), queue_(queue) {}

  /// The right to work, for as long as it lives.
  class Turn {
   public:
    /// Waits. The result is false at once if the queue is full, and at the deadline.
    Turn(Gate& gate, Clock::time_point deadline) : gate_(gate), granted_(gate.enter(deadline)) {}
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() {
      if (granted_) gate_.leave();
    }
    explicit operator bool() const { return granted_; }

   private:
    Gate& gate_;
    bool granted_;
  };

  [[nodiscard]] std::size_t working() const;
  [[nodiscard]] std::size_t waiting() const;

 private:
  struct Waiter {
    std::condition_variable wake;
    bool granted = false;
  };

  bool enter(Clock::time_point deadline);
  void leave();

  std::size_t jobs_;
  std::size_t queue_;
  mutable std::mutex mutex_;
  std::size_t working_ = 0;
  std::list<Waiter*> waiters_;
};

}  // namespace xhe::serve
