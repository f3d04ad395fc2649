#include "base/src/io/byte_buffer.h"

#include <numeric>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

TEST(ByteBuffer, HoldsRunsOfEveryLengthAsAStringWould) {
  std::string letters(3000, '\0');
  std::iota(letters.begin(), letters.end(), '\1');
  detail::ByteBuffer buffer;
  std::string expected;
  for (std::size_t size = 0; size < letters.size(); size += size < 70 ? 1 : 977) {
    // On the heap and no longer than it must be, so that a sanitizer sees any byte read too many.
    const std::vector<char> run(letters.begin(), letters.begin() + static_cast<std::ptrdiff_t>(size));
    buffer.append('<', std::string_view(run.data(), size), '>');
    expected += '<' + letters.substr(0, size) + '>';
    ASSERT_TRUE(buffer.view() == expected) << size;
  }
  buffer.cut_to(3);
  buffer.append('x');
  EXPECT_EQ(buffer.view(), "<><x");
}

}  // namespace
}  // namespace xhe::test
