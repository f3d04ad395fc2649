#include "tests/cva/list_support.h"

namespace xhe::test::lists {
namespace {

std::string utf16_of(std::string_view latin1, bool big_endian) {
  std::string wide;
  for (const char c : latin1) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

}  // namespace

TEST(Csv, CleanTextHasNoFindings) {
  const std::string text = "code,name\r\nA,\"x, \"\"y\"\"\r\nz\"\r\nB,\r\nC,\" é \"";
  const auto list = load_text(text);
  EXPECT_EQ(grid(list), "code,name|A,x, \"y\"\nz|B,-|C, é ");
  EXPECT_EQ(list.row(1).position().line, 4);
  EXPECT_EQ(list.format(), cva::ListFormat::csv);
  EXPECT_EQ(messages(check_text(text)), "");
  EXPECT_EQ(check_text(text).notes, Strings{});
}

TEST(Csv, WhatSpreadsheetsSaveLoadsTheSameAndIsNamed) {
  const std::pair<std::string, std::string> forms[] = {
      {"\xEF\xBB\xBF"
       "code,name\r\nA,é\r\nB,b\r\n",
       "byte-order mark"},
      {"\xFF\xFE" + utf16_of("code\tname\r\nA\t\xE9\r\nB\tb\r\n", false), "UTF-16LE"},
      {"\xFE\xFF" + utf16_of("code,name\r\nA,\xE9\r\nB,b\r\n", true), "UTF-16BE"},
      {utf16_of("code,name\r\nA,\xE9\r\nB,b\r\n", false), "UTF-16LE"},
      {"code,name\r\nA,\xE9\r\nB,b\r\n", "Windows-1252"},
      {"code;name\r\nA;é\r\nB;b\r\n", "semicolons"},
      {"code\tname\r\nA\té\r\nB\tb\r\n", "tabs"},
      {"sep=|\r\ncode|name\r\nA|é\r\nB|b\r\n", "separated by \"|\""},
      {"code,name\r\n\r\nA,é\r\n,\r\nB,b\r\n\r\n", "blank rows"},
      {"\r\ncode,name\r\nA,é\r\nB,b", "header is taken to be line 2"},
      {"Letters\r\ncode,name\r\nA,é\r\nB,b", "header is taken to be line 2"},
      {"Letters, in order;\r\n;\r\ncode;name\r\nA;é\r\nB;b", "header is taken to be line 3"},
      {"Letters, in order\r\n\r\ncode,name\r\nA,é\r\nB,b", "header is taken to be line 3"},
      {"# Saved: May 1, noon\r\n# By: hand\r\ncode,name\r\nA,é\r\nB,b", "header is taken to be line 3"},
      {"code,name,,\r\nA,é,,\r\nB,b,,\r\n", "empty columns"},
      {"code , name\r\nA, \"é\"\r\nB ,b\r\n", "spaces around"},
      {"code,name\nA,é\nB,b\n", "end in LF"},
      {"code,name\rA,é\rB,b\r", "end in CR"}};
  for (const auto& [text, departure] : forms) {
    EXPECT_EQ(grid(load_text(text)), "code,name|A,é|B,b") << departure;
    const Report report = check_text(text);
    EXPECT_TRUE(is_valid(report));
    EXPECT_TRUE(contains(messages(report) + (report.notes.empty() ? "" : report.notes[0]), departure));
  }
  EXPECT_EQ(load_text("code\n\x80").row(0).value(0), "€");
}

TEST(Csv, TheSeparatorIsTheOneThatRowsAgreeOn) {
  EXPECT_EQ(grid(load_text("code\na;1\nb;2\n")), "code|a;1|b;2");
  EXPECT_EQ(grid(load_text("a;b\n1,5;x,y\n2,5;z\n")), "a,b|1,5,x,y|2,5,z");
  EXPECT_EQ(grid(load_text("a,b\n1,x;y\n2,z;w\n")), "a,b|1,x;y|2,z;w");
  EXPECT_EQ(grid(load_text("type\ntext/plain;charset=a\ntext/csv;charset=a\ntext/xml\n")),
            "type|text/plain;charset=a|text/csv;charset=a|text/xml");
}

TEST(Csv, AHeaderIsNotMistakenForATitle) {
  EXPECT_EQ(grid(load_text("kind\ncode\ntext\n")), "kind|code|text");
  EXPECT_EQ(grid(load_text("kind\n\nA\n")), "kind|A");
  EXPECT_EQ(grid(load_text("All the kinds\n\nkind\nA\n")), "kind|A");
  EXPECT_EQ(grid(load_text("#,kind\n1,A\n")), "#,kind|1,A");
  EXPECT_EQ(grid(load_text("code,\nA,a\nB,b\n")), "code,column2|A,a|B,b");
  EXPECT_EQ(grid(load_text("a,b\n")), "a,b");
}

TEST(Csv, AWellKnownHeadingShowsWhereATitleEnds) {
  EXPECT_EQ(grid(load_text("Letters;2024;\ncode;name;n\nA;a;1\nB;b;2\n")), "code,name,n|A,a,1|B,b,2");
  EXPECT_EQ(grid(load_text("Letters,2024\ncode,name,n\nA,a,1\nB,b,2\n")), "code,name,n|A,a,1|B,b,2");
  EXPECT_EQ(grid(load_text("Bands,,\nSaved,May,\nBy,us,\nband,minimum-inclusive,note\nA,1,a\n")),
            "band,minimum-inclusive,note|A,1,a");
  EXPECT_EQ(grid(load_text("All the letters\ncode\nA\nB\n")), "code|A|B");
  EXPECT_EQ(grid(load_text("kind,note\ncode,short\ntext,long\n")), "kind,note|code,short|text,long");
}

TEST(Csv, ABoundThatMayGroupThousandsIsNotGuessedAt) {
  const std::string header = "code;minimum-inclusive;maximum-inclusive\n";
  EXPECT_TRUE(contains(load_error(header + "A;1;1.000\nB;0,5;1\n"), "list:2:1: error: the bound \"1.000\" may have"));
  EXPECT_TRUE(contains(load_error(header + "A;0,5;2.500,5\n"), "\"2.500,5\""));
  EXPECT_EQ(load_text(header + "A;0.5;1.125\n").row(0).value(2), "1.125");
}

TEST(Csv, ARowWithNoBoundsGetsAWarning) {
  const std::string list = "code,minimum-inclusive,maximum-inclusive\r\nA,,1\r\nB,2,\r\n";
  EXPECT_EQ(messages(check_text(list)), "");
  EXPECT_TRUE(contains(messages(check_text(list + "Source: us,,\r\n")), ":4:1: warning: the row has no bounds"));
}

TEST(Csv, DecimalCommasAreReadInBoundsAlone) {
  EXPECT_EQ(grid(load_text("code;minimum-inclusive\n1,5;22,5\n")), "code,minimum-inclusive|1,5,22.5");
  EXPECT_EQ(load_text("code\tminimum-inclusive\nA\t1,000\n").row(0).value(1), "1,000");
}

TEST(Csv, QuotesMustBeWellFormed) {
  EXPECT_EQ(rules(check_text("code,name\r\nA,5\" disk\r\n")), Strings{"NIEM-5-1"});
  EXPECT_EQ(grid(load_text("code,name\r\nA,5\" disk\r\n")), "code,name|A,5\" disk");
  EXPECT_TRUE(contains(load_error("code,name\nA,a\nB,\"b\nC,c\n"),
                       "list:3:1: error: a quote in this row is never closed [NIEM-5-1]"));
}

TEST(Csv, WhatIsNotTextIsRefusedByCause) {
  EXPECT_TRUE(contains(load_error("PK\x03\x04"), "workbook"));
  EXPECT_TRUE(contains(load_error(std::string("ab\0c", 4)), "binary"));
  EXPECT_TRUE(contains(load_error("\xEF\xBB\xBF\xE9"), "not valid UTF-8"));
}

TEST(Csv, WhatWindows1252WouldGarbleIsRefused) {
  EXPECT_TRUE(contains(load_error("code\nSöfé\nNo\xEB\n"), "list:3:1: error: the file is UTF-8 but for a stray byte"));
  EXPECT_TRUE(contains(load_error("code\n\xCC\xEE\xF1\xEA\xE2\xE0\n"), "list:2:1: error: the file is in neither"));
  EXPECT_EQ(load_text("code\nh\xE4\xE4y\xF6\n").row(0).value(0), "hääyö");
}

TEST(Csv, AWellKnownColumnInOtherLetterCaseGetsAWarning) {
  EXPECT_EQ(rules(check_text("Code,Minimum-Inclusive\r\nA,1\r\n")), Strings{"NIEM-5-5"});
  EXPECT_TRUE(contains(messages(check_text("name,Code\r\na,A\r\n")), "warning: Code is not NIEM's well-known column"));
}

TEST(Csv, AListNeedsAHeader) {
  for (const char* text : {"", "\r\n", ",,\r\n"}) EXPECT_TRUE(contains(load_error(text), "[NIEM-5-2]"));
}

TEST(Csv, EveryColumnNeedsANameOfItsOwn) {
  EXPECT_EQ(rules(check_text("code,,name\r\nA,1,a\r\n")), Strings{"NIEM-5-3"});
  EXPECT_FALSE(check_text("code,,name\r\nA,1,a\r\n").valid());
  EXPECT_EQ(rules(check_text("code,code\r\nA,1\r\n")), Strings{"NIEM-5-5"});
  EXPECT_EQ(grid(load_text("code,code\r\nA,1\r\n")), "code,code-2|A,1");
}

TEST(Csv, EveryRowHasAsManyFieldsAsTheHeader) {
  EXPECT_EQ(rules(check_text("code,name\r\nA\r\nB,b\r\nC,c,d\r\n")), (Strings{"NIEM-5-4", "NIEM-5-4"}));
  EXPECT_EQ(grid(load_text("code,name\r\nA\r\nB,b,\r\n")), "code,name|A,-|B,b");
  EXPECT_TRUE(contains(load_error("code,name\r\nA,Korea, South\r\n"),
                       "list:2:1: error: the row has 3 fields and the header 2"));
}

TEST(Csv, TheNumberOfColumnsIsLimited) {
  EXPECT_EQ(rules(check_text("a" + std::string(16'384, ','))), Strings{"LIMIT"});
}

}  // namespace xhe::test::lists
