#include "base/src/words.h"
#include "tests/cva/list_support.h"

namespace xhe::test::lists {
namespace {

std::string loading_notes(const std::string& text, const char* name = "list.csv") {
  const Scratch scratch;
  return detail::joined(cva::CodeList::load(Source::file(scratch.write(name, text))).notes(), "\n");
}

std::string bound_column(std::string_view name, std::string_view type) {
  return fmt::format(
      "<Column Id='{0}' Use='optional'><ShortName>{0}</ShortName><CanonicalUri>"
      "http://reference.niem.gov/niem/specification/code-lists/4.0/column/{0}</CanonicalUri><Data "
      "Type='{1}'/></Column>",
      name, type);
}

}  // namespace

TEST(ListDoubts, BoundsAndCodesThatCannotMatchAreWarnedOf) {
  const Report report =
      check_text("code,minimum-inclusive,maximum-inclusive\nS,0,\"1,000\"\nM,abc,20\nX,10,5\nS,1,2\n,3,4\n");
  EXPECT_TRUE(is_valid(report));
  EXPECT_EQ(report.warnings(), 5);
  for (const char* warning : {":2:1: warning: the bound \"1,000\" is no number", ":3:1: warning: the bound \"abc\"",
                              ":4:1: warning: the minimum \"10\" is above the maximum \"5\"",
                              ":5:1: warning: the code \"S\" is repeated: line 2",
                              ":6:1: warning: the code in the column \"code\" is empty"}) {
    EXPECT_TRUE(contains(messages(report), warning));
  }
}

TEST(ListDoubts, BoundsMayBeDatesAndMayMeetIfBothAreIncluded) {
  EXPECT_EQ(rules(check_text("minimum-inclusive,maximum-inclusive\n2026-01-01,2026-01-01\n2026-02-01,\n")), Strings{});
  EXPECT_EQ(rules(check_text("minimum-inclusive,maximum-inclusive\n2026-01-01,2026-02-01\n2026-03-01,31/03/2026\n")),
            Strings{"LIST-RANGE"});
  EXPECT_EQ(rules(check_text("minimum-inclusive,maximum-exclusive\n5,5.0\n")), Strings{"LIST-RANGE"});
}

TEST(ListDoubts, NotANumberIsNoBoundThoughInfinityIs) {
  EXPECT_EQ(rules(check_text("minimum-inclusive,maximum-inclusive\nNaN,5\n")), Strings{"LIST-RANGE"});
  EXPECT_EQ(rules(check_text("minimum-inclusive,maximum-inclusive\n-INF,5\n5,INF\n")), Strings{});
}

TEST(ListDoubts, ABoundUnderAnEverydayHeadingIsWarnedOf) {
  for (const std::string heading : {"upper", "Upper bound", "max_value", "Maximum limit"}) {
    EXPECT_EQ(rules(check_text("minimum-inclusive," + heading + "\n0,10\n")), Strings{"NIEM-5-5"}) << heading;
  }
  EXPECT_EQ(rules(check_text("minimum-inclusive,upper case name\n0,LIGHT\n")), Strings{});
}

TEST(ListDoubts, GenericodeGetsTheSameWarnings) {
  const std::string columns =
      column("code") + bound_column("minimum-inclusive", "string") + bound_column("maximum-inclusive", "decimal");
  const auto breaks = [&](const std::string& more_columns, const std::string& rows) {
    return rules(check_text(code_list(columns + more_columns + key("k", {"code"}), rows)));
  };
  EXPECT_EQ(breaks("", row({"A", "1", "2"})), Strings{});
  EXPECT_EQ(breaks("", row({"A", "one", "2"}) + row({"B", "3", "2"}) + row({"C"})),
            (Strings{"LIST-RANGE", "LIST-RANGE", "NIEM-4-16"}));
  EXPECT_EQ(breaks(column("maximum-exclusive", "optional"), row({"A", "1"})), Strings{"NIEM-6-6"});
  EXPECT_EQ(breaks("", row({"", "1"})), Strings{"LIST-CODE"});
}

TEST(ListDoubts, ACodeWithSpacesAroundItIsWarnedOfInEveryFormat) {
  for (const std::string& list : {replaced(colours(), ">R<", ">R <"), replaced(colours(), ">R<", ">\n R\n<"),
                                  std::string("code\n\" R\"\n"), std::string("colour,name\nR\u00A0,red\n")}) {
    EXPECT_EQ(rules(check_text(list)), Strings{"LIST-CODE"}) << list;
  }
  EXPECT_EQ(rules(check_text(replaced(colours(), ">red<", "> red <"))), Strings{});
}

TEST(ListDoubts, AFirstColumnByAnotherNameMayRepeat) {
  const Report report = check_text("make,model\r\nA,1\r\nA,2\r\n");
  EXPECT_EQ(rules(report), Strings{});
  EXPECT_TRUE(contains(report.notes.at(0), "empty or repeated in 1 row"));
}

TEST(ListDoubts, AFileOfAnotherFormatIsRefusedByName) {
  const std::pair<const char*, const char*> files[] = {
      {"[\n {\"code\": \"A\"},\n {\"code\": \"B\"}\n]\n", "JSON"},
      {"{\"a\":1,\"b\":2}\n{\"a\":3,\"b\":4}\n", "JSON"},
      {"[\"A\",\"B\"]", "JSON"},
      {"codes:\n  - A\n  - B\n", "YAML"},
      {"# Colours\n- code: A\n  name: a, b\n", "YAML"},
      {"---\nA\n", "YAML"},
      {"| code | name |\n|---|---|\n| A | a |\n", "Markdown"},
      {"code  name\nA     a\n", "aligned"},
      {"[colours]\nA=a\n", "INI"},
      {"INSERT INTO t VALUES ('A', 'a');\n", "SQL"},
      {"@prefix s: <urn:s> .\n", "Turtle"},
      {"version https://git-lfs.github.com/spec/v1\nsize 7\n", "Git LFS"},
      {"%PDF-1.7\n", "PDF"},
      {"\x1F\x8B\x08", "gzip"},
      {"\xD0\xCF\x11\xE0", "XLS"},
      {"saved: <?xml version='1.0'?>\n<a/>", "XML"}};
  for (const auto& [text, format] : files) {
    EXPECT_TRUE(contains(load_error(text), format)) << text;
    EXPECT_FALSE(check_text(text).valid()) << text;
  }
}

TEST(ListDoubts, CsvThatOnlyResemblesAnotherFormatIsRead) {
  EXPECT_EQ(grid(load_text("[code],[name]\nA,a\n")), "[code],[name]|A,a");
  EXPECT_EQ(grid(load_text("code\na=1\nb=2\nc=3\nd=4\n--\n")), "code|a=1|b=2|c=3|d=4|--");
  EXPECT_EQ(grid(load_text("code|name\nA|a\n")), "code,name|A,a");
  EXPECT_EQ(load_text("code\nA|a\nB|b\n").columns().size(), 1);
}

TEST(ListDoubts, AnyOtherTextIsAListOfOneColumnOnlyWithANote) {
  EXPECT_TRUE(contains(loading_notes("RED\nBLUE\n", "list.txt"), "one column, named \"RED\""));
  EXPECT_TRUE(contains(loading_notes("This is no list at all\nBLUE\n"), "one column"));
  EXPECT_EQ(loading_notes("colour\nBLUE\n"), "");
}

TEST(ListDoubts, AGuessedEncodingGetsANote) {
  EXPECT_TRUE(contains(loading_notes("code\n\xE9\n"), "read as Windows-1252"));
  EXPECT_TRUE(contains(loading_notes(std::string("a\0\n\0", 4)), "read as UTF-16LE"));
  EXPECT_EQ(loading_notes(std::string("\xFF\xFE"
                                      "a\0",
                                      4)),
            "");
}

TEST(ListDoubts, ARowOfTotalsOrAFootnoteGetsANote) {
  const std::string list = "code,name,n\nA,a,1\nB,b,2\nC,c,4\n";
  for (const char* last : {"Total,,7", "TOTAL,all,7", "Grand total:,,", "Summe,,7", "Celkem,,7", ",,7"}) {
    EXPECT_TRUE(contains(loading_notes(list + last), "line 5")) << last;
    EXPECT_TRUE(contains(detail::joined(check_text(list + last).notes), "looks like a row of totals")) << last;
  }
  EXPECT_TRUE(contains(loading_notes(list + "Source: tariff 2026,,"), "a footnote"));
  EXPECT_TRUE(contains(loading_notes("```csv\n" + list + "```"), "a footnote"));
  for (const char* last : {"D,Total,7", "D,,8", "SUM,s,1"}) EXPECT_EQ(loading_notes(list + last), "") << last;
}

}  // namespace xhe::test::lists
