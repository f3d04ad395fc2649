#include <algorithm>
#include <thread>

#include "tests/cva/niem_support.h"
#include "xhe/cva/list_output.h"

namespace xhe::test::lists {

class NiemMatching : public NiemTest {
 protected:
  static std::string well_known(const std::string& id, const std::string& name, const std::string& type = "token",
                                const std::string& element = "CanonicalUri") {
    return column(
        id, "optional",
        fmt::format(
            "<{0}>http://reference.niem.gov/niem/specification/code-lists/1.0/column/{1}</{0}><Data Type='{2}'/>",
            element, name, type));
  }
};

TEST_F(NiemMatching, GivesEveryRowThatHasAllTheValues) {
  EXPECT_EQ(rows_for({{"weight", "2"}}), "12");
  EXPECT_EQ(rows_for({{"weight", "2"}, {"name", "green"}}), "1");
  EXPECT_EQ(rows_for({{"weight", "2"}, {"name", ""}}), "2");
  EXPECT_EQ(rows_for({{"weight", "2"}, {"name", "red"}}), "");
  EXPECT_EQ(rows_for({{"hue", "2"}}), "");
  const cva::NiemMatch found = bindings().match({"urn:l", {{.value = "G"}}});
  EXPECT_TRUE(found.valid);
  EXPECT_EQ(found.rows.at(0).value(1), "green");
  EXPECT_THROW(rows_for({{"code", "R", "colour"}}), UsageError);
}

TEST_F(NiemMatching, TheOrderOfTheRowsDoesNotMatter) {
  Strings rows = {row({"A", "1"}), row({"A", "2"}), row({"B", "1"})};
  do {
    use_list(code_list(column("a") + column("b"), rows[0] + rows[1] + rows[2]));
    EXPECT_EQ(rows_for({{"a", "A"}}).size(), 2);
    EXPECT_EQ(rows_for({{"a", "A"}, {"b", "2"}}).size(), 1);
    EXPECT_EQ(rows_for({{"a", "B"}, {"b", "2"}}).size(), 0);
  } while (std::ranges::next_permutation(rows).found);
}

TEST_F(NiemMatching, OnlyAConstrainingBindingNeedsAMatchButEveryOneNeedsAList) {
  EXPECT_FALSE(bindings().match({"urn:l", {{.value = "X"}}, true}).valid);
  EXPECT_TRUE(bindings().match({"urn:l", {{.value = "X"}}, false}).valid);
  EXPECT_FALSE(bindings().match({"urn:unknown", {{.value = "R"}}, false}).valid);
}

TEST_F(NiemMatching, TheCodeOfCsvIsTheColumnSoNamedOrElseTheFirst) {
  use_list("name,code\nred,R\n");
  EXPECT_EQ(rows_for({{.value = "R"}}), "0");
  use_list("name,id\nred,R\n");
  EXPECT_EQ(rows_for({{.value = "red"}}), "0");
}

TEST_F(NiemMatching, TheCodeOfGenericodeIsWellKnownThenNamedThenKeyedThenFirst) {
  const std::string keys = key("pair", {"a", "b"}) + key("single", {"b"});
  const std::string start = column("a") + column("b");
  const std::pair<std::string, std::string> cases[] = {
      {start + column("code") + well_known("d", "code") + keys, "4"},
      {start + column("code") + well_known("d", "code", "token", "CanonicalVersionUri") + keys, "4"},
      {start + column("code") + column("d") + keys, "3"},
      {start + column("c") + column("d") + keys, "2"},
      {start + column("c") + column("d") + key("pair", {"c", "b"}), "1"}};
  for (const auto& [columns, code] : cases) {
    use_list(code_list(columns, row({"1", "2", "3", "4"})));
    EXPECT_EQ(rows_for({{.value = code}}), "0") << code;
  }
}

TEST_F(NiemMatching, ARangeHonoursEachKindOfBound) {
  use_list(
      "n,minimum-inclusive,minimum-exclusive,maximum-inclusive,maximum-exclusive\n"
      "0,,,,-10\n1,-10,,9.5,\n2,,9.5,,100\n3,100,,,\n");
  const std::pair<const char*, const char*> cases[] = {
      {"-10.01", "0"}, {"-10", "1"}, {"-0", "1"},   {"09.50", "1"}, {"9.500000000000000000001", "2"},
      {"10", "2"},     {"100", "3"}, {"1000", "3"}, {"ten", ""},    {"", ""}};
  for (const auto& [value, rows] : cases) EXPECT_EQ(rows_for({{"#range", value}}), rows) << value;
  use_list("code,minimum\nA,1\n");
  EXPECT_EQ(rows_for({{"#range", "2"}}), "");
}

TEST_F(NiemMatching, ARangeComparesAsThePrimitiveTypeOfTheValue) {
  const struct {
    std::string type, low, high, inside, outside;
  } cases[] = {{"byte", "0.5", "1000", "1", "0"},
               {"double", "-INF", "1e3", "9.9E2", "NaN"},
               {"token", "10", "9", "100", "95"},
               {"date", "2024-01-01", "2024-03-01", "2024-02-29", "2024-03-01"},
               {"dateTime", "2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z", "2025-01-01T00:30:00+01:00",
                "2024-01-01T00:30:00+01:00"},
               {"duration", "PT1H", "P1D", "PT90M", "PT24H"},
               {"duration", "-P1M", "P1Y", "P364DT1.5S", "P365D"},
               {"duration", "P1M", "P2000000000D", "P1999999999D", "P30D"}};
  for (const auto& [type, low, high, inside, outside] : cases) {
    use_list(fmt::format("minimum-inclusive,maximum-exclusive\n{},{}\n", low, high));
    EXPECT_EQ(rows_for({{"#range", inside, type}}), "0") << inside;
    EXPECT_EQ(rows_for({{"#range", outside, type}}), "") << outside;
  }
}

TEST_F(NiemMatching, GenericodeMarksItsBoundsByUri) {
  use_list(
      code_list(well_known("from", "minimum-inclusive", "integer") + column("maximum-inclusive"), row({"9", "0"})));
  EXPECT_EQ(rows_for({{"#range", "10"}}), "0");
  EXPECT_EQ(rows_for({{"#range", "8.5", "decimal"}}), "");
  use_list(cva::to_genericode(load_text("n,minimum-inclusive\nA,9\n"), {"urn:l"}));
  EXPECT_EQ(rows_for({{"#range", "10", "int"}}), "0");
}

TEST_F(NiemMatching, ValuesCompareAsTheirCommonType) {
  const struct {
    std::string code_type, code, type, value;
    bool equal;
  } cases[] = {{"", "1.50", "decimal", "+01.5", true},
               {"", "1.50", "token", "1.5", false},
               {"", "1.50", "", "1.5", false},
               {"", "1", "boolean", "true", true},
               {"", "PT24H", "duration", "P1D", true},
               {"", "P1D", "duration", "P4294967297D", false},
               {"", "2024-01-01", "date", "4294969320-01-01", false},
               {"", "1e2", "float", "100", true},
               {"", "NaN", "double", "NaN", false},
               {"", "ab", "hexBinary", "AB", true},
               {"integer", "7", "", "007", true},
               {"byte", "7", "unsignedInt", "007", true},
               {"integer", "7", "decimal", "7.0", true},
               {"integer", "007", "token", "7", true},
               {"token", "007", "integer", "007", false},
               {"double", "1e2", "decimal", "100.0", true},
               {"token", " A ", "string", "A", true},
               {"string", "A", "string", " A", false},
               {"time", "12:00:00Z", "time", "13:00:00+01:00", true}};
  for (const auto& [code_type, code, type, value, equal] : cases) {
    use_list(code_type.empty() ? "code\n" + code : code_list(typed_column("code", code_type), row({code})));
    EXPECT_EQ(rows_for({{"code", value, type}}), equal ? "0" : "") << code << " and " << value << " as " << type;
  }
}

TEST_F(NiemMatching, BothNamespacesOfXmlSchemaNameTheSameTypes) {
  for (const std::string library : {"XMLSchema", "XMLSchema-datatypes", "other"}) {
    use_list(code_list(
        column("a", "required", "<Data Type='int' DatatypeLibrary='http://www.w3.org/2001/" + library + "'/>"),
        row({"7"})));
    EXPECT_EQ(rows_for({{"a", "07"}}), library == "other" ? "" : "0") << library;
  }
}

TEST_F(NiemMatching, AComplexValueHasTheTypeOfItsElement) {
  use_schema("<xs:element name='n' type='xs:int'/>");
  use_list(code_list(column("a", "required", "<Data Type='n' DatatypeLibrary='urn:t'/>"),
                     row({complex_value("<n xmlns='urn:t'>7</n>")})));
  EXPECT_EQ(rows_for({{"a", "07"}}), "0");
}

TEST_F(NiemMatching, ThreadsShareOneObject) {
  const cva::NiemBindings shared = bindings();
  std::vector<std::size_t> found(4);
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (std::size_t& count : found) {
    threads.emplace_back([&] {
      for (const char* type : {"", "int", "double", "token"})
        count += shared.match({"urn:l", {{"weight", "2", type}}}).rows.size();
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(found, std::vector<std::size_t>(4, 8));
}

}  // namespace xhe::test::lists
