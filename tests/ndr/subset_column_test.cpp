#include <map>
#include <sstream>

#include "tests/ndr/shop.h"

namespace xhe::test {
namespace {

const std::string kSubsetSettings = settings(R"("subset_column": "Subset Cardinality")");

/// The shop with one more column, which is empty but for the rows with these dictionary entry names.
std::string shop_marked(const std::map<std::string, std::string>& marks) {
  std::istringstream lines(shop());
  std::string model;
  for (std::string line; std::getline(lines, line);) {
    line += model.empty() ? ",SubsetCardinality" : ",";
    for (const auto& [entry, mark] : marks) line += line.find(',' + entry + ',') == std::string::npos ? "" : mark;
    model += line + '\n';
  }
  return model;
}

TEST(SubsetColumn, GivesTheSchemasOfTheModelThatItDescribes) {
  const Generated marked(shop_marked({{"Order. Issue Time. Time", "0"},
                                      {"Order. Note. Text", "1"},
                                      {"Order Line. Location", "0..0"},
                                      {"Location. Details", "0"}}),
                         kSubsetSettings);
  std::string smaller = shop_with("Note. Text,0..n", "Note. Text,1");
  for (const char* gone : {"IssueTime", "Order Line. Location,", "Location. Details", "Location. Identifier"})
    smaller = without_row(smaller, gone);
  const Generated expected(smaller);
  ASSERT_TRUE(is_valid(marked.report));
  ASSERT_EQ(marked.folder.files("out"), expected.folder.files("out"));
  for (const std::string& file : expected.folder.files("out"))
    EXPECT_EQ(marked.folder.read("out/" + file), expected.folder.read("out/" + file));
}

TEST(SubsetColumn, MayOnlyNarrow) {
  for (const char* mark : {"0", "0..1", "1..n", "x"})
    EXPECT_EQ(rules(checked(shop_marked({{"Order. Identifier", mark}}), kSubsetSettings)), Strings{"MOD07"}) << mark;
  EXPECT_EQ(rules(checked(shop_marked({{"Party. Details", "0"}}), kSubsetSettings)), Strings{"COM09"});
}

TEST(SubsetColumn, ASettingLeavesOutTheOptionalRowsThatAreBlank) {
  const std::string model = shop_marked({{"Order. Note. Text", "1"}});
  const std::string column = R"("subset_column": "Subset Cardinality", )";
  const Generated omitted(model, settings(column + R"("subset_blank": "omit")"));
  ASSERT_TRUE(is_valid(omitted.report));
  const std::string basics = omitted.xsd("BasicComponents");
  EXPECT_TRUE(contains(basics, R"(name="Note")"));
  EXPECT_TRUE(contains(basics, R"(name="IssueDate")"));
  EXPECT_EQ(occurrences(basics, "IssueTime"), 0);
  EXPECT_EQ(occurrences(omitted.xsd("AggregateComponents"), "name=\"Location"), 0);
  EXPECT_TRUE(contains(omitted.report.notes.at(0), "mandatory rows"));

  EXPECT_TRUE(contains(checked(model, kSubsetSettings).notes.at(0), R"("subset_blank": "omit")"));
  EXPECT_EQ(checked(model, settings(column + R"("subset_blank": "keep")")).notes, Strings{});
  EXPECT_EQ(rules(checked(model, settings(column + R"("subset_blank": "drop")"))), Strings{"CONFIG"});
  EXPECT_EQ(rules(checked(model, settings(R"("subset_blank": "omit")"))), Strings{"CONFIG"});
}

TEST(SubsetColumn, IsNotPassedOverInSilence) {
  EXPECT_EQ(checked(shop_marked({})).notes, Strings{});
  EXPECT_TRUE(contains(checked(shop_marked({{"Order. Note. Text", "0"}})).notes.at(0), "subset_column"));
}

}  // namespace
}  // namespace xhe::test
