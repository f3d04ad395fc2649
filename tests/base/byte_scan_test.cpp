#include "base/src/io/byte_scan.h"

#include "tests/support/support.h"

namespace xhe::test {
namespace {

TEST(ByteScan, FindsAByteAtEveryPlaceOfEveryLength) {
  const auto is_control_or_high = [](auto c) { return (c < ' ') & (c != '\n'); };
  for (std::size_t length = 0; length < 150; ++length) {
    EXPECT_EQ(detail::length_before(std::string(length, '\n'), is_control_or_high), length);
    for (std::size_t place = 0; place < length; ++place) {
      std::string text(length, 'a');
      text.back() = '\t';
      text[place] = '\xE5';
      ASSERT_EQ(detail::length_before(text, is_control_or_high), place) << length;
    }
  }
}

TEST(ByteScan, CountsMoreLineFeedsThanAByteHolds) {
  for (const std::size_t count : {0, 15, 16, 2031, 2032, 2033, 70'001}) {
    EXPECT_EQ(detail::count_line_feeds("a\r" + std::string(count, '\n') + "\x8A"), count);
  }
}

}  // namespace
}  // namespace xhe::test
