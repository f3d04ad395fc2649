#pragma once

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <unordered_map>
#include <utility>

namespace xhe::crypto {

/// Remembers the most recently used `size` values at least, and twice as many at most. Thread-safe.
template <typename Value>
class Cache {
 public:
  explicit Cache(std::size_t size) : size_(size) {}

  std::optional<Value> find(const std::string& key) {
    const std::lock_guard lock(mutex_);
    if (const auto found = recent_.find(key); found != recent_.end()) return found->second;
    auto entry = older_.extract(key);
    if (!entry) return std::nullopt;
    keep(key, entry.mapped());
    return std::move(entry.mapped());
  }

  void put(const std::string& key, const Value& value) {
    const std::lock_guard lock(mutex_);
    keep(key, value);
  }

 private:
  void keep(const std::string& key, const Value& value) {
    if (recent_.size() >= size_) older_ = std::exchange(recent_, {});
    recent_.insert_or_assign(key, value);
  }

  std::size_t size_;
  std::mutex mutex_;
  std::unordered_map<std::string, Value> recent_;
  std::unordered_map<std::string, Value> older_;
};

}  // namespace xhe::crypto
