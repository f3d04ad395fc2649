#include <fmt/format.h>

#include <thread>

#include "tests/support/rules_support.h"
#include "tests/support/schematron_support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

TEST(SchematronLanguage, AFindingHasTheIdTheMessageThePlaceAndThePath) {
  const std::string body =
      sch_rule("p:e", sch_assert("@n > 0", "id='N-1'", "<name/> has\n <emph><value-of select='@n'/></emph>.") +
                          "<report test='@n = 2'/>");
  const Report report = sch_check(sch_xml(body), "<r xmlns:q='urn:p'>\n <q:e n='0'/>\n <q:e n='2'/><e/></r>");
  EXPECT_EQ(rules(report), (Strings{"N-1", "SCH"}));
  EXPECT_EQ(sch_messages(report), (Strings{"q:e has 0.", "the test \"@n = 2\" is true"}));
  EXPECT_EQ(finding_paths(report), (Strings{"/r/e[1]", "/r/e[2]"}));
  EXPECT_EQ(report.findings().at(1).position, (Position{3, 2}));
  EXPECT_EQ(report.errors(), 2U);
}

TEST(SchematronLanguage, InEachPatternOnlyTheFirstRuleThatMatchesFires) {
  const Report report = sch_check(sch_xml("<pattern><rule context='*[@a]'><assert id='1' test='false()'/></rule>"
                                          "<rule context='e | r/e'><assert id='2' test='false()'/></rule>"
                                          "<rule context='*'/><rule context='r'><assert id='3' test='false()'/></rule>"
                                          "</pattern>" +
                                          sch_rule("e", sch_assert("false()", "id='4'"))),
                                  "<r><e a=''/><e/></r>");
  EXPECT_EQ(rules(report), (Strings{"1", "4", "2", "4"}));
}

TEST(SchematronLanguage, AContextMayBeAnyKindOfNodeOrPattern) {
  const std::vector<std::pair<std::string, Strings>> cases{{"/", {"tuv"}},
                                                           {"/r/e", {"u", "v"}},
                                                           {"/e", {}},
                                                           {"//e[2]", {"v"}},
                                                           {"@*", {"1", "2"}},
                                                           {"e/@a", {"2"}},
                                                           {"text()", {"t", "u", "v"}},
                                                           {"comment()", {"c"}},
                                                           {"processing-instruction('i')", {"d"}},
                                                           {"r/node()[1]", {"t"}},
                                                           {"e[last()]", {"v"}},
                                                           {"r[@a = 1]//text()[. = 'u']", {"u"}},
                                                           {"r[@a = 2]/e", {}},
                                                           {"*:e[not(@a)][1]", {"v"}},
                                                           {"e[. = current()/../e[1]]", {"u"}}};
  for (const auto& [context, values] : cases) {
    const std::string schema = sch_xml(sch_rule(context, "<report test='1'><value-of select='.'/></report>"));
    EXPECT_EQ(sch_messages(sch_check(schema, "<r a='1'>t<!--c--><?i d?><?j e?><e a='2'>u</e><e>v</e></r>")), values)
        << context;
  }
}

TEST(SchematronLanguage, AFlagOrRoleOfWarningOrInfoMakesAWarning) {
  for (const char* label : {"flag='warning'", "role='warning'", "flag='info'", "role='INFO'", "role='WARN'"}) {
    const Report report = sch_check(sch_xml(sch_rule("r", sch_assert("false()", label))), "<r/>");
    EXPECT_TRUE(report.valid()) << label;
    EXPECT_EQ(report.warnings(), 1U) << label;
  }
  const Report inherited = sch_check(sch_xml("<pattern><rule context='r' role='warning'><assert test='0'/>"
                                             "<assert test='0' flag='fatal'/></rule></pattern>"),
                                     "<r/>");
  EXPECT_EQ(inherited.warnings(), 1U);
  EXPECT_EQ(inherited.errors(), 1U);
}

TEST(SchematronLanguage, VariablesOfARuleFollowItsNodeAndOthersTheRoot) {
  const std::string schema = sch_xml(
      "<let name='twice' value='$total * 2'/><let name='total' value='count(r/e)'/><let name='n' value='0'/>"
      "<pattern><let name='own' value='name(*)'/><rule context='e[$total = 2]'><let name='n' value='$n + @n'/>"
      "<let name='same' value='../e[@n = $n]'/><report test='$same is .'>"
      "<value-of select=\"concat($own, $n, $twice, position(), last())\"/></report></rule></pattern>"
      "<pattern><rule context='r'><report test='1'><value-of select='$own'/></report></rule></pattern>");
  EXPECT_EQ(sch_messages(sch_check(schema, "<r> <e n='5'/> <e n='6'/> </r>")), (Strings{"r", "r5412", "r6422"}));
}

TEST(SchematronLanguage, APhaseChoosesPatternsAndGivesVariables) {
  const std::string schema = sch_xml(
      "<phase id='one'><let name='v' value='1'/><active pattern='a'/></phase>"
      "<phase id='two'><let name='v' value='2'/><active pattern='a'/><active pattern='b'/></phase>"
      "<pattern id='a'><rule context='r'><report test='1'><value-of select='$v'/></report></rule></pattern>"
      "<pattern id='b'><rule context='r'><report test='1'>b</report></rule></pattern>",
      "defaultPhase='one'");
  const auto in_phase = [&](const std::string& text, const std::string& phase) {
    return sch_messages(sch_check(cva::Schematron::load(Source::bytes(text), {.phase = phase}), "<r/>"));
  };
  EXPECT_EQ(in_phase(schema, ""), Strings{"1"});
  EXPECT_EQ(in_phase(schema, "#DEFAULT"), Strings{"1"});
  EXPECT_EQ(in_phase(schema, "two"), (Strings{"2", "b"}));
  EXPECT_EQ(in_phase(replaced(schema, "$v", "0"), "#ALL"), (Strings{"0", "b"}));
  EXPECT_THROW(in_phase(schema, "three"), UsageError);
}

TEST(SchematronLanguage, AnAbstractPatternIsCompiledOnlyOnceItIsFilledIn) {
  const std::string schema = sch_xml(
      "<pattern abstract='true' id='unused'><rule context='$x'><assert test='a not null'/></rule></pattern>"
      "<pattern is-a='most'><param name='at' value='e'/><param name='at2' value='3'/></pattern>"
      "<pattern is-a='most'><param name='at' value='f'/><param name='at2' value='1'/></pattern>"
      "<pattern abstract='true' id='most'><rule context='$at'><let name='atom' value='string-length()'/>"
      "<assert test='$atom le $at2'>$at is longer than $at2. $ $other</assert></rule></pattern>");
  EXPECT_EQ(sch_messages(sch_check(schema, "<r><e>ab</e><f>ab</f></r>")), Strings{"f is longer than 1. $ $other"});
}

TEST(SchematronLanguage, ARuleExtendsAbstractRules) {
  const std::string schema = sch_xml(
      "<pattern><rule context='e'><extends rule='outer'/><assert id='own' test='$v = 0'/></rule>"
      "<rule abstract='true' id='outer'><extends rule='inner'/><let name='v' value='1'/></rule>"
      "<rule abstract='true' id='inner'><assert id='inner' test='@a'/></rule></pattern>");
  EXPECT_EQ(rules(sch_check(schema, "<r><e/></r>")), (Strings{"inner", "own"}));
}

TEST(SchematronLanguage, IncludeAndExtendsStartFromTheFileThatHoldsThem) {
  const Scratch scratch;
  const std::string ns = " xmlns='http://purl.oclc.org/dsdl/schematron'";
  scratch.write("sub/pattern.sch",
                "<pattern" + ns + "><rule context='r'><extends href='more/rule.sch'/></rule></pattern>");
  scratch.write("sub/more/rule.sch",
                "<rule" + ns + "><include href='../../library.sch#b'/><assert id='c' test='0'/></rule>");
  scratch.write("library.sch", sch_xml(sch_rule("/", sch_assert("0", "id='a'") + sch_assert("0", "id='b'"))));
  const std::string main = scratch.write("main.sch", sch_xml("<include href='sub/pattern.sch'/>"));
  EXPECT_EQ(rules(sch_check(cva::Schematron::load(Source::file(main)), "<r/>")), (Strings{"b", "c"}));
}

TEST(SchematronLanguage, DiagnosticsFollowTheMessageAndSeeTheRulesVariables) {
  const std::string schema = sch_xml(
      sch_rule("r", "<let name='v' value='@a'/>" + sch_assert("0", "diagnostics='d1 d2'", "<name path='@a'/>.")) +
      "<diagnostics><diagnostic id='d2'>Two.</diagnostic>"
      "<diagnostic id='d1'>It is <value-of select='$v'/>.</diagnostic></diagnostics>");
  EXPECT_EQ(sch_messages(sch_check(schema, "<r a='7'/>")), Strings{"7. It is 7. Two."});
}

TEST(SchematronLanguage, ASubjectMovesTheFinding) {
  const std::string schema =
      sch_xml(sch_rule("r", sch_assert("0", "subject='e/@a'") + sch_assert("0", "subject='none'")));
  EXPECT_EQ(finding_paths(sch_check(schema, "<r><e a=''/></r>")), (Strings{"/r", "/r/e/@a"}));
}

TEST(SchematronLanguage, KeysFindNodesByTheirValues) {
  for (const char* binding : {"queryBinding='xslt2'", ""}) {
    const std::string schema = sch_xml(
        "<xsl:key name='k' match='e' use='@id'/><xsl:key name='k' match='f/@id' use='.'/>"
        "<xsl:key name='all' match='*'><xsl:text>it's</xsl:text></xsl:key>" +
            sch_rule("g", "<report test='1'><value-of select=\"count(key('k', @to))\"/></report>") +
            sch_rule("/", sch_assert("count(key('all', \"it's\")) = 7 and count(key('k', //@to)) = 3")),
        binding);
    EXPECT_EQ(
        sch_messages(sch_check(schema, "<r><e id='a'/><f id='a'/><e id='b'/><g to='a'/><g to='b'/><g to='c'/></r>")),
        (Strings{"2", "1", "0"}));
  }
}

TEST(SchematronLanguage, ADynamicErrorIsAnErrorOfTheDocumentAndTheOtherRulesStillRun) {
  const std::string schema =
      sch_xml(sch_rule("r", sch_assert("e eq 'a'", "id='one' flag='warning'") + "<report id='two' test='e > 1'/>" +
                                sch_assert("0", "id='three'", "<value-of select='string(e)'/>")));
  const Report report = sch_check(schema, "<r><e>a</e><e>b</e></r>");
  EXPECT_EQ(rules(report), (Strings{"one", "two", "three"}));
  EXPECT_EQ(report.errors(), 3U);
  EXPECT_FALSE(report.failed());
  EXPECT_TRUE(contains(report.findings().at(0).message, "2 nodes where XPath 2.0 allows only one (XPTY0004)"));
  EXPECT_TRUE(contains(report.findings().at(1).message, "\"a\" is not a number (FORG0001)"));
}

TEST(SchematronLanguage, AContextThatCannotBeEvaluatedDoesNotMatchAndIsAWarning) {
  const std::string schema = sch_xml(sch_rule("r/e[. > 1]", sch_assert("0", "id='big'")));
  const Report report = sch_check(schema, "<r><f><e>w</e></f><e>x</e><e>y</e><e>2</e></r>");
  EXPECT_EQ(rules(report), (Strings{"SCH-CONTEXT", "big"}));
  EXPECT_EQ(finding_paths(report), (Strings{"/r/e[1]", "/r/e[3]"}));
  EXPECT_EQ(report.warnings(), 1U);
}

TEST(SchematronLanguage, ASchemaThatMatchesNothingSaysSo) {
  const std::string schema = sch_xml(sch_rule("p:r", sch_assert("1")));
  const Report unmatched = sch_check(schema, "<r/>");
  EXPECT_TRUE(is_valid(unmatched));
  EXPECT_TRUE(contains(unmatched.notes.at(0), "checked nothing"));
  EXPECT_EQ(sch_check(schema, "<r xmlns='urn:p'/>").notes, Strings{});
}

TEST(SchematronLanguage, AnEmptyPhaseOrRulesWithNoAssertionsSaySo) {
  const std::string phased = replaced(sch_xml("<phase id='none'/>" + sch_rule("r", sch_assert("0"))), "<schema ",
                                      "<schema defaultPhase='none' ");
  for (const std::string& schema : {phased, sch_xml(sch_rule("r", ""))}) {
    const Report report = sch_check(schema, "<r/>");
    EXPECT_TRUE(is_valid(report));
    ASSERT_EQ(report.notes.size(), 1U) << schema;
    EXPECT_TRUE(contains(report.notes[0], "checked nothing"));
  }
}

TEST(SchematronLanguage, OneSchemaServesManyThreads) {
  const cva::Schematron schematron = cva::Schematron::load(
      Source::bytes(sch_xml("<let name='n' value='r/@n'/>" +
                            sch_rule("e", "<report test=\"matches(., '^x+$')\"><value-of select='$n'/></report>"))));
  std::vector<std::jthread> threads;
  threads.reserve(4);
  for (int i = 0; i < 4; ++i) {
    threads.emplace_back([&schematron, i] {
      for (int run = 0; run < 20; ++run) {
        EXPECT_EQ(sch_messages(sch_check(schematron, fmt::format("<r n='{}'><e>xx</e><e/></r>", i))),
                  Strings{std::to_string(i)});
      }
    });
  }
}

}  // namespace
}  // namespace xhe::test
