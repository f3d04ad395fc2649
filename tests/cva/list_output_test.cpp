#include "xhe/cva/list_output.h"

#include <random>

#include "tests/cva/list_support.h"

namespace xhe::test::lists {

TEST(ListOutput, CsvQuotesOnlyWhatItMust) {
  const auto list = load_text(code_list(column("a") + column("b"), row({"x", "1, \"2\""}) + row({" y"})));
  EXPECT_EQ(cva::to_csv(list), "a,b\r\nx,\"1, \"\"2\"\"\"\r\n\" y\",\r\n");
}

TEST(ListOutput, NoCellOfCsvRunsAsAFormula) {
  const std::pair<std::string, std::string> cases[] = {
      {"=1+1", "'=1+1"},      {"+46", "'+46"},  {"-2+3", "'-2+3"},     {"@SUM(A1)", "'@SUM(A1)"},
      {" =1", "' =1"},        {"＝1", "'＝1"},  {"a;=1", "\"a;'=1\""}, {"'=1", "''=1"},
      {"\t=1", "\"'\t'=1\""}, {"-2.5", "-2.5"}, {"'a", "'a"},          {"a=b", "a=b"}};
  for (const auto& [value, cell] : cases) {
    const std::string csv = cva::to_csv(load_text(code_list(column("code"), row({value}))));
    EXPECT_EQ(csv, "code\r\n" + cell + "\r\n");
    EXPECT_EQ(load_text(csv).row(0).value(0), value);
  }
  EXPECT_EQ(cva::to_csv(load_text("=a,b\r\n")), "'=a,b\r\n");
}

TEST(ListOutput, AnyValueSurvivesCsvAndGenericode) {
  std::mt19937 random(5);
  const Strings pieces = {"=", "-", "'", "\"", ",", ";", "\t", "\n", " ", "1", "é", "&amp;", "&lt;", "#"};
  for (int round = 0; round < 60; ++round) {
    std::string rows;
    for (int i = 0; i < 4; ++i) {
      std::string value;
      for (std::size_t n = 1 + random() % 6; n > 0; --n) value += pieces[random() % pieces.size()];
      rows += row({std::to_string(i), value});
    }
    const auto list = load_text(code_list(column("id") + column("text"), rows));
    const auto as_csv = load_text(cva::to_csv(list));
    const std::string as_genericode = cva::to_genericode(as_csv);
    ASSERT_EQ(grid(as_csv), grid(list));
    ASSERT_EQ(grid(load_text(as_genericode)), grid(list));
    ASSERT_EQ(messages(check_text(as_genericode)), "");
  }
}

TEST(ListOutput, GenericodeFromCsvGetsNamesAndAKey) {
  const std::string text = cva::to_genericode(load_text("Make code,2nd,key\nA,x,1\nA,y,1\n"), {"urn:cars", "3"});
  const auto list = load_text(text);
  EXPECT_EQ(messages(check_text(text)), "");
  EXPECT_EQ(grid(list), "Make-code,_2nd,key|A,x,1|A,y,1");
  EXPECT_EQ(list.columns()[0].long_names, Strings{"Make code"});
  EXPECT_EQ(list.keys().at(0).columns, (std::vector<std::size_t>{0, 1}));
  EXPECT_EQ(list.identification().canonical_version_uri, "urn:cars:3");
  EXPECT_EQ(load_text(cva::to_genericode(load_text("a,b\n1,2\n"), {.key = {"b"}})).keys().at(0).columns,
            std::vector<std::size_t>{1});
}

TEST(ListOutput, GenericodeIsRefusedWhereItWouldBeWrong) {
  const auto refusal = [](const std::string& csv, const cva::GenericodeOptions& options = {}) {
    return error_from([&] { return cva::to_genericode(load_text(csv), options); });
  };
  EXPECT_TRUE(contains(refusal("a,b\n1,2\n1,2\n"), "list:3:1: error: genericode needs a key"));
  EXPECT_TRUE(contains(refusal("a,b\n1,2\n3,2\n", {.key = {"b"}}), "list:3:1"));
  EXPECT_TRUE(contains(refusal("a,b\n1,\x01\n"), "list:2:1: error: a value holds the control character U+0001"));
  EXPECT_TRUE(contains(refusal("a\n1\n", {.canonical_uri = "cars"}), "absolute"));
}

TEST(ListOutput, GenericodeKeepsTypesComplexValuesAndTheAnnotation) {
  const std::string columns = typed_column("a", "token", facet("length", "1")) +
                              column("b", "optional", "<Data Type='b' DatatypeLibrary='urn:h' Lang='en'/>") +
                              key("k", {"a"});
  const auto list = load_text(claiming(code_list(columns, row({"1", complex_value("<b xmlns='urn:h'>&amp;</b>")}))));
  const std::string text = cva::to_genericode(list);
  EXPECT_EQ(cva::to_json(load_text(text)), cva::to_json(list));
  EXPECT_EQ(messages(check_text(text)), "");
  EXPECT_TRUE(contains(text, "#GenericodeCodeListDocument"));
  EXPECT_TRUE(load_text(cva::to_genericode(load_text(genericode("CodeList", "<ColumnSet/>")))).metadata_only());
}

TEST(ListOutput, ANewVersionKeepsTheAgencyAndTheLongNamesButNoLocation) {
  const std::string name = R"(<LongName Identifier="listID">A &amp; B</LongName>)";
  const std::string agency = "<Agency><LongName>Us</LongName><Identifier>6</Identifier></Agency>";
  const std::string old = replaced(replaced(colours(), "<Version>", name + "<Version>"), "</Identification>",
                                   "<LocationUri>urn:old</LocationUri>" + agency + "</Identification>");
  const std::string text = cva::to_genericode(load_text(old), {.version = "2"});
  EXPECT_TRUE(contains(text, name));
  EXPECT_TRUE(contains(text, agency));
  EXPECT_EQ(load_text(text).identification().canonical_version_uri, "urn:l:2");
  EXPECT_EQ(load_text(text).identification().location_uris, Strings{});
  EXPECT_EQ(messages(check_text(text)), "");
}

TEST(ListOutput, JsonLeavesOutUndefinedValues) {
  EXPECT_TRUE(contains(cva::to_json(load_text(colours())),
                       R"("keys":[{"id":"k","columns":["code"]}],"rows":[{"code":"R","name":"red"},{"code":"G"}]})"));
}

TEST(ListOutput, TextIsAlignedAndSafeForATerminal) {
  EXPECT_EQ(cva::to_text(load_text(colours())),
            "L, version 1 (urn:l:1): 2 rows\ncode  name\n----  ----\nR     red\nG\n");
  EXPECT_EQ(cva::to_text(load_text("a,b\n\x1B[2J,1\n")).find('\x1B'), std::string::npos);
}

}  // namespace xhe::test::lists
