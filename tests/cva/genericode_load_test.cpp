#include "tests/cva/list_support.h"

namespace xhe::test::lists {

TEST(GenericodeLoad, GivesIdentificationColumnsKeysAndRows) {
  const auto list = cva::CodeList::load(Source::file(source_path("val/lists/carriers.gc")));
  EXPECT_EQ(list.identification().short_name, "Carriers");
  EXPECT_EQ(list.identification().version, "2");
  EXPECT_EQ(list.identification().canonical_version_uri, "urn:example:carriers:2");
  EXPECT_TRUE(list.identification().xml.starts_with("<Identification>\n    <ShortName>Carriers</ShortName>"));
  ASSERT_EQ(list.columns().size(), 3);
  EXPECT_EQ(list.columns()[0].facets.at(0).value, "[A-Z]{3}");
  EXPECT_EQ(list.columns()[2].language, "en");
  EXPECT_FALSE(list.columns()[2].required);
  EXPECT_EQ(list.keys().at(0).columns, std::vector<std::size_t>{0});
  EXPECT_EQ(list.row(1).value(2), "Example Trucks");
  EXPECT_EQ(list.row(1).position(), (Position{42, 5}));
}

TEST(GenericodeLoad, AValueWithNoColumnRefTakesTheNextColumn) {
  const std::string columns = column("a") + column("b", "optional") + column("c", "optional") + key("k", {"a"});
  const std::string rows =
      row({"1", "2", "3"}) + row({value_for("b", "5"), "6", value_for("a", "4")}) + row({"7", "<Value/>", "9"});
  EXPECT_EQ(grid(load_text(code_list(columns, rows))), "a,b,c|1,2,3|4,5,6|7,-,9");
}

TEST(GenericodeLoad, KeepsSeveralAndCompoundKeys) {
  const auto list = load_text(code_list(column("a") + column("b") + key("one", {"b"}) + key("two", {"b", "a"}), ""));
  ASSERT_EQ(list.keys().size(), 2);
  EXPECT_EQ(list.keys()[1].id, "two");
  EXPECT_EQ(list.keys()[1].columns, (std::vector<std::size_t>{1, 0}));
}

TEST(GenericodeLoad, KeepsValuesExactlyAndPassesOverAnnotations) {
  const std::string note = "<Annotation><AppInfo><n:Value xmlns:n='urn:n'>no</n:Value></AppInfo></Annotation>";
  const std::string rows = "<Row>" + note + "<Value>" + note +
                           "<SimpleValue> a<!-- -->&amp;<![CDATA[<]]></SimpleValue></Value></Row>" + row({""});
  EXPECT_EQ(grid(load_text(code_list(column("a"), note + rows))), "a| a&<|");
}

TEST(GenericodeLoad, AComplexValueStandsAlone) {
  const std::string text =
      replaced(code_list(column("a"), row({complex_value("<h:b t='q:x'>1 &lt; 2<h:i/></h:b>")})), "<SimpleCodeList>",
               "<SimpleCodeList xmlns:h='urn:h' xmlns:q='urn:q' xmlns:u='urn:u'>");
  const auto list = load_text(text);
  EXPECT_TRUE(list.row(0).is_complex(0));
  EXPECT_EQ(list.row(0).value(0), R"(<h:b xmlns:h="urn:h" xmlns:q="urn:q" t="q:x">1 &lt; 2<h:i></h:i></h:b>)");
}

TEST(GenericodeLoad, AMetadataOnlyListIsNotAnEmptyList) {
  EXPECT_TRUE(load_text(genericode("CodeList", "<ColumnSet/>")).metadata_only());
  EXPECT_FALSE(load_text(code_list(column("a"), "")).metadata_only());
  EXPECT_TRUE(
      contains(load_error(genericode("CodeList", "<ColumnSet/><SimpleCodelist/>")), "SimpleCodelist where its rows"));
}

TEST(GenericodeLoad, ToleratesTheFaultsOfPublishedLists) {
  const std::pair<std::string, std::string> faults[] = {
      {"http://docs.oasis", "https://docs.oasis"},
      {"http://docs.oasis-open.org/codelist/ns/genericode/1.0/", "http://genericode.org/2006/ns/CodeList/0.4/"},
      {"xmlns:gc", "xmlns='http://docs.oasis-open.org/codelist/ns/genericode/1.0/' xmlns:gc"},
      {"<gc:CodeList", "<!DOCTYPE gc:CodeList SYSTEM 'absent.dtd'><gc:CodeList"},
      {">urn:l<", "><"},
      {key("k", {"code"}), ""},
      {"'token'", "'xsd:token'"},
      {">code<", ">The code<"}};
  for (const auto& [from, to] : faults) {
    const auto list = load_text(replaced(colours(), from, to));
    EXPECT_EQ(grid(list), "code,name|R,red|G,-") << to;
    EXPECT_EQ(list.columns()[0].type, "token");
    EXPECT_TRUE(list.identification().xml.starts_with("<Identification><ShortName>")) << to;
  }
}

TEST(GenericodeLoad, LosesNoValueOfAnUndeclaredColumn) {
  const std::string rows = row({"1", value_for("other", "x")}) + row({"1", "y"});
  EXPECT_EQ(grid(load_text(code_list(column("a"), rows))), "a,other,column2|1,x,-|1,-,y");
}

TEST(GenericodeLoad, RefusesWhatIsNotACodeList) {
  EXPECT_TRUE(contains(load_error("<Invoice/>"), "list:1:1: error: the root is Invoice"));
  EXPECT_TRUE(contains(load_error("<gc:CodeList"), "[XML]"));
  EXPECT_TRUE(contains(load_error(genericode("ColumnSet", "")), "this is a column set"));
  EXPECT_TRUE(
      contains(error_from([] { return load_text(colours(), {.limits = {.in_memory_size = 100}}); }), "[LIMIT]"));
}

TEST(GenericodeLoad, ShowsSetsAsTablesOnRequest) {
  EXPECT_EQ(grid(load_text(genericode("ColumnSet", column("a") + column("b")), {.allow_sets = true})), "a,b");
  const std::string members =
      "<CodeListSet>" + identification("urn:s") +
      "<CodeListRef><CanonicalUri>urn:a</CanonicalUri><LocationUri>a.gc</LocationUri></CodeListRef></CodeListSet>";
  EXPECT_EQ(grid(load_text(genericode("CodeListSet", members), {.allow_sets = true})),
            "Kind,CanonicalUri,CanonicalVersionUri,LocationUri|CodeListSet,urn:s,urn:s:1,-|CodeListRef,urn:a,-,a.gc");
}

TEST(GenericodeLoad, FiltersByAColumnsIdOrShortName) {
  const auto list = load_text(replaced(colours(), ">name<", ">Label<"));
  EXPECT_EQ(grid(list.where("code", "G")), "code,name|G,-");
  EXPECT_EQ(grid(list.where("label", "red")), "code,name|R,red");
  EXPECT_EQ(grid(list.where("name", "")), "code,name|G,-");
  EXPECT_EQ(list.where("code", "r").size(), 0);
  EXPECT_THROW((void)list.where("hue", "1"), UsageError);
}

}  // namespace xhe::test::lists
