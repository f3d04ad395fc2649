#include <fmt/format.h>
#include <libxml/parser.h>
#include <libxml/xpathInternals.h>

#include <algorithm>
#include <random>

#include "base/src/xml/libxml.h"
#include "tests/support/rules_support.h"

namespace xhe::test {
namespace {

/// Makes documents and patterns over a few names, so that they often meet.
class PatternDice {
 public:
  std::string document() { return "<a xmlns:p='urn:p'>" + content(4) + "</a>"; }

  std::string path() {
    std::string text = pick({"", "", "", "/", "//"});
    for (auto steps = random_() % 3; steps > 0; --steps) text += element_step() + pick({"/", "/", "//", " / "});
    return text +
           (random_() % 3 != 0 ? element_step() : pick({"@v", "@*", "@p:v", "attribute::v[. = 1]", "@v[../@p:v]"}));
  }

 private:
  std::string pick(const Strings& choices) { return choices[random_() % choices.size()]; }

  std::string element_step() {
    std::string step = pick({"a", "a", "b", "p:a", "*", "p:*", "child::b"});
    if (random_() % 2 == 0) return step;
    step += pick(
        {"[@v]", "[@v = 1]", "[not(@p:v)]", "[2]", "[last()]", "[b]", "[@v + 0]", "[. = 'x']", "[../@v]", "[/a/b]"});
    return step + pick({"", "", "[1]", "[@v != 2]"});
  }

  std::string content(int depth) {
    std::string text;
    for (auto count = depth == 0 ? 0 : random_() % 4 + 1; count > 0; --count) {
      const std::string name = pick({"a", "b", "p:a"});
      const std::string attributes = pick({"", " v='1'", " v='2'", " v='1' p:v='1'"});
      text += pick({"", "", "x", "<!--c-->"});
      text += fmt::format("<{0}{1}>{2}</{0}>", name, attributes, content(static_cast<int>(random_() % depth)));
    }
    return text;
  }

  std::mt19937 random_{20260131};
};

std::string path_in_libxml(const xmlNode* node) {
  using detail::xml::from_libxml;
  if (node->type == XML_DOCUMENT_NODE) return "";
  const std::string_view name = from_libxml(node->name);
  if (node->type == XML_ATTRIBUTE_NODE) return fmt::format("{}/@{}", path_in_libxml(node->parent), name);
  int count = 0;
  int ordinal = 0;
  for (const xmlNode* sibling = node->parent->children; sibling != nullptr; sibling = sibling->next) {
    if (sibling->type == XML_ELEMENT_NODE && from_libxml(sibling->name) == name) ++count;
    if (sibling == node) ordinal = count;
  }
  return fmt::format("{}/{}{}", path_in_libxml(node->parent), name, count > 1 ? fmt::format("[{}]", ordinal) : "");
}

/// What libxml2 selects in a tree from its own parser.
Strings selected_by_libxml(const std::string& document, const std::string& expression) {
  using detail::xml::Libxml;
  using detail::xml::to_libxml;
  const Libxml<xmlDoc> tree(xmlReadDoc(to_libxml(document), nullptr, nullptr, XML_PARSE_NONET));
  const Libxml<xmlXPathContext> context(xmlXPathNewContext(tree.get()));
  xmlXPathRegisterNs(context.get(), to_libxml("p"), to_libxml("urn:p"));
  const Libxml<xmlXPathObject> result(xmlXPathEval(to_libxml(expression), context.get()));
  Strings paths(xmlXPathNodeSetGetLength(result->nodesetval));
  for (std::size_t i = 0; i < paths.size(); ++i) paths[i] = path_in_libxml(result->nodesetval->nodeTab[i]);
  std::ranges::sort(paths);
  return paths;
}

TEST(Pattern, MatchesWhatTheSameExpressionSelectsFromSomeAncestor) {
  PatternDice dice;
  std::size_t matches = 0;
  for (int round = 0; round < 500; ++round) {
    const std::string first = dice.path();
    const std::string second = round % 3 == 0 ? dice.path() : first;
    const std::string document = dice.document();
    const auto anywhere = [](const std::string& path) { return path.starts_with('/') ? path : "//" + path; };
    const auto rules =
        cva::ValueRules::load(Source::bytes(cva_xml(tested(fmt::format("{} | {}", first, second), "false()"))));
    Strings found = finding_paths(check_values(rules, document));
    std::ranges::sort(found);
    ASSERT_EQ(found, selected_by_libxml(document, fmt::format("({} | {})", anywhere(first), anywhere(second))))
        << first << " | " << second << "\n"
        << document;
    matches += found.size();
  }
  EXPECT_GT(matches, 500U);
}

TEST(Pattern, MatchesOtherKindsOfNode) {
  const RuleFolder folder;
  const std::vector<std::pair<std::string, Strings>> cases{{"/", {"/"}},
                                                           {"e/text()", {"/r/e"}},
                                                           {"comment()", {"/r"}},
                                                           {"processing-instruction('go')", {"/r/f"}},
                                                           {"processing-instruction('stop')", {}},
                                                           {"r/node()[2]", {"/r/e"}},
                                                           {"@node()", {"/r/e/@a"}},
                                                           {"div | and/or", {"/r/div"}}};
  for (const auto& [address, paths] : cases) {
    const Report report =
        folder.check(tested(address, "false()"), "<r><!--c--><e a='1'>t</e><f><?go on?></f><div/></r>");
    EXPECT_EQ(finding_paths(report), paths) << address;
  }
}

}  // namespace
}  // namespace xhe::test
