#include "tests/cva/list_support.h"

namespace xhe::test::lists {
namespace {

Strings broken_by(std::string_view from, std::string_view to) {
  return rules(check_text(replaced(colours(), from, to)));
}

/// The rules that a list breaks whose second column is as given, with one row.
Strings second_column_breaks(const std::string& second, const std::string& value) {
  return rules(check_text(code_list(column("a") + second + key("k", {"a"}), row({"1", value}))));
}

std::string xml_column(std::string_view type, std::string_view library) {
  return column("b", "required", fmt::format("<Data Type='{}' DatatypeLibrary='{}'/>", type, library));
}

}  // namespace

TEST(GenericodeCheck, GoodDocumentsOfEachKindPass) {
  for (const std::string& text :
       {colours(), claiming(colours()), genericode("CodeList", "<ColumnSet/>"),
        genericode("ColumnSet", column("a") + key("k", {"a"})), genericode("CodeListSet", "")}) {
    EXPECT_EQ(messages(check_text(text)), "");
  }
}

TEST(GenericodeCheck, AListWithRowsNeedsAKey) { EXPECT_EQ(broken_by(key("k", {"code"}), ""), Strings{"GC-R1"}); }

TEST(GenericodeCheck, CanonicalUrisMustBeAbsolute) {
  EXPECT_EQ(broken_by(">urn:l<", ">l<"), Strings{"GC-R25"});
  EXPECT_EQ(broken_by(">urn:l:1<", "><"), Strings{"GC-R44"});
  const std::string uris = "<CanonicalUri>a</CanonicalUri><CanonicalVersionUri>/a:1</CanonicalVersionUri>";
  EXPECT_EQ(broken_by("<Data", uris + "<Data"), (Strings{"GC-R30", "GC-R32"}));
  EXPECT_EQ(broken_by("<ColumnRef Ref", uris + "<ColumnRef Ref"), (Strings{"GC-R30", "GC-R32"}));
  const std::string members =
      fmt::format("<CodeListRef xml:base='urn:b/'>{0}</CodeListRef><CodeListSetRef>{0}</CodeListSetRef>", uris);
  EXPECT_EQ(rules(check_text(genericode("CodeListSet", members))), (Strings{"GC-R4", "GC-R6", "GC-R48", "GC-R50"}));
  const std::string reference = "<ColumnSetRef><CanonicalVersionUri>a</CanonicalVersionUri></ColumnSetRef>";
  EXPECT_EQ(rules(check_text(genericode("CodeList", reference))), (Strings{"GC-R17", "GC-R27"}));
}

TEST(GenericodeCheck, ADatatypeIsNamedWithoutAPrefix) {
  EXPECT_EQ(broken_by("'token'", "'xsd:token'"), Strings{"GC-R19"});
  EXPECT_EQ(broken_by("'token'", "'Token'"), Strings{"GC-R19"});
}

TEST(GenericodeCheck, AKeyUsesOnlyRequiredColumns) {
  EXPECT_EQ(broken_by("Ref='code'", "Ref='name'"), Strings{"GC-R34"});
}

TEST(GenericodeCheck, ARequiredColumnNeedsAValueInEveryRow) {
  const Report report = check_text(replaced(colours(), "optional", "required"));
  ASSERT_EQ(rules(report), Strings{"GC-R37"});
  EXPECT_EQ(report.findings()[0].position.line, 5);
  EXPECT_EQ(report.findings()[0].path, "/CodeList/SimpleCodeList/Row[2]");
  EXPECT_EQ(second_column_breaks(column("b"), "<Value/>"), Strings{"GC-R37"});
  EXPECT_EQ(second_column_breaks(column("b"), ""), Strings{});
}

TEST(GenericodeCheck, AnImpliedColumnMustExist) { EXPECT_EQ(second_column_breaks("", "2"), Strings{"GC-R38"}); }

TEST(GenericodeCheck, AValueNamesADeclaredColumnOnce) {
  EXPECT_EQ(second_column_breaks("", value_for("z", "2")), Strings{"GC-COLUMN"});
  EXPECT_EQ(second_column_breaks("", value_for("a", "2")), Strings{"GC-COLUMN"});
  EXPECT_EQ(broken_by("Ref='code'", "Ref='z'"), Strings{"GC-COLUMN"});
}

TEST(GenericodeCheck, AShortNameHasNoWhitespace) {
  EXPECT_EQ(broken_by(">code<", ">The code<"), Strings{"GC-R39"});
  EXPECT_EQ(broken_by(">L<", ">L\tM<"), Strings{"GC-R39"});
  EXPECT_EQ(broken_by(">code<", ">\n code\n<"), Strings{});
}

TEST(GenericodeCheck, AValueFitsItsDatatypeAndFacets) {
  const struct {
    std::string type, facets, good, bad;
  } cases[] = {
      {"integer", "", " 12 ", "1.5"},
      {"byte", "", "-128", "128"},
      {"boolean", "", "false", "False"},
      {"date", "", "2024-02-29", "29/02/2024"},
      {"NMTOKENS", "", "a b", "a ,"},
      {"IDREFS", "", "a b", ""},
      {"token", facet("maxLength", " 2 "), " ab ", "abc"},
      {"string", facet("length", "2"), "a ", "a"},
      {"string", facet("whiteSpace", "collapse") + facet("length", "1"), "a ", "ab"},
      {"token", facet("pattern", "[A-Z]") + facet("pattern", "\\d"), "7", "a"},
      {"token", facet("enumeration", "x") + facet("enumeration", "y"), "y", "z"},
      {"decimal", facet("minExclusive", "0") + facet("fractionDigits", "1"), "0.1", "0.15"},
      {"dateTime", facet("maxInclusive", "2024-01-01T00:00:00Z"), "2024-01-01T01:00:00+01:00", "2024-01-01T00:00:01Z"}};
  for (const auto& [type, facets, good, bad] : cases) {
    EXPECT_EQ(second_column_breaks(typed_column("b", type, facets), good), Strings{}) << good;
    EXPECT_EQ(second_column_breaks(typed_column("b", type, facets), bad), Strings{"GC-R41"}) << bad;
  }
}

TEST(GenericodeCheck, NoPatternExhaustsTheStack) {
  const auto breaks = [](const std::string& pattern, const std::string& value) {
    return second_column_breaks(typed_column("b", "token", facet("pattern", pattern)), value);
  };
  EXPECT_EQ(breaks("(A*)*b", std::string(40, 'A')), Strings{"GC-R41"});
  EXPECT_EQ(breaks("(a{99999}){99999}", "a"), Strings{"GC-R41"});
  EXPECT_EQ(breaks("([A-Z]|ab)*", std::string(300'000, 'A')), Strings{});
}

TEST(GenericodeCheck, FacetsMustFitTheirDatatype) {
  for (const std::string& facets : {facet("totalDigits", "2"), facet("maxLength", "x"), facet("pattern", "("),
                                    facet("colour", "red"), facet("length", "1") + facet("length", "1")}) {
    const Report report = check_text(code_list(typed_column("a", "token", facets) + key("k", {"a"}), row({"1"})));
    ASSERT_EQ(rules(report), Strings{"GC-R41"}) << facets;
    EXPECT_EQ(report.findings()[0].position.line, 3);
  }
}

TEST(GenericodeCheck, AColumnInheritsTheDatatypeLibraryOfItsSet) {
  const std::string list = replaced(code_list(typed_column("a", "integer") + key("k", {"a"}), row({"x"})),
                                    "<ColumnSet>", "<ColumnSet DatatypeLibrary='urn:types'>");
  EXPECT_EQ(load_text(list).columns()[0].type_library, "urn:types");
  EXPECT_TRUE(contains(messages(check_text(list)),
                       "warning: the column \"a\" has the Type \"integer\" from the unknown library"));
  EXPECT_FALSE(
      check_text(replaced(list, "<Data ", "<Data DatatypeLibrary='http://www.w3.org/2001/XMLSchema' ")).valid());
}

TEST(GenericodeCheck, AComplexValueFitsTheNameAndNamespaceOfItsColumn) {
  const std::string bold = complex_value("<b xmlns='urn:h'><i/></b>");
  EXPECT_EQ(second_column_breaks(xml_column("b", "urn:h"), bold), Strings{});
  EXPECT_EQ(second_column_breaks(xml_column("*", "*"), bold), Strings{});
  EXPECT_EQ(second_column_breaks(xml_column("i", "urn:h"), bold), Strings{"GC-R42"});
  EXPECT_EQ(second_column_breaks(xml_column("b", "urn:other"), bold), Strings{"GC-R43"});
  EXPECT_EQ(second_column_breaks(xml_column("b i", "*"), bold), (Strings{"GC-R20", "GC-R42"}));
  EXPECT_EQ(second_column_breaks(typed_column("b", "*"), bold), (Strings{"GC-R22", "GC-R43"}));
  EXPECT_EQ(second_column_breaks(typed_column("b", "string"), bold), (Strings{"GC-R20", "GC-R22", "GC-R42", "GC-R43"}));
  EXPECT_EQ(second_column_breaks(xml_column("*", "*"), "text"), Strings{"GC-R41"});
}

TEST(GenericodeCheck, KeysAreUniqueByValueAndNotBySpelling) {
  const auto duplicates = [](const std::string& type, const std::string& first, const std::string& second) {
    return check_text(code_list(typed_column("a", type) + key("k", {"a"}), row({first}) + row({second}))).errors();
  };
  EXPECT_EQ(duplicates("token", "A", " A "), 1);
  EXPECT_EQ(duplicates("string", "A", " A "), 0);
  EXPECT_EQ(duplicates("integer", "7", "+007"), 1);
  EXPECT_EQ(duplicates("token", "7", "007"), 0);

  const std::string columns = column("a") + column("b") + key("both", {"a", "b"}) + key("second", {"b"});
  const Report report = check_text(code_list(columns, row({"1", "12"}) + row({"11", "2"}) + row({"3", "2"})));
  EXPECT_TRUE(contains(messages(report),
                       ":6:1: error: duplicate key: the row on line 5 also has \"2\" for the key \"second\""));
  EXPECT_EQ(rules(report), Strings{"GC-KEY"});
}

TEST(GenericodeCheck, TheStructureIsThatOfTheSchema) {
  const std::pair<std::string, std::string> faults[] = {
      {"http://docs.oasis", "https://docs.oasis"},
      {"<Version>1</Version>", ""},
      {"<Version>1</Version>", "<Version>1</Version><Version>2</Version>"},
      {"<Version>1", "<Version>1<b/>"},
      {"<Row>", "<Row>text"},
      {"<Row>", "<Row n='1'>"},
      {"<Row>", "<Row><Annotation><AppInfo><plain/></AppInfo></Annotation>"},
      {"<Data ", "<Data Lang='en_GB' "},
      {"<Data ", "<CanonicalVersionUri>urn:c</CanonicalVersionUri><Data "},
      {"Use='optional'", "Use='Optional'"},
      {"Use='optional'", ""},
      {"Id='name'", "Id='1st'"},
      {"Id='k'", "Id='code'"},
      {"<Version>1</Version>", "<gc:Version>1</gc:Version>"}};
  for (const auto& [from, to] : faults) EXPECT_EQ(broken_by(from, to), Strings{"XSD"}) << from << " to " << to;
  EXPECT_EQ(rules(check_text("<a/>")), Strings{"GC-ROOT"});
  EXPECT_EQ(rules(check_text("<a")), Strings{"XML"});
}

TEST(GenericodeCheck, ADocumentThatClaimsANiemTargetIsHeldToIt) {
  EXPECT_EQ(rules(check_text(claiming(genericode("ColumnSet", "")))), (Strings{"NIEM-6-3", "NIEM-6-1"}));
  EXPECT_EQ(rules(check_text(claiming(replaced(colours(), "<Version>1</Version>", "")))), (Strings{"NIEM-6-4", "XSD"}));
  EXPECT_EQ(rules(check_text(claiming(colours(), "SchemaDocument"))), Strings{"NIEM-3-2"});
}

}  // namespace xhe::test::lists
