#include <array>
#include <string>

#include "base/src/rejected.h"
#include "base/src/xml/expat.h"
#include "base/src/xml/parser.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// The rule that the text breaks under that limit on markup, if any.
std::string rule_under(std::size_t markup_size, const std::string& text) {
  try {
    detail::xml::Handler nothing;
    detail::xml::parse(Source::bytes(text), nothing, {.limits = {.markup_size = markup_size}});
  } catch (const detail::Rejected& rejected) {
    return rejected.finding.rule;
  }
  return "";
}

TEST(MarkupLimit, TextAfterAShorterCommentDoesNotCountTowardsIt) {
  const std::string text = "<a><!--" + std::string(4'404'019, 'c') + "-->" + std::string(5'000'000, 't') + "</a>";
  EXPECT_EQ(rule_under(Limits{}.markup_size, text), "");
}

TEST(MarkupLimit, IsExactForEachKindOfMarkupWhateverFollows) {
  using Ends = std::array<std::string_view, 2>;
  for (const Ends& ends : {Ends{"<!--", "-->"}, Ends{"<b c='", "'/>"}, Ends{"<?p ", "?>"}}) {
    for (const std::size_t limit : {70'000U, 140'000U, 270'000U, 400'000U, 530'000U}) {
      const auto document = [&](std::size_t size) {
        const std::string filling(size - ends[0].size() - ends[1].size(), 'm');
        return std::string("<a>").append(ends[0]).append(filling).append(ends[1]).append(2 * limit, 't').append("</a>");
      };
      EXPECT_EQ(rule_under(limit, document(limit)), "") << ends[0] << limit;
      EXPECT_EQ(rule_under(limit, document(limit + 1)), "LIMIT") << ends[0] << limit;
    }
  }
}

TEST(MarkupLimit, ExpatFinishesATokenInThePieceThatEndsIt) {
  detail::xml::Expat expat(std::size_t{1} << 20);
  const std::string start = "<a><!--" + std::string(10'000, 'c');
  ASSERT_TRUE(expat.parse(start, false));
  ASSERT_TRUE(expat.parse("c", false));
  EXPECT_EQ(expat.offset(), 3U);
  ASSERT_TRUE(expat.parse("-->", false));
  EXPECT_EQ(expat.offset(), start.size() + 4);
}

}  // namespace
}  // namespace xhe::test
