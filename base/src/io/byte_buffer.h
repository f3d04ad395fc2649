#pragma once

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <memory>
#include <string_view>

namespace xhe::detail {

/// Collects many short runs of bytes. `std::string` makes two calls into libraries for each, which cost more than
/// copying a name does.
class ByteBuffer {
 public:
  /// Each part is a `char` or a `std::string_view`.
  template <typename... Parts>
  [[gnu::always_inline]] void append(Parts... parts) {
    const std::size_t more = (size_of(parts) + ...);
    if (more > capacity_ - size_) grow(more);
    char* place = bytes_.get() + size_;
    size_ += more;
    ((put(parts, place), place += size_of(parts)), ...);
  }

  [[nodiscard]] std::string_view view() const { return {bytes_.get(), size_}; }
  [[nodiscard]] std::size_t size() const { return size_; }
  void cut_to(std::size_t size) { size_ = size; }
  void clear() { size_ = 0; }

 private:
  static std::size_t size_of(char /*byte*/) { return 1; }
  static std::size_t size_of(std::string_view bytes) { return bytes.size(); }

  static void put(char byte, char* place) { *place = byte; }
  [[gnu::always_inline]] static void put(std::string_view bytes, char* place) {
    if (bytes.size() > 32) {
      std::memcpy(place, bytes.data(), bytes.size());
    } else {
      put_short<16>(bytes, place);
    }
  }

  /// For up to twice `Block` bytes: one block from each end, which may overlap. Copies of a fixed size need no call.
  template <std::size_t Block>
  [[gnu::always_inline]] static void put_short(std::string_view bytes, char* place) {
    if (bytes.size() >= Block) {
      const std::size_t last = bytes.size() - Block;
      std::memcpy(place, bytes.data(), Block);
      std::memcpy(place + last, bytes.data() + last, Block);
    } else if constexpr (Block > 1) {
      put_short<Block / 2>(bytes, place);
    }
  }

  [[gnu::noinline]] void grow(std::size_t more) {
    constexpr std::size_t kLeast = 1024;
    capacity_ = size_ + std::max({more, size_, kLeast});
    auto larger = std::make_unique_for_overwrite<char[]>(capacity_);
    put(view(), larger.get());
    bytes_ = std::move(larger);
  }

  std::unique_ptr<char[]> bytes_;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace xhe::detail
