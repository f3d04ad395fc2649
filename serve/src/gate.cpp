#include "serve/src/gate.h"

namespace xhe::serve {

bool Gate::enter(Clock::time_point deadline) {
  std::unique_lock lock(mutex_);
  if (working_ < jobs_) {
    ++working_;
    return true;
  }
  if (waiters_.size() >= queue_) return false;
  Waiter waiter;
  const auto place = waiters_.insert(waiters_.end(), &waiter);
  if (waiter.wake.wait_until(lock, deadline, [&] { return waiter.granted; })) return true;
  waiters_.erase(place);
  return false;
}

void Gate::leave() {
  const std::lock_guard lock(mutex_);
  if (waiters_.empty()) {
    --working_;
    return;
  }
  // The turn passes straight on, so that a newcomer cannot take it first.
  waiters_.front()->granted = true;
  waiters_.front()->wake.notify_one();
  waiters_.pop_front();
}

std::size_t Gate::working() const {
  const std::lock_guard lock(mutex_);
  return working_;
}

std::size_t Gate::waiting() const {
  const std::lock_guard lock(mutex_);
  return waiters_.size();
}

}  // namespace xhe::serve
