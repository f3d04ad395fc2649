#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <utility>

namespace xhe::detail {

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  explicit operator bool() const { return number_ >= 0; }

 private:
  int number_ = -1;
};

/// Throws `Error`: "cannot <action> <name>: <what errno says>".
[[noreturn]] void throw_system_error(std::string_view action, const std::string& name);
enum class Direction { in, out };
/// After a failed read or write: whether to try again. Waits if the descriptor is non-blocking and not ready.
bool should_retry(int descriptor, Direction direction);
/// Writes every byte, or throws `Error` about `name`.
void write_fully(int descriptor, std::string_view bytes, const std::string& name);

}  // namespace xhe::detail
