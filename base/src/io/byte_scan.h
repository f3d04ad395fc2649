#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

// Looks at text sixteen bytes at a time, through the vector types of GCC and Clang. A test is a generic function made
// of comparisons, `|` and `&`, so that it works on one signed byte and on sixteen.

namespace xhe::detail {

using SixteenBytes = signed char __attribute__((vector_size(16)));

inline SixteenBytes load_sixteen(const char* bytes) {
  SixteenBytes block;
  std::memcpy(&block, bytes, sizeof block);
  return block;
}

/// How many bytes come before the first that passes `test`.
template <typename Test>
std::size_t length_before(std::string_view text, const Test& test) {
  const auto hits = [&](std::size_t at) { return test(load_sixteen(text.data() + at)); };
  const auto none = [](auto found) {
    const auto halves = std::bit_cast<std::array<std::uint64_t, 2>>(found);
    return (halves[0] | halves[1]) == 0;
  };
  std::size_t at = 0;
  while (text.size() - at >= 64 && none(hits(at) | hits(at + 16) | hits(at + 32) | hits(at + 48))) at += 64;
  while (text.size() - at >= 16 && none(hits(at))) at += 16;
  while (at != text.size() && test(static_cast<signed char>(text[at])) == 0) ++at;
  return at;
}

inline std::size_t count_line_feeds(std::string_view text) {
  constexpr int kMostRounds = 127;  // What a signed byte can count.
  std::size_t count = 0;
  while (text.size() >= sizeof(SixteenBytes)) {
    SixteenBytes counts{};
    for (int round = 0; round < kMostRounds && text.size() >= sizeof counts; ++round) {
      counts -= load_sixteen(text.data()) == '\n';
      text.remove_prefix(sizeof counts);
    }
    for (const std::uint8_t each : std::bit_cast<std::array<std::uint8_t, 16>>(counts)) count += each;
  }
  return count + std::ranges::count(text, '\n');
}

}  // namespace xhe::detail
