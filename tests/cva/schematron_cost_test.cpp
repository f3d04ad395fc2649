#include <fmt/format.h>

#include "base/src/rejected.h"
#include "cva/src/schematron/run.h"
#include "tests/support/schematron_support.h"

namespace xhe::test {
namespace {

std::string many_times(std::string_view text, std::size_t count) {
  std::string all;
  for (std::size_t i = 0; i < count; ++i) all += text;
  return all;
}

/// Runs a schema as if `taken` steps had gone before, and returns how many it took.
unsigned long steps_taken(const std::string& body, const std::string& document, unsigned long taken = 0) {
  namespace sch = cva::schematron;
  const cva::Schematron schematron = cva::Schematron::load(Source::bytes(sch_xml(body)));
  const Limits limits;
  Report report;
  sch::Session session{sch::Access::schema_of(schematron), limits, report, nullptr, taken};
  sch::run_patterns(session, *cva::dom::parse(Source::bytes(document)), sch::Part::document);
  return session.steps - taken;
}

Report asserted_on(std::string_view test, const std::string& text, const Limits& limits = {}) {
  return sch_check(sch_xml(sch_rule("r", sch_assert(test))), "<r>" + text + "</r>", limits);
}

TEST(SchematronCost, TenTimesTheElementsTakeAboutTenTimesTheSteps) {
  const auto document = [](std::size_t count) {
    std::string text = "<r>";
    for (std::size_t i = 0; i < count; ++i) text += fmt::format("<e id='{0}'><f>{0}</f></e>", i);
    return text + "</r>";
  };
  for (const std::string& body :
       {sch_rule("e", sch_assert("count(//e) > 0 and exists(/r/e/f)")), sch_rule("r[count(e) > 1]/e[last()]", ""),
        sch_rule("r", sch_assert("e/@id = e/f and count(//f/ancestor::* | e) > 0")),
        sch_rule("e", sch_assert("f = //e/@id")),
        sch_rule("e", sch_assert("following-sibling::e or preceding-sibling::e")),
        sch_rule("e", sch_assert("string(//f) = f")),
        "<let name='ids' value='//@id'/>" + sch_rule("e", sch_assert("$ids = f and count($ids) > 1")),
        "<xsl:key name='k' match='e' use='@id'/>" + sch_rule("f", sch_assert("count(key('k', .)) = 1"))}) {
    EXPECT_LE(steps_taken(body, document(1000)), 12 * steps_taken(body, document(100))) << body;
  }
}

TEST(SchematronCost, ASmallDenseDocumentIsStoppedWithRoomLeftForTheRest) {
  Limits limits;
  limits.in_memory_size = std::uint64_t{192} << 20;
  const Report report = asserted_on("1", many_times("<a b='' c='' d='' e='' f='' g='' h='' i=''/>", 70'000), limits);
  EXPECT_EQ(rules(report), Strings{"LIMIT"});
  EXPECT_TRUE(contains(messages(report), "96 MiB"));
}

TEST(SchematronCost, TheTestForAnEmptyElementDoesNotReadAllItsText) {
  EXPECT_LT(
      steps_taken(sch_rule("*", sch_assert("normalize-space(.)")), "<r><e>" + std::string(100'000, 'x') + "</e></r>"),
      200U);
}

TEST(SchematronCost, ReadingTextCountsTowardTheLimitOnSteps) {
  const std::string document = "<r>" + std::string(100'000, 'x') + "</r>";
  const unsigned long nearly_all = cva::xpath::Evaluator::kMostSteps - 1000;
  for (const char* test : {"contains(., 'y')", ". = 'y'", "matches(., 'y')", "number(.)"}) {
    EXPECT_THROW(steps_taken(sch_rule("r", sch_assert(test)), document, nearly_all), detail::Rejected) << test;
  }
}

TEST(SchematronCost, ARegularExpressionThatWouldRunAwayEndsInAnAnswerOrALimit) {
  EXPECT_EQ(rules(asserted_on("matches(., '^(a|aa)+$')", std::string(100, 'a') + "!")), Strings{"SCH"});
  EXPECT_EQ(rules(asserted_on("matches(., '^(a|aa)+\\1$')", std::string(100, 'a') + "!")), Strings{"LIMIT"});
  EXPECT_EQ(rules(asserted_on("replace(., 'a+[bc]', '')", std::string(100'000, 'a'))), Strings{"LIMIT"});
}

TEST(SchematronCost, AGroupRepeatedOverALongTextNeedsNoMemoryForEachRepetition) {
  const char* base64 = "matches(., '^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==)?$')";
  EXPECT_TRUE(is_valid(asserted_on(base64, std::string(1'000'000, 'A'))));
  EXPECT_EQ(rules(asserted_on(base64, std::string(1'000'001, 'A'))), Strings{"SCH"});
}

TEST(SchematronCost, TheTreeAndTheValuesAreHeldToTheLimitOnMemory) {
  const Limits limits{.in_memory_size = 1 << 20};
  EXPECT_EQ(rules(asserted_on("true()", many_times("<e/>", 10'000), limits)), Strings{"LIMIT"});
  EXPECT_TRUE(is_valid(asserted_on("concat(., '')", std::string(300'000, 'x'), limits)));
  EXPECT_EQ(rules(asserted_on("concat(., ., ., .)", std::string(300'000, 'x'), limits)), Strings{"LIMIT"});
}

TEST(SchematronCost, FindingsAreLimitedInNumberAndALongValueIsCutShort) {
  const std::string schema = sch_xml(sch_rule("e", sch_assert("0", "", "<value-of select='.'/>")));
  const Report many = sch_check(schema, "<r>" + many_times("<e/>", 100) + "</r>", {.findings = 3});
  EXPECT_EQ(many.findings().size(), 4U);
  EXPECT_TRUE(contains(messages(many), "[LIMIT]"));
  EXPECT_EQ(sch_messages(sch_check(schema, "<e>" + std::string(1'500'000, 'x') + "</e>")),
            Strings{std::string(2000, 'x') + "..."});
}

TEST(SchematronCost, ALongChainOfKeysEndsInALimitAndNotInAnOverflowOfTheStack) {
  std::string keys = "<xsl:key name='k1000' match='r' use='.'/>";
  for (int i = 1001; i <= 1300; ++i)
    keys += fmt::format("<xsl:key name='k{}' match='r' use=\"key('k{}', .)\"/>", i, i - 1);
  EXPECT_EQ(rules(sch_check(sch_xml(keys + sch_rule("r", sch_assert("key('k1300', .)"))), "<r/>")), Strings{"LIMIT"});
}

TEST(SchematronCost, AFloodOfCommentsIsRefusedOnlyByRulesThatWouldHaveToSortThem) {
  const std::string flood = many_times("a<!---->", 5000);
  EXPECT_EQ(rules(asserted_on("text()", flood)), Strings{"LIMIT"});
  EXPECT_TRUE(is_valid(asserted_on("string-length(.) = 5000", flood)));
}

}  // namespace
}  // namespace xhe::test
