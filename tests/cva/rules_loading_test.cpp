#include <fmt/format.h>

#include "tests/support/rules_support.h"

namespace xhe::test {
namespace {

struct BrokenRules {
  std::string body;
  std::string says;
  std::string attributes = "name='t'";
};

void expect_refusals(const std::string& rule, const std::vector<BrokenRules>& cases, const RuleFolder& folder = {}) {
  for (const BrokenRules& broken : cases) {
    const Finding finding = folder.refusal(cva_xml(broken.body, broken.attributes));
    EXPECT_EQ(finding.rule, rule) << broken.body << broken.attributes << "\n" << finding.message;
    EXPECT_TRUE(contains(finding.message, broken.says));
  }
}

std::string list_element(std::string_view attributes, std::string_view content = {}) {
  return fmt::format("<ValueLists><ValueList xml:id='l' {}>{}</ValueList></ValueLists>", attributes, content);
}

std::string metadata_element(std::string_view address, std::string_view identification) {
  return fmt::format(
      "<InstanceMetadataSets><InstanceMetadataSet xml:id='m'><InstanceMetadata address=\"{}\" "
      "identification=\"{}\"/></InstanceMetadataSet></InstanceMetadataSets>",
      address, identification);
}

std::string with_second_key(std::string_view columns) {
  return replaced(list_xml({"A"}), "</ColumnSet>",
                  fmt::format("<Key Id='n'><ShortName>N</ShortName>{}</Key></ColumnSet>", columns));
}

constexpr std::string_view kContextForL = "<Contexts><Context address='e' values='l'/></Contexts>";

TEST(CvaFile, MustFollowTheVocabulary) {
  expect_refusals(
      "CVA-D1",
      {{"", "needs the attribute name", ""},
       {"", "cannot have the attribute title", "name='t' title='x'"},
       {"<Contexts/>", "only the root has one", "name='t' xmlns='urn:p'"},
       {"<Contexts/><ValueLists/>", "ValueLists cannot stand here"},
       {"<Contexts/><Contexts/>", "Contexts cannot stand here"},
       {"<Rules/>", "Rules cannot stand here"},
       {"<Contexts>text</Contexts>", "cannot hold text"},
       {"<Contexts><Context address='e'/></Contexts>", "needs the attribute values"},
       {"<Contexts><Context address='e' values=' '/></Contexts>", "values is empty"},
       {tested("e", "1", "<Message><value-of select='.'/></Message>"), "other vocabularies"},
       {list_element("uri='l.gc'", "<Identification><Version><p:v/></Version></Identification>"), "only text"},
       {"<ValueTests><ValueTest xml:id='1' test='1'/></ValueTests>", "must be an XML name"},
       {"<ValueTests><ValueTest xml:id='l' test='1'/></ValueTests>" + listed("e"), "used twice"},
       {tested("e", "1", "<Annotation><AppInfo><r:finding/></AppInfo></Annotation>"), "needs the attribute rule"}});
  EXPECT_TRUE(contains(RuleFolder().refusal(list_xml({})).message, "this is not a CVA file"));
}

TEST(CvaFile, IsRefusedWithItsOwnNameAndLine) {
  const RuleFolder folder;
  folder.write("inner.cva", cva_xml("\n\n  <Contexts><Context address='e' values='gone'/></Contexts>"));
  const Finding finding = folder.refusal(cva_xml("<Include uri='inner.cva'/>"));
  EXPECT_EQ(finding.file, folder.path("inner.cva"));
  EXPECT_EQ(finding.position, (Position{4, 13}));
  EXPECT_EQ(folder.refusal("<a>\n</b>").rule, "XML");
}

TEST(CvaFile, MayBeEmptyOrCarryADoctype) {
  const RuleFolder folder;
  EXPECT_TRUE(is_valid(folder.check("", "<e/>")));
  const std::string file = "<!DOCTYPE c [<!ENTITY item 'e'>]>" + cva_xml(listed("&item;"));
  EXPECT_FALSE(check_values(cva::ValueRules::load(Source::file(folder.write("d.cva", file))), "<e/>").valid());
}

TEST(CvaFile, IncludesOnlyCvaFilesAndNoCycle) {
  const RuleFolder folder;
  folder.write("sub/b.cva", cva_xml("<Include uri='../sub/../rules.cva'/>"));
  expect_refusals("CVA-D2",
                  {{"<Include uri='l.gc'/>", "is not a CVA file"},
                   {"<Include uri='gone.cva'/>", "there is no file"},
                   {"<Include uri='https://example.com/a.cva'/>", "never uses the network"},
                   {"<Include uri='xhe:/networks/none/rules.cva'/>", "no built-in file"},
                   {"<Include uri='rules.cva'/>", "cycle"},
                   {"<Include uri='sub/b.cva'/>", "b.cva includes"}},
                  folder);
}

TEST(CvaFile, ReadsASharedIncludeOnceAndLimitsTheirNumber) {
  const RuleFolder folder;
  constexpr int kLevels = 40;
  for (int i = 0; i < kLevels; ++i) {
    folder.write(fmt::format("{}.cva", i),
                 cva_xml(fmt::format("<Include uri='{0}.cva'/><Include uri='./{0}.cva'/>", i + 1)));
  }
  folder.write(fmt::format("{}.cva", kLevels), cva_xml(listed("e")));
  EXPECT_EQ(folder.check("<Include uri='0.cva'/>", "<e/>").errors(), 1U);
  EXPECT_EQ(folder.refusal(cva_xml("<Include uri='0.cva'/>"), {.limits = {.includes = 10}}).rule, "LIMIT");
}

TEST(CvaFile, NeedsAKeyForAListWithSeveral) {
  const RuleFolder folder;
  folder.write("two.gc", with_second_key("<ColumnRef Ref='name'/>"));
  expect_refusals("CVA-D3", {{list_element("uri='two.gc'"), R"("k" and "n")"}}, folder);
  const std::string by_name = list_element("uri='two.gc' key='n'").append(kContextForL);
  EXPECT_TRUE(is_valid(folder.check(by_name, "<e>name of A</e>")));
  EXPECT_FALSE(folder.check(by_name, "<e>A</e>").valid());
}

TEST(CvaFile, MustNameAKeyOfOneColumn) {
  const RuleFolder folder;
  folder.write("two.gc", with_second_key("<ColumnRef Ref='name'/><ColumnRef Ref='code'/>"));
  expect_refusals("CVA-D4",
                  {{list_element("uri='l.gc' key='code'"), "has no key \"code\"; it has \"k\""},
                   {list_element("uri='two.gc' key='n'"), "has 2 columns"}},
                  folder);
}

TEST(CvaFile, TakesTheCodeColumnOfAListWithNoKey) {
  const RuleFolder folder;
  folder.write("l.gc",
               replaced(list_xml({"A"}), "<Key Id='k'><ShortName>K</ShortName><ColumnRef Ref='code'/></Key>", ""));
  EXPECT_EQ(finding_paths(folder.check(listed("e"), "<r><e>A</e><e>name of A</e></r>")), Strings{"/r/e[2]"});
}

TEST(CvaFile, InstanceMetadataMustPointToAnItem) {
  expect_refusals("CVA-D5", {{metadata_element("string(@v)", "Version"), "computes a value"}});
}

TEST(CvaFile, IdentificationMustLeadDownFromTheElement) {
  expect_refusals("CVA-D6", {{metadata_element("@v", "'1'"), "computes a value"},
                             {metadata_element("@v", "/Version"), "must lead down"},
                             {metadata_element("@v", "../ColumnSet"), "must lead down"},
                             {metadata_element("@v", "Identification/Version"), "must lead down"}});
}

TEST(CvaFile, MetadataMustNameAMetadataSet) {
  expect_refusals("CVA-D7",
                  {{listed("e", "metadata='l'"), "InstanceMetadataSet"}, {listed("e", "metadata='m'"), "\"m\""}});
}

TEST(CvaFile, ValuesMustNameTestsOrListsOfTheSameFile) {
  const RuleFolder folder;
  folder.write("inner.cva", cva_xml(listed("e")));
  expect_refusals(
      "CVA-D8",
      {{metadata_element("@v", "Version") + "<Contexts><Context address='e' values='m'/></Contexts>", "\"m\""},
       {std::string("<Include uri='inner.cva'/>").append(kContextForL), "in this file"}},
      folder);
}

TEST(CvaFile, ListsMustBeGenericodeCodeLists) {
  const RuleFolder folder;
  folder.write("l.csv", "code,name\r\nA,a\r\n");
  expect_refusals("CVA-D9",
                  {{list_element("uri='rules.cva'"), "not a usable genericode CodeList"},
                   {list_element("uri='l.gc' masqueradeUri='rules.cva'"), "masqueradeUri"},
                   {list_element("uri='l.csv'"), "it is CSV"},
                   {list_element("uri='sub\\l.gc'"), "separates folders"}},
                  folder);
}

TEST(CvaFile, AListWhoseCodesCannotBeFoundIsNotAnEmptyList) {
  const RuleFolder folder;
  folder.write("value.gc", replaced(list_xml({"A"}), "ColumnRef='code'", "ColumnRef='Code'"));
  folder.write("key.gc", replaced(list_xml({"A"}), "<ColumnRef Ref='code'", "<ColumnRef Ref='id'"));
  folder.write("row.gc", replaced(replaced(list_xml({"A"}), "<Row>", "<row>"), "</Row>", "</row>"));
  expect_refusals("CVA-D9",
                  {{list_element("uri='value.gc'"), "value.gc has a value in \"code\""},
                   {list_element("uri='key.gc'"), "key.gc has a value in \"id\""},
                   {list_element("uri='row.gc'"), "has row where its rows should be"}},
                  folder);
}

TEST(CvaFile, AbsoluteUrisMustNotBeRelative) {
  expect_refusals(
      "CVA-D10",
      {{tested("e", "1", "<Message useUri='short'/>"), "useUri"},
       {list_element("uri='l.gc'", "<Identification><CanonicalUri>l</CanonicalUri></Identification>"), "CanonicalUri"},
       {list_element("uri='l.gc'", "<Identification><CanonicalVersionUri>l/1</CanonicalVersionUri></Identification>"),
        "relative"}});
}

TEST(CvaFile, LocationUrisAreComparedAsTextAndNeverOpened) {
  const RuleFolder folder;
  const std::string body =
      list_element("uri='l.gc'", "<Identification><LocationUri>gone.gc</LocationUri></Identification>") +
      metadata_element("@u", "LocationUri") + "<Contexts><Context address='e' values='l' metadata='m'/></Contexts>";
  EXPECT_EQ(finding_paths(folder.check(body, "<r><e u='gone.gc'>A</e><e u='./gone.gc'>A</e></r>")), Strings{"/r/e[2]"});
}

TEST(CvaFile, AddressesMustBePatterns) {
  expect_refusals("CVA-D12",
                  {{listed(""), "is empty"},
                   {listed("a/"), "needs a name"},
                   {listed("a |"), "needs a name"},
                   {listed("../a"), "not an XSLT 1.0 pattern"},
                   {listed("ancestor::a"), "not an XSLT 1.0 pattern"},
                   {listed("a = 1"), "not an XSLT 1.0 pattern"},
                   {listed("a[]"), "empty predicate"},
                   {listed("a[1"), "does not close"},
                   {listed("a]"), "stray"},
                   {listed("q:a"), "--ns q=URI"},
                   {listed("*:a"), "is not XPath 1.0"},
                   {listed("key('k', 'v')"), "key()"},
                   {listed("a[. = current()]"), "current()"},
                   {metadata_element("@", "Version"), "not valid XPath"},
                   {tested("e", "1", "<Message><sch:value-of select='upper-case(.)'/></Message>"), "upper-case()"}});
}

TEST(CvaFile, TestsMustBeXPathThatWeCanRun) {
  expect_refusals("CVA-D13", {{tested("e", "1 +"), "not valid XPath"},
                              {tested("e", ". eq 1"), "XPath 2.0"},
                              {tested("e", "true() or matches(., 'a')"), "calls matches(), which xhe lacks"},
                              {tested("e", "document('l.gc')"), "document()"},
                              {tested("e", "p:f(.)"), "p:f()"},
                              {tested("e", "a[contains(.)]"), "too few"},
                              {tested("e", "not(1, 2)"), "too many"},
                              {tested("e", "$limit > 1"), "$limit"},
                              {tested("e", "'a"), "closing quote"},
                              {tested("e", "count(1)"), "cannot be evaluated"},
                              {tested("e", "1) or (1"), "stray"},
                              {tested("e", std::string(100, '(') + "1" + std::string(100, ')')), "levels deep"}});
}

TEST(CvaFile, NamesMustBeUnprefixedXmlNames) {
  expect_refusals("CVA-D14", {{"", "name=", "name='two words'"},
                              {"", "queryBinding=", "name='t' queryBinding='a:b'"},
                              {list_element("uri='l.gc' key='1'"), "key="},
                              {listed("e", "mark=''"), "mark="}});
}

TEST(CvaFile, AnotherQueryBindingIsRefusedByName) {
  expect_refusals("CVA-A2",
                  {{"", "\"xslt2\"", "name='t' queryBinding='xslt2'"}, {"", "\"stx\"", "name='t' queryBinding='stx'"}});
  EXPECT_EQ(RuleFolder().refusal(cva_xml("", "name='t' queryBinding='xslt'")).message, "");
}

TEST(CvaFile, GivenPrefixesServeOnlyWhereTheFileDeclaresNone) {
  const RuleFolder folder;
  const cva::ValueRules rules = folder.load(listed("p:e | q:e"), {.namespaces = {{"p", "urn:other"}, {"q", "urn:q"}}});
  EXPECT_EQ(finding_paths(check_values(rules, "<r><e xmlns='urn:p'/><e xmlns='urn:other'/><e xmlns='urn:q'/></r>")),
            (Strings{"/r/e[1]", "/r/e[3]"}));
}

TEST(CvaFile, RelativeUrisFollowEveryXmlBase) {
  const RuleFolder folder;
  folder.write("a b/é/c/l.gc", list_xml({"deep"}));
  folder.write("a b/in/inner.cva", cva_xml(replaced(listed("f"), "l.gc", "../../l.gc")));
  const std::string body =
      "<Include xml:base='in/' uri='inner.cva'/><ValueLists xml:base='é/ignored'>"
      "<ValueList xml:id='l' xml:base='c/' uri='l.gc'/></ValueLists>" +
      std::string(kContextForL);
  const auto rules =
      cva::ValueRules::load(Source::file(folder.write("r.cva", cva_xml(body, "name='t' xml:base='a%20b/'"))));
  EXPECT_EQ(finding_paths(check_values(rules, "<r><e>deep</e><e>A</e><f>A</f><f>deep</f></r>")),
            (Strings{"/r/e[2]", "/r/f[2]"}));
}

TEST(CvaFile, RemoteUrisResolveThroughACatalog) {
  const RuleFolder folder;
  const std::string catalog = folder.write("catalog.xml",
                                           "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'><uri "
                                           "name='https://example.com/l' uri='l.gc'/></catalog>");
  const auto rules =
      folder.load(replaced(listed("e"), "l.gc", "https://example.com/l"), {cva::Catalog::load({catalog})});
  EXPECT_EQ(finding_paths(check_values(rules, "<r><e>A</e><e>Z</e></r>")), Strings{"/r/e[2]"});
}

}  // namespace
}  // namespace xhe::test
