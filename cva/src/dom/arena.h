#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace xhe::cva::dom {

/// Memory that is handed out in order and given back in reverse, with no cost for each object.
class Arena {
 public:
  struct Mark {
    std::size_t blocks = 0;
    std::size_t used = 0;
  };

  /// A zeroed object. Its destructor never runs.
  template <typename T>
  T& make() {
    static_assert(std::is_trivially_destructible_v<T> && alignof(T) <= kAlignment);
    return *new (take(sizeof(T))) T{};
  }
  /// A copy that ends in a zero byte.
  char* copy(std::string_view text);
  /// The same, but leaves `text` empty, and takes over a large one's bytes so that they are not held twice.
  char* consume(std::string& text);

  [[nodiscard]] Mark mark() const { return {blocks_.size(), used_}; }
  /// Gives back all that was taken since `mark`.
  void rewind(Mark mark);
  /// Bytes held.
  [[nodiscard]] std::uint64_t size() const { return size_; }

 private:
  static constexpr std::size_t kAlignment = alignof(void*);
  struct Block {
    std::unique_ptr<char[]> bytes;
    std::size_t size;
    /// Instead of `bytes`, in a block that is full from the start.
    std::string text{};
  };
  char* take(std::size_t size);

  std::vector<Block> blocks_;
  /// Of the last block.
  std::size_t used_ = 0;
  std::uint64_t size_ = 0;
};

}  // namespace xhe::cva::dom
