#include "tests/support/schematron_support.h"

namespace xhe::test {
namespace {

constexpr const char* kQueried =
    "<r xmlns:q='urn:p'><ten>10</ten><nine>9</nine><e>1e2</e><no>false</no><m>a</m><m>b</m><t><u><v>1</v></u>2</t></r>";

TEST(SchematronQueries, EachBindingHasItsOwnMeaning) {
  struct Case {
    const char* expression;
    const char* xpath1;
    const char* xpath2;
  };
  for (const Case& one : std::vector<Case>{{"ten < nine", "false", "true"},
                                           {"ten < '9'", "false", "true"},
                                           {"0.1 + 0.2 = 0.3", "false", "true"},
                                           {"0.1 + 0.2", "0.30000000000000004", "0.3"},
                                           {"string(m)", "a", "error"},
                                           {"name(m)", "m", "error"},
                                           {"m", "a", "a b"},
                                           {"m > 1", "false", "error"},
                                           {"no = false()", "false", "true"},
                                           {"none = false()", "true", "false"},
                                           {"none + 1", "NaN", ""},
                                           {"number(e)", "NaN", "100"},
                                           {"ten * 1000000", "10000000", "1.0E7"},
                                           {"ten div 0", "Infinity", "INF"},
                                           {"1 div 0", "Infinity", "broken"},
                                           {"1 div 3", "0.3333333333333333", "refused"},
                                           {"'1' = 1", "true", "broken"},
                                           {"1 < 2 = true()", "true", "broken"},
                                           {"string-length(12)", "2", "broken"},
                                           {"sum(m)", "NaN", "error"},
                                           {"-ten | nine", "-10", "broken"},
                                           {"10000000000000001 = 10000000000000000", "true", "refused"},
                                           {"count(ten) * 999999999999999 * 10", "9999999999999990", "error"},
                                           {"count(*/namespace::q | namespace::q)", "8", "refused"},
                                           {"namespace::q", "urn:p", "refused"},
                                           {"count(//namespace::q/..)", "10", "refused"},
                                           {"format-number(1, '0')", "refused", "refused"},
                                           {"document('a.xml')", "refused", "refused"}}) {
    EXPECT_EQ(sch_value(one.expression, kQueried, "xslt"), one.xpath1) << one.expression;
    EXPECT_EQ(sch_value(one.expression, kQueried, "xslt2"), one.xpath2) << one.expression;
  }
}

TEST(SchematronQueries, Xpath1ComparesAndConvertsAsItsSpecificationSays) {
  for (const char* truth : {"m = 'b'",
                            "m != m",
                            "not(ten != ten)",
                            "not(none != 'a')",
                            "* > nine",
                            "not(m < m)",
                            "ten = 10.0",
                            "'10.0' = 10",
                            "true() = 'false'",
                            "true() > none",
                            "2 > true()",
                            "not('a' < 'b')",
                            "number(' -1.5 ') = -1.5",
                            "5 mod -2 = 1",
                            "round(-2.5) = -2",
                            "string(-0) = '0'",
                            "substring(12345, '2', ten) = '2345'",
                            "concat(1, m, true()) = '1atrue'",
                            "translate('bar', 'aba', 'XYZ') = 'YXr'",
                            "name((t//node())[2]) = 'v'",
                            "(t//node())[last()] = 2",
                            "boolean(*[last()][current()/m])",
                            "generate-id(m) = generate-id(m[1])"}) {
    EXPECT_EQ(sch_value(truth, kQueried, "xslt"), "true") << truth;
  }
}

TEST(SchematronQueries, APatternMayComeFromAVariableAndAFunctionMayHaveItsPrefix) {
  const std::string schema =
      sch_xml("<ns prefix='fn' uri='http://www.w3.org/2005/xpath-functions'/><let name='code' value=\"'[A-Z]{2}'\"/>" +
              sch_rule("e", sch_assert("fn:matches(., concat('^', $code, '$'))")));
  EXPECT_EQ(sch_check(schema, "<r><e>SE</e><e>SE\n</e><e>se</e></r>").errors(), 2U);
}

}  // namespace
}  // namespace xhe::test
