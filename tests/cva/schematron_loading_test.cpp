#include <fmt/format.h>

#include "tests/support/schematron_support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

TEST(SchematronLoading, ABrokenSchemaIsRefusedWithItsLine) {
  const std::string good = sch_rule("r", "");
  const std::vector<std::pair<std::string, std::string>> cases{
      {sch_rule("r", sch_assert("a b")), "needs an operator before \"b\""},
      {sch_rule("r", sch_assert("a[")), "ends where it needs a value"},
      {sch_rule("r", sch_assert("q:a")), "<ns prefix=\"q\""},
      {sch_rule("r", sch_assert("$v")), "uses $v"},
      {sch_rule("r", sch_assert("0", "", "<name path='$v'/>")), "uses $v"},
      {sch_rule("r[$v]", "<let name='v' value='1'/>"), "uses $v"},
      {sch_rule("r", sch_assert("contains(a)")), "too few"},
      {sch_rule("r", sch_assert("a eq 1")), "type error"},
      {sch_rule("r", sch_assert("key('k', 'v')")), "no <xsl:key> declares"},
      {sch_rule("r", sch_assert("matches(., '\\b')")), "no escape \\b"},
      {sch_rule("ancestor::r", ""), "not an XSLT pattern"},
      {sch_rule("r", "<assert/>"), "needs the attribute test"},
      {sch_rule("r", "<asert test='1'/>"), "<asert> cannot be in <rule>"},
      {sch_rule("r", "<assert xmlns='' test='1'/>"), "in no namespace"},
      {sch_rule("r", sch_assert("0", "diagnostics='d'")), "nothing with the id \"d\""},
      {sch_rule("r", "<let name='v' value='1'/><let name='v' value='1'/>"), "a second time"},
      {"<let name='v' value='1'/><pattern><let name='v' value='2'/></pattern>", "a second time"},
      {"<phase id='a'><let name='v' value='1'/><let name='v' value='1'/></phase>" + good, "a second time"},
      {"<let name='v' value='$w'/><let name='w' value='$v'/>" + good, "by means of itself"},
      {"<xsl:key name='k' match='r' use=\"key('k', .)\"/>" + good, "by means of itself"},
      {"<pattern><rule abstract='true' id='a'/></pattern>" + sch_rule("r", "<extends rule='a'/>"), "no abstract rule"},
      {"<pattern><rule/></pattern>", "needs the attribute context"},
      {"<pattern is-a='a'/>", "no abstract pattern \"a\""},
      {"<phase id='a'><active pattern='b'/></phase>" + good, "no pattern \"b\""},
      {"<ns prefix='p' uri='urn:other'/>" + good, "two namespaces"},
      {"<include href='missing.sch'/>", "there is no file"},
      {"<include href='https://rules.invalid/a.sch'/>", "never uses the network"}};
  for (const auto& [body, cause] : cases) {
    const Finding refusal = sch_refusal(sch_xml(body));
    EXPECT_EQ(refusal.rule, "SCH-SCHEMA") << body;
    EXPECT_EQ(refusal.position.line, 2U) << body;
    EXPECT_TRUE(contains(refusal.message, cause));
  }
}

TEST(SchematronLoading, WhatWouldCheckNothingIsRefused) {
  EXPECT_TRUE(contains(sch_refusal(sch_xml("")).message, "no pattern"));
  EXPECT_TRUE(
      contains(sch_refusal("<schema xmlns='http://www.ascc.net/xml/schematron'/>").message, "not an ISO Schematron"));
  EXPECT_TRUE(contains(sch_refusal(sch_xml(sch_rule("r", ""), "defaultPhase='a'")).message, "no such phase"));
  EXPECT_EQ(sch_refusal("<schema").rule, "XML");
}

TEST(SchematronLoading, AllThatIsLackingIsNamedAtOnce) {
  const Finding refusal = sch_refusal(sch_xml(
      "<xsl:function name='p:f'/><let name='tree'><p/></let>\n"
      "<phase id='none'/><pattern documents='@href'/>\n" +
          sch_rule("r", sch_assert("every $i in tokenize(., ' ') satisfies xs:date($i) lt current-date()") +
                            sch_assert("if (a castable as xs:integer) then 1 to 3 else (for $i in a return (a, b))") +
                            sch_assert("some $i in document(@href) satisfies $i instance of element(a)*") +
                            sch_assert("count(a) div 3 = a/string() or matches(., @pattern) or doc('a') or $tree/p")),
      "queryBinding='xslt2' defaultPhase='none'"));
  EXPECT_EQ(refusal.rule, "SCH-UNSUPPORTED");
  for (const char* name :
       {"<xsl:function> (line 2)", "<let> with content", "subordinate documents", "\"every\" (line 4)", "tokenize()",
        "xs:date()", "current-date()", "\"if\"", "\"castable as\"", "\"to\"", "\"for\"", "a sequence", "\"some\"",
        "document()", "\"instance of\"", "\"div\"", "a step that gives values", "not fixed text", "doc()"}) {
    EXPECT_TRUE(contains(refusal.message, name));
  }
}

TEST(SchematronLoading, OtherQueryBindingsAreRefusedByName) {
  EXPECT_TRUE(contains(sch_refusal(sch_xml(sch_rule("r", ""), "queryBinding='xslt3'")).message, "binding \"xslt3\""));
}

TEST(SchematronLoading, Xpath2UnderTheBindingXsltSaysWhatToDo) {
  for (const char* test : {"exists(a)", "a eq 'b'", "matches(a, 'b')", "*:a", "1e3", "a = (1, 2)"}) {
    EXPECT_TRUE(contains(sch_refusal(sch_xml(sch_rule("r", sch_assert(test)), "")).message, "queryBinding=\"xslt2\""));
  }
}

TEST(SchematronLoading, AFaultInAnIncludedFileNamesThatFile) {
  const Scratch scratch;
  scratch.write("part.sch",
                "\n\n<pattern xmlns='http://purl.oclc.org/dsdl/schematron'>\n<rule context='1'/></pattern>");
  try {
    cva::Schematron::load(Source::file(scratch.write("main.sch", sch_xml("<include href='part.sch'/>"))));
    ADD_FAILURE() << "it loaded";
  } catch (const Error& error) {
    EXPECT_TRUE(contains(error.what(), "part.sch:4:1"));
  }
}

TEST(SchematronLoading, CyclesAndRunawayExpansionAreRefused) {
  EXPECT_EQ(sch_refusal(sch_xml("<include id='i' href='#i'/>")).rule, "LIMIT");
  const auto extending = [](const std::string& rules) {
    return sch_refusal(sch_xml("<pattern><rule context='r'><extends rule='0'/></rule>" + rules + "</pattern>"));
  };
  EXPECT_TRUE(contains(extending("<rule abstract='true' id='0'><extends rule='0'/></rule>").message, "back to itself"));
  std::string doubling;
  for (int i = 0; i < 30; ++i) {
    doubling +=
        fmt::format("<rule abstract='true' id='{0}'><extends rule='{1}'/><extends rule='{1}'/></rule>", i, i + 1);
  }
  doubling += "<rule abstract='true' id='30'>" + sch_assert("1", "", std::string(100'000, 'x')) + "</rule>";
  EXPECT_TRUE(contains(extending(doubling).message, "larger than"));
}

TEST(SchematronLoading, DeepExpressionsAndLongChainsOfVariablesAreRefused) {
  const std::string deep = std::string(5000, '(') + "1" + std::string(5000, ')');
  EXPECT_TRUE(contains(sch_refusal(sch_xml(sch_rule("r", sch_assert(deep)))).message, "levels deep"));
  std::string lets = "<let name='v0' value='.'/>";
  for (int i = 1; i < 100; ++i) lets += fmt::format("<let name='v{}' value='$v{}'/>", i, i - 1);
  EXPECT_TRUE(contains(sch_refusal(sch_xml(sch_rule("r", lets))).message, "one by another"));
}

TEST(SchematronLoading, ALongListOfAlternativesLoadsAndRuns) {
  std::string comparisons = ". = 'c0'";
  std::string alternatives = "c0";
  for (int i = 1; i < 1500; ++i) {
    comparisons += fmt::format(" or . = 'c{}'", i);
    alternatives += fmt::format("|c{}", i);
  }
  const std::string schema =
      sch_xml(sch_rule("e", sch_assert(comparisons) + sch_assert("matches(., '^(" + alternatives + ")$')")));
  EXPECT_EQ(sch_check(schema, "<r><e>c1499</e><e>c1500</e></r>").errors(), 2U);
}

}  // namespace
}  // namespace xhe::test
