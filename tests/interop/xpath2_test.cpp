#include <fmt/format.h>

#include <map>
#include <random>

#include "base/src/words.h"
#include "tests/support/saxon.h"
#include "tests/support/schematron_support.h"

// Each accepted piece of XPath 2.0 is held to Saxon's value.

namespace xhe::test {
namespace {

/// `none` is missing, `many` and `nums` are repeated, and the others are single.
constexpr const char* kOperandDocument =
    "<r a='7' xml:lang='sv-SE' xmlns:q='urn:p'><ten>10</ten><nine> 9.0 </nine><word>Straße \U0001F600</word><blank/>"
    "<yes>true</yes><many>b</many><many>10</many><nums>1</nums><nums>2.5e0</nums><nums>-4</nums><inf>-INF</inf>"
    "<uri> urn:p </uri><q:n>1</q:n><!--5--><?pi 6?>"
    "<t i='1'>a<t i='2'><u i='3'>b</u>c<u i='4'/></t>d<u i='5'>e<t i='6'>f</t></u>g</t></r>";

/// Every way to fill the `%` of each form.
Strings filled_forms(const Strings& forms, const Strings& operands) {
  Strings all;
  for (const std::string& form : forms) {
    if (form.find('%') == std::string::npos) {
      all.push_back(form);
      continue;
    }
    Strings more(operands.size());
    for (std::size_t i = 0; i < operands.size(); ++i) more[i] = replaced(form, "%", operands[i]);
    more = filled_forms(more, operands);
    all.insert(all.end(), more.begin(), more.end());
  }
  return all;
}

Strings infix_forms(std::string_view operators) {
  const std::vector<std::string_view> names = detail::words_of(operators);
  Strings forms(names.size());
  for (std::size_t i = 0; i < names.size(); ++i) forms[i] = fmt::format("% {} %", names[i]);
  return forms;
}

/// A type error that Saxon meets on a value is ours when the schema loads, so Saxon misses it only on an empty operand.
void expect_saxons_values(const Strings& expressions, std::size_t fewest_values, std::size_t most_refused = 0) {
  const Strings theirs = saxon_values(kOperandDocument, expressions);
  ASSERT_EQ(theirs.size(), expressions.size());
  std::size_t values = 0;
  Strings refused;
  for (std::size_t i = 0; i < expressions.size(); ++i) {
    const std::string ours = sch_value(expressions[i], kOperandDocument);
    const bool has_empty_operand = expressions[i].find("none") != std::string::npos;
    if (ours == "refused") refused.push_back(expressions[i]);
    if (ours == "refused" || (ours == "broken" && has_empty_operand)) continue;
    EXPECT_EQ("=" + (ours == "broken" ? "error" : ours) + "=", detail::collapsed("=" + theirs[i] + "="))
        << expressions[i];
    if (theirs[i] != "error") ++values;
  }
  EXPECT_GE(values, fewest_values);
  EXPECT_LE(refused.size(), most_refused) << detail::joined(refused, "\n");
}

void add_cases(Strings& all, const Strings& more) { all.insert(all.end(), more.begin(), more.end()); }

TEST(Xpath2AgainstSaxon, Comparisons) {
  Strings all =
      filled_forms(infix_forms("= != < >= eq le gt"), {"none", "ten", "nine", "many", "nums", "'9'", "10", "true()"});
  add_cases(all, filled_forms(infix_forms("<= > ne lt ge"), {"none", "ten", "nine", "nums", "9.0"}));
  add_cases(all,
            filled_forms(
                {"% = true()", "% > 4", "4.5e0 != %", "% = namespace-uri(*:n)", "% = ('b', '5')", "(1, 10) = %",
                 "% != ('10', '10')", "% < 'ｚ'", "% eq '5'", "(% eq '10') = false()", "not(% ne 'x')"},
                {"none", "yes", "blank", "inf", "word", "uri", "comment()", "processing-instruction()", "@a", "many"}));
  add_cases(all, filled_forms(infix_forms("is << >>"), {"none", "ten", "nine", "many", "@a"}));
  add_cases(all, {"'\U0001F600' > 'ｚ'", "number('x') != number('x')", "number('x') eq number('x')", "0.1 = 0.1e0",
                  "true() gt false()", "nums[. = (1, -4)][position() = (2, 3)]"});
  expect_saxons_values(all, 400);
}

TEST(Xpath2AgainstSaxon, Numbers) {
  Strings all =
      filled_forms(infix_forms("+ - * div idiv mod"), {"none", "nine", "nums", "word", "0", "(-7)", "0.1", "2e0"});
  add_cases(all, filled_forms({"-%", "+%", "abs(%)", "floor(%)", "ceiling(%)", "round(%)", "number(%)", "string(%)",
                               "count(%)", "boolean(%)", "exists(%)", "empty(%)"},
                              {"none", "nine", "nums", "word", "inf", "2.5", "(-2.5)", "(-0.4e0)", "0", "1e6",
                               "(none + 1)", "'1e2'"}));
  add_cases(all,
            filled_forms({"sum(%)", "min(%)", "max(%)", "avg(%)", "sum(%) + 0.1 + 0.2", "-sum(%)", "sum(%) * 1000000"},
                         {"none", "ten", "nums", "many", "inf"}));
  add_cases(all, filled_forms({"number('%')"},
                              {"", "+1", "1.", ".5", ".", "1e", "1d", "0x10", "INF", "+INF", "inf", "NaN", "1e400",
                               "-1e-400", "1 2", "0.30000000000000004", "123456789012345678", "0.000001", "1e-7"}));
  add_cases(all, {"0.1 + 0.2 = 0.3", "0.1e0 + 0.2 = 0.3", "1.10 * 3", "count(nums) * 0.1 = 0.3", "count(nums) div 8",
                  "1000000", "count(nums) mod 0.4", "10 idiv count(none)", "string-length(word) - 8.25", "ten * 1.1",
                  "ten div 3", "round(0.49999999999999994e0)", "number(true())", "- - 1", "1 - -1", "2*3+4 idiv 3"});
  // Those are the quotients by -7.
  expect_saxons_values(all, 400, 2);
}

TEST(Xpath2AgainstSaxon, FunctionsOnStrings) {
  Strings all =
      filled_forms({"string-length(%)", "concat('[', normalize-space(%), ']')", "upper-case(%)", "lower-case(%)",
                    "boolean(normalize-space(%))", "matches(%, '^$|0')", "replace(%, '.', '$0$0')", "lang(%)",
                    "substring(%, 2)", "substring('abcdefghijkl', %)", "substring(word, 2, %)",
                    "translate(%, 'a1ß', 'A')", "translate('b10', %, 'xy')", "string-join(nums, %)"},
                   {"none", "nine", "word", "blank", "many", "comment()", "'sv'", "7"});
  add_cases(all, filled_forms({"contains(%, %)", "starts-with(%, %)", "ends-with(%, %)", "substring-before(%, %)",
                               "substring-after(%, %)", "compare(%, %)", "codepoint-equal(%, %)", "concat(%, %)"},
                              {"none", "ten", "many", "'0'", "''"}));
  add_cases(all, filled_forms(
                     {"name(%)", "local-name(%)", "namespace-uri(%)", "string-join(%, '+')", "%",
                      "generate-id(%) = generate-id(*:n)"},
                     {"none", "*:n", "many", "@xml:lang", "processing-instruction('pi')", "comment()", "(/)", "()"}));
  add_cases(all,
            {"lower-case('ΟΔΟΣ İ')", "upper-case('ǆﬁı')", "'it''s \"so\"'", "1 (: a (: nested :) comment :) + 1",
             "substring('12345', 1.5, 2.6)", "substring('12345', 0e0 div 0, 3)", "substring('12345', -42, 1e0 div 0)",
             "concat(1.0, 1e0, true(), 1e-7)", "string-length()", "name()", "ten[number() = 10]"});
  expect_saxons_values(all, 250);
}

TEST(Xpath2AgainstSaxon, Paths) {
  Strings all;
  for (const char* axis : {"child", "descendant", "descendant-or-self", "parent", "ancestor", "ancestor-or-self",
                           "self", "following-sibling", "preceding-sibling", "following", "preceding"}) {
    for (const char* from : {"none/", "t/", "//u/", "t//", "t//text()/", "//u/@i/"}) {
      for (const char* test : {"*/@i", "*[1]/@i", "node()[last()]", "text()"}) {
        all.push_back(fmt::format("string-join({}{}::{}, ',')", from, axis, test));
      }
    }
  }
  add_cases(all, filled_forms(infix_forms("| union intersect except"), {"none", "ten", "*[. = '10']", "t//node()"}));
  add_cases(all, filled_forms({"(t//node())[%]", "t//u[%]/@i", "(//t | //text())[last() - %]"},
                              {"1", "2", "3", "4", "5", "1.5"}));
  add_cases(all, {"t/(u | t)/@i", "t//(u | text())", "count(//@*)", "count(/)", "count(//*:t)", "nums[2e0]",
                  "nums[none + 1]", "nums[. > 0][last()]", "nums['']", ".[@a]/@a", "nums[count(/r/many)]",
                  "count(div | mod | if)", "nums[. = /r/*:n]", "many[/r/ten = .]", "t//u[string(@i) = //t/@i]",
                  "nums[not(preceding-sibling::nums)]", "nums[following-sibling::nums]"});
  expect_saxons_values(all, 340);
}

TEST(Xpath2AgainstSaxon, RegularExpressions) {
  const Strings patterns{"^a.c$",
                         "c$",
                         "^b",
                         "^$",
                         "\\d",
                         "\\D",
                         "\\w",
                         "\\W",
                         "\\s",
                         "\\S",
                         "\\i",
                         "\\I",
                         "\\c",
                         "[^\\c]",
                         "\\p{Lu}",
                         "\\P{L}",
                         "\\p{IsBasicLatin}",
                         "\\P{IsGreek}",
                         "[a-z-[aeiou]]",
                         "[^0-9-[+-/]]",
                         "[k\\d]",
                         "[^k\\p{Ll}]",
                         "[-a]",
                         "[_-]",
                         "[+-/]",
                         "[\\^\\-\\]]",
                         "(a|b)\\1",
                         "(x)?\\1c",
                         "a{2,}?",
                         "(ab?){1,2}",
                         "a b [ ]",
                         "i",
                         "\\n",
                         "\\$",
                         "é|\U0001F600",
                         "(?:b)+",
                         "\\b",
                         "(?=a)",
                         "(?i)a",
                         "a*+",
                         "a{,2}",
                         "a{2,1}",
                         "[[:alpha:]]",
                         "[]",
                         "[b-a]",
                         "\\1(a)",
                         "\\x41",
                         "a)",
                         "(a",
                         "\\p{Xx}",
                         "\\Qa",
                         "{",
                         "]",
                         "\\/",
                         "\\0"};
  Strings all;
  for (const std::string& pattern : patterns) {
    for (const char* flags : {"", "i", "smx"}) {
      all.push_back(fmt::format("replace('aab AaB a\nc\nb k\u212A_-$٣λé\u00A0ıİ^]/\U0001F600 c\n', '{}', '<$0>', '{}')",
                                pattern, flags));
      all.push_back(fmt::format("concat(matches('a\nc\n', '{0}', '{1}'), matches('', '{0}', '{1}'))", pattern, flags));
    }
  }
  add_cases(all, filled_forms({"replace('abc', '(a)(x)?', '%')"}, {"$1$2$3", "$10", "\\$\\\\", "$", "\\n"}));
  add_cases(all, {"matches('a', 'a', 'g')", "matches('a\rb', 'a.b')", "matches('ab', concat('^a', 'b$'))"});
  expect_saxons_values(all, 200);
}

TEST(Xpath2AgainstSaxon, RandomRegularExpressions) {
  const Strings atoms{"a", "b", "c", ".", "[ab]", "[^a]", "\\w", "(a|bc)", "(ab|a)", "[a-c-[b]]"};
  const Strings quantifiers{"", "", "?", "*", "+", "{2}", "{1,2}", "+?"};
  std::mt19937 random(14);
  Strings all(200);
  for (std::string& expression : all) {
    std::string pattern = random() % 3 == 0 ? "^" : "";
    for (int i = 0; i < 3; ++i) {
      pattern += atoms[random() % atoms.size()];
      pattern += quantifiers[random() % quantifiers.size()];
    }
    if (random() % 3 == 0) pattern += '$';
    std::string text;
    for (auto size = random() % 8; size > 0; --size) text += "abc-"[random() % 4];
    expression = fmt::format("matches('{}', '{}')", text, pattern);
  }
  expect_saxons_values(all, 200);
}

/// Forms with `;` between them. In a branch, `%` and a letter stand for another expression of that type.
struct FormsOfType {
  std::string leaves;
  std::string branches;
};

/// B boolean, N number, S string, O at most one node, M any nodes, D nodes that hold numbers.
const std::map<char, FormsOfType> kFormsByType{
    {'B',
     {"true();false()",
      "not(%B);not(%M);boolean(%S);boolean(%N);(%B and %M);(%B or %B);(%N = %N);(%N < %N);(%D >= %N);(%D != %N);"
      "(%M = %M);(%M != %S);(%M < %S);(%S eq %S);(%S gt %S);(%N le %N);(%B = %B);boolean(%O eq %S);"
      "exists(%O is %O);boolean(%O << %O);(%M = (%S, %S));empty(%M);contains(%O, %S);starts-with(%S, %S);"
      "ends-with(%S, %O);matches(%S, '^[0-9]+$|b')"}},
    {'N',
     {"0;1;2;2.5;(-4);1e1;position();last()",
      "count(%M);number(%O);number(%S);number(%B);string-length(%S);sum(%D);(%N + %N);(%N - %N);(%N * %N);"
      "(%N div 2e0);(%N mod 3);(-%N);round(%N);floor(%N);ceiling(%N);abs(%N);number(max(%D));number(avg(%D) + %N)"}},
    {'S',
     {"'';'10';'b';' 9.0 ';name();string()",
      "string(%O);string(%N);string(%B);name(%O);local-name(%O);concat(%S, %N);concat(%O, %B);normalize-space(%O);"
      "upper-case(%S);substring(%S, %N);substring(%O, %N, %N);substring-after(%S, %S);substring-before(%O, %S);"
      "translate(%S, %S, %S);string-join(%M, %S);replace(%S, '(.)0', '$1$1')"}},
    {'O', {".;..;@i;/r/ten;/r/word;none", "(%M)[1];(%M)[last()];(%M)[%B][2];(%O)[%B]"}},
    {'M',
     {"*;node();@*;//u;//t/@i;/r/many;//text();ancestor::*;preceding-sibling::*",
      "%O;%D;(%M | %M);(%M except %M);(%M intersect %M);(%M)[%B];(%M)[%N];(%M)/*[%B];(%M)/ancestor-or-self::*[%N];"
      "(%M)/following-sibling::*[%B][1];(%M)/(%M)"}},
    {'D', {"/r/nums;/r/nine;//@i;/r/none", "(%D)[%B];(%D | %D)"}}};

std::string nested_expression(std::mt19937& random, char type, unsigned depth) {
  const FormsOfType& listed = kFormsByType.at(type);
  const Strings forms = fields_of(depth == 0 ? listed.leaves : listed.branches, ';');
  const std::string& form = forms[random() % forms.size()];
  std::string expression;
  for (std::size_t i = 0; i < form.size(); ++i) {
    expression += form[i] == '%' ? nested_expression(random, form[++i], static_cast<unsigned>(random() % depth))
                                 : std::string(1, form[i]);
  }
  return expression;
}

// With other seeds, about one expression in 3,000 meets a fault of Saxon 9.9: after `a[false()] intersect b`, or
// `except`, it finds no context item for a predicate.
TEST(Xpath2AgainstSaxon, RandomNestedExpressions) {
  std::mt19937 random(1);
  Strings all(1000);
  for (std::string& expression : all) expression = nested_expression(random, "BNSM"[random() % 4], 4);
  expect_saxons_values(all, 950);
}

}  // namespace
}  // namespace xhe::test
