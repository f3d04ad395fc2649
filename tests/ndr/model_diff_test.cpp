#include "tests/ndr/shop.h"

namespace xhe::test {
namespace {

Strings as_revision(const std::string& before, const std::string& after) {
  return rules(ndr::diff_models(Source::bytes(before), Source::bytes(after)));
}
Strings as_subset(const std::string& before, const std::string& after) {
  return rules(ndr::diff_models(Source::bytes(before), Source::bytes(after), {.subset = true}));
}
std::string with_notes(const std::string& cardinality) {
  return shop_with("Note. Text,0..n", "Note. Text," + cardinality);
}

const std::string kTaxRows =
    "Library,ABIE,Tax,Tax. Details,,Tax,,,,,,,,,A tax.\nLibrary,BBIE,Code,Tax. Code,1,Tax,,,Code,Code,Code,,Code. "
    "Type,,Its code.\n";

TEST(ModelDiff, ARevisionMayOnlyWidenACardinalityAndASubsetOnlyNarrowIt) {
  const Strings all = {"1", "0..1", "1..n", "0..n"};
  for (const std::string& narrow : all) {
    for (const std::string& wide : all) {
      const bool fits = narrow == wide || narrow == "1" || wide == "0..n";
      EXPECT_EQ(as_revision(with_notes(narrow), with_notes(wide)), fits ? Strings{} : Strings{"MOD05"})
          << narrow << wide;
      EXPECT_EQ(as_subset(with_notes(wide), with_notes(narrow)), fits ? Strings{} : Strings{"MOD07"}) << narrow << wide;
    }
  }
}

TEST(ModelDiff, ARevisionAddsOnlyOptionalMembersToAnExistingAggregate) {
  EXPECT_EQ(as_revision(without_row(shop(), "IssueTime"), shop()), Strings{});
  EXPECT_EQ(as_revision(without_row(shop(), "IssueDate"), shop()), Strings{"MOD06"});
  EXPECT_EQ(as_revision(shop(), shop() + kTaxRows), Strings{});
}

TEST(ModelDiff, ARevisionRemovesNothing) {
  EXPECT_EQ(as_revision(shop(), without_row(shop(), "IssueTime")), Strings{"MOD05"});
  const Report report = ndr::diff_models(Source::bytes(shop() + kTaxRows, "old.csv"), Source::bytes(shop(), "new.csv"));
  EXPECT_EQ(rules(report), Strings{"MOD05"});
  EXPECT_EQ(report.findings().at(0).file, "old.csv");
}

TEST(ModelDiff, ASubsetOmitsOnlyWhatIsOptionalAndAddsNothing) {
  EXPECT_EQ(as_subset(shop() + kTaxRows, without_row(shop(), "IssueTime")), Strings{});
  EXPECT_EQ(as_subset(shop(), without_row(shop(), "IssueDate")), Strings{"MOD07"});
  EXPECT_EQ(as_subset(without_row(shop(), "IssueTime"), shop()), Strings{"MOD07"});
  EXPECT_EQ(as_subset(shop(), shop() + kTaxRows), Strings{"MOD07"});
}

TEST(ModelDiff, NeitherMayChangeOrderOrType) {
  for (const std::string& changed :
       {moved_row(shop(), "IssueDate", "IssueTime"), shop_with("Note,Note,Text", "Note,Note,Date")}) {
    EXPECT_EQ(as_revision(shop(), changed), Strings{"MOD05"});
    EXPECT_EQ(as_subset(shop(), changed), Strings{"MOD07"});
  }
}

TEST(ModelDiff, NeitherMayChangeADataTypeQualifier) {
  for (const std::string& changed :
       {shop_with("Currency,Currency_ Code", "Country,Country_ Code"), shop_with("Currency,Currency_ Code", ",Code")}) {
    EXPECT_EQ(as_revision(shop(), changed), Strings{"MOD05"});
    EXPECT_EQ(as_subset(changed, shop()), Strings{"MOD07"});
  }
  EXPECT_EQ(as_revision(shop(), shop_with("Currency,Currency_ Code", ",Currency_ Code")), Strings{});
}

TEST(ModelDiff, ListsTheAllowedChangesIfAsked) {
  const Source smaller = Source::bytes(without_row(with_notes("1"), "IssueTime"));
  const Source larger = Source::bytes(shop() + kTaxRows);
  EXPECT_EQ(ndr::diff_models(smaller, larger).notes, Strings{});
  EXPECT_EQ(
      ndr::diff_models(smaller, larger, {.list_changes = true}).notes,
      (Strings{R"(allowed: "Order/IssueTime": it is new, with the cardinality 0..1)",
               R"(allowed: "Order/Note": the cardinality went from 1 to 0..n)", R"(allowed: "Tax": the ABIE is new)"}));
  EXPECT_EQ(ndr::diff_models(larger, smaller, {.subset = true, .list_changes = true}).notes,
            (Strings{R"(allowed: "Order/Note": the cardinality went from 0..n to 1)",
                     R"(allowed: "Order/IssueTime": it is left out)", R"(allowed: "Tax": the ABIE is left out)"}));
}

TEST(ModelDiff, RefusesARowThatItCannotRead) { EXPECT_EQ(as_revision(with_notes("many"), shop()), Strings{"COM08"}); }

}  // namespace
}  // namespace xhe::test
