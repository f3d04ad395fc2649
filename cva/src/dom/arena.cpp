#include "cva/src/dom/arena.h"

#include <algorithm>
#include <utility>

namespace xhe::cva::dom {

char* Arena::take(std::size_t size) {
  constexpr std::size_t kBlockSize = std::size_t{32} << 10;
  size = (size + kAlignment - 1) / kAlignment * kAlignment;
  if (blocks_.empty() || blocks_.back().size - used_ < size) {
    const std::size_t block_size = std::max(size, kBlockSize);
    blocks_.push_back({std::make_unique_for_overwrite<char[]>(block_size), block_size});
    size_ += block_size;
    used_ = 0;
  }
  char* result = blocks_.back().bytes.get() + used_;
  used_ += size;
  return result;
}

char* Arena::copy(std::string_view text) {
  char* result = take(text.size() + 1);
  result[text.copy(result, text.size())] = '\0';
  return result;
}

char* Arena::consume(std::string& text) {
  constexpr std::size_t kLarge = std::size_t{1} << 20;
  if (text.size() < kLarge) {
    char* result = copy(text);
    text.clear();
    return result;
  }
  used_ = text.size();
  size_ += used_;
  blocks_.push_back({nullptr, used_, std::exchange(text, {})});
  return blocks_.back().text.data();
}

void Arena::rewind(Mark mark) {
  while (blocks_.size() > mark.blocks) {
    size_ -= blocks_.back().size;
    blocks_.pop_back();
  }
  used_ = mark.used;
}

}  // namespace xhe::cva::dom
