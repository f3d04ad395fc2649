#include "base/src/words.h"
#include "tests/cva/list_support.h"
#include "tests/support/workbooks.h"

namespace xhe::test::lists {
namespace {

std::string notes_on(const cva::CodeList& list) { return detail::joined(list.notes(), "\n"); }
std::string ods_with_codes(std::string_view rows) { return ods_of(ods_sheet("S", ods_row({"code"}).append(rows))); }

std::string number_under(std::string_view format, std::string_view number) {
  const std::string styles = fmt::format(
      "<numFmts><numFmt numFmtId='164' formatCode='{}'/></numFmts><cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
      "<cellXfs><xf numFmtId='164'/></cellXfs>",
      format);
  return grid(load_text(xlsx_of(fmt::format("<row><c><v>{}</v></c></row>", number), "", styles))).substr(5);
}

}  // namespace

// One sheet, as XlsxWriter and LibreOffice wrote it. It follows a hidden one, and has a title and an empty first
// column.
TEST(Workbook, EveryKindOfCellReadsTheSameFromEveryWriter) {
  for (const std::string file : {"shared.xlsx", "inline.xlsx", "from-1904.xlsx", "calc.xlsx", "calc.ods"}) {
    const auto list = cva::CodeList::load(Source::file(source_path("tests/fuzz/seeds/workbook/" + file)));
    EXPECT_EQ(grid(list),
              "code,value,group|zeros,004,codes|text,004,codes|pattern,012-345,-|dotted,47.11,-|decimals,1.10,-|"
              "rounded,1.125,-|grouped,1234567.5,-|money,5,-|percent,25.5%,-|gln,7300010000001,-|negative,-007,-|"
              "date,2026-01-31,-|moment,2026-01-31T12:30:00,-|time,13:30:00,-|lines,a  b\nc,-|quoted,'=1,-|"
              "rich,Åland Islands,-|added,0.3,-|joined,AB,-|hidden,h,-|same,same,same")
        << file;
    EXPECT_EQ(list.format(), cva::ListFormat::workbook);
    EXPECT_EQ(list.sheet(), "Cells");
    EXPECT_EQ(list.row(0).position().line, 4);
    for (const char* note : {"not \"Old\"", "header is taken to be row 3", "merged", "B23 and 1 other cell: hidden"}) {
      EXPECT_TRUE(contains(notes_on(list), note)) << file;
    }
  }
}

TEST(Workbook, ASheetIsChosenByNameOrNumber) {
  const std::string book =
      ods_of(ods_sheet("Empty", "") + ods_sheet("A", ods_row({"a"})) + ods_sheet("B", ods_row({"b"})));
  EXPECT_EQ(grid(load_text(book)), "a");
  EXPECT_TRUE(contains(notes_on(load_text(book)), "only the sheet \"A\" is read, not \"B\""));
  for (const char* sheet : {"B", "b", "3"}) {
    EXPECT_EQ(grid(load_text(book, {.sheet = sheet})), "b");
    EXPECT_EQ(notes_on(load_text(book, {.sheet = sheet})), "");
  }
  EXPECT_THROW(load_text(book, {.sheet = "C"}), UsageError);
  EXPECT_THROW(load_text("code\nA\n", {.sheet = "A"}), UsageError);
  EXPECT_TRUE(contains(error_from([&] { return load_text(book, {.sheet = "Empty"}); }), "is empty"));
  EXPECT_EQ(cva::CodeList::load_sheets(Source::bytes(book)).size(), 2);
}

TEST(Workbook, ACoverIsNotTakenForTheList) {
  const std::string cover = ods_sheet("Read me", ods_row({"Our list of colours"}) + ods_row({"Saved in May"}));
  EXPECT_EQ(load_text(ods_of(cover + ods_sheet("List", ods_row({"colour"}) + ods_row({"RED"})))).sheet(), "List");
}

TEST(Workbook, SpacesAroundACodeAreKeptWithANote) {
  const std::string book = ods_with_codes(ods_row({"A<x:s/>"}));
  EXPECT_EQ(grid(load_text(book)), "code|A ");
  EXPECT_TRUE(contains(notes_on(load_text(book)), "spaces around it"));
  EXPECT_EQ(rules(check_text(book)), Strings{"LIST-CODE"});
}

TEST(Workbook, AFormatSpellsACodeButNeverChangesANumber) {
  const char* cases[][3] = {{"000", "1234", "1234"},       {"000", "0", "000"},
                            {"000", "4.5", "4.5"},         {"\"A\"00", "7", "A07"},
                            {"#,##0", "1000", "1000"},     {"0 \"days\"", "3", "3"},
                            {"[Red]0000;0", "88", "0088"}, {"[$-409]0.00E+00", "1200", "1200"},
                            {"General", "1E-3", "0.001"},  {"@", "4", "4"},
                            {"\"USD \"0", "5", "5"},       {"mmm\\-yy", "59", "1900-02-28"},
                            {"[h]:mm", "1.5", "36:00:00"}, {"yyyy", "-1", "-1"},
                            {"yyyy", "1e9", "1000000000"}, {"000\"B\"", "4", "004B"}};
  for (const auto& [format, number, text] : cases) EXPECT_EQ(number_under(format, number), text) << format;
}

TEST(Workbook, TheLocaleOfASheetDoesNotChangeItsNumbers) {
  const auto number = [](const char* value, const char* shown) {
    return ods_row({ods_cell(shown, fmt::format("o:value-type='float' o:value='{}'", value))});
  };
  EXPECT_EQ(grid(load_text(ods_with_codes(number("1000", "1.000") + number("1.5", "1,50") +
                                          number("2000", "2\u00A0000") + number("7", "###")))),
            "code|1000|1.50|2000|7");
}

TEST(Workbook, ATruthValueIsTheSameInEveryLanguage) {
  EXPECT_EQ(grid(load_text(xlsx_of("<row><c t='b'><v>0</v></c></row>"))), "code|FALSE");
  EXPECT_EQ(
      grid(load_text(ods_with_codes(ods_row({ods_cell("WAHR", "o:value-type='boolean' o:boolean-value='true'")})))),
      "code|TRUE");
}

TEST(Workbook, PhoneticGuidesAndEscapesAreNotPartOfAText) {
  EXPECT_EQ(grid(load_text(xlsx_of("<row><c t='s'><v>0</v></c></row><row><c t='s'><v>1</v></c></row>",
                                   "<si><t>a</t><rPh><t>x</t></rPh></si><si><t>b_x000D_\nc_x005F_x0041_</t></si>"))),
            "code|a|b\nc_x0041_");
}

TEST(Workbook, AFormulaWithNoResultIsNeverPassedOverInSilence) {
  for (const std::string& book :
       {xlsx_of("<row><c><f>1+1</f><v/></c></row>"), xlsx_of("<row><c t='e'><v>#N/A</v></c></row>"),
        ods_with_codes(ods_row({"<t:table-cell t:formula='of:=1'/>"})),
        ods_with_codes(ods_row({ods_cell("#REF!", "t:formula='of:=x'")}))}) {
    EXPECT_EQ(grid(load_text(book)), "code");
    EXPECT_TRUE(contains(notes_on(load_text(book)), "A2: the formula has an error or no saved result"));
    EXPECT_EQ(rules(check_text(book)), Strings{"WORKBOOK"});
  }
  EXPECT_TRUE(contains(messages(check_text(xlsx_of("<row><c><v>1.23456789012346E+17</v></c></row>"))), "15 digits"));
}

TEST(Workbook, BlankCellsMayBeRepeatedToTheEdgeOfTheSheet) {
  const std::string blanks = "<t:table-cell t:number-columns-repeated='16384'/>";
  const auto list = load_text(ods_with_codes(ods_row({blanks}, "t:number-rows-repeated='1000000'") +
                                             ods_row({"A", blanks}, "t:number-rows-repeated='2'")));
  EXPECT_EQ(grid(list), "code|A|A");
  EXPECT_EQ(list.row(1).position().line, 1'000'003);
}

TEST(Workbook, RepeatsAndExpansionAreLimited) {
  std::string uses;
  for (int i = 0; i < 200; ++i) uses += "<row><c t='s'><v>0</v></c></row>";
  const std::pair<std::string, std::string> books[] = {
      {ods_with_codes(ods_row({ods_cell("x", "t:number-columns-repeated='1000'")}, "t:number-rows-repeated='1000000'")),
       "repeats values"},
      {ods_with_codes(ods_row({ods_cell("x", "t:number-columns-repeated='4000000000'")})), "columns"},
      {ods_with_codes(ods_row({"<x:s x:c='4000000000'/>"})), "--max-memory"},
      {xlsx_of(uses, "<si><t>" + std::string(100'000, 'x') + "</t></si>"), "--max-memory"},
      {ods_of(std::string(17U << 20, ' ')), "times its size"}};
  for (const auto& [book, cause] : books) {
    const Report report = cva::check_code_list(Source::bytes(book), {.limits = {.in_memory_size = 20U << 20}});
    EXPECT_EQ(rules(report), Strings{"LIMIT"}) << cause;
    EXPECT_TRUE(contains(messages(report), cause));
  }
}

TEST(Workbook, DamageIsRefusedByCause) {
  const std::string good = ods_with_codes("");
  std::string flipped = good;
  flipped[60] = static_cast<char>(~flipped[60]);
  const std::pair<std::string, std::string> books[] = {
      {good.substr(0, good.size() / 2), "cut short"},
      {flipped, "content.xml"},
      {zip_of({{"a.csv", "code"}}), "no ODS or XLSX"},
      {zip_of({{"content.xml", "<a/>"}}), "no spreadsheet"},
      {zip_of({{"content.xml", "<!DOCTYPE a []><a/>"}}), "DOCTYPE"},
      {zip_of({{"content.xml", ""}, {"META-INF/manifest.xml", "<m><encryption-data/></m>"}}), "password"},
      {zip_of({{"xl/workbook.xml", "<document/>"}}), "no workbook"},
      {xlsx_of("<row><c t='s'><v>7</v></c></row>"), "A2 is missing"},
      {xlsx_of("<row><c r='A1'><v>1</v></c></row>"), "out of order"},
      {xlsx_of("<row><c r='7'><v>1</v></c></row>"), "no cell's name"}};
  for (const auto& [book, cause] : books) {
    EXPECT_EQ(rules(check_text(book)), Strings{"WORKBOOK"}) << cause;
    EXPECT_TRUE(contains(load_error(book), cause));
  }
}

}  // namespace xhe::test::lists
