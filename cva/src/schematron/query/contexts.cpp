#include <algorithm>

#include "cva/src/schematron/query/translator.h"

namespace xhe::cva::schematron {
namespace {

constexpr const char* kNoPattern =
    "is not an XSLT pattern: outside square brackets it may hold only child and attribute steps, \"/\", \"//\" and "
    "\"|\"";

xpath::NodeKind kind_matched_by(const Syntax& step) {
  using enum xpath::NodeKind;
  if (step.axis == "attribute") return attribute;
  if (!step.tests_kind) return element;
  if (step.text == "text") return text;
  if (step.text == "comment") return comment;
  return step.text == "node" ? any_child : instruction;
}

bool calls_current(const Syntax& syntax) {
  return (syntax.kind == Syntax::Kind::call && syntax.text.substr(syntax.text.find(':') + 1) == "current") ||
         std::ranges::any_of(syntax.operands, calls_current);
}

}  // namespace

std::vector<xpath::PatternPath> Translator::as_pattern() {
  if (!is_xpath2() && calls_current(syntax_)) mistyped("calls current(), which a pattern may not (XSLT 1.0, 12.4)");
  std::vector<xpath::PatternPath> alternatives;
  if (syntax_.is(Kind::operation, "|")) {
    alternatives.reserve(syntax_.operands.size());
    for (const Syntax& operand : syntax_.operands) alternatives.push_back(pattern_path(operand));
  } else {
    alternatives.push_back(pattern_path(syntax_));
  }
  return alternatives;
}

xpath::PatternPath Translator::pattern_path(const Syntax& syntax) {
  xpath::PatternPath steps;
  const std::span<const Syntax> parts = syntax.kind == Kind::path ? syntax.operands : std::span(&syntax, 1);
  for (const Syntax& part : parts) {
    if (part.kind == Kind::root) {
      // Every node descends from the root, so a "//" at the start says nothing.
      if (parts.size() == 1 || !parts[1].after_double_slash) steps.emplace_back();
    } else if (part.kind == Kind::step) {
      steps.push_back(pattern_step(part, &part == &parts.back()));
    } else {
      if (part.is(Kind::call, "key")) lacks("key() as a step of a pattern");
      if (is_xpath2() && (part.kind == Kind::sequence || part.kind == Kind::filter)) lacks("parentheses in a pattern");
      translate(part);
      mistyped(kNoPattern);
      steps.emplace_back();
    }
  }
  return steps;
}

xpath::PatternStep Translator::pattern_step(const Syntax& step, bool is_last) {
  const bool is_possible =
      step.axis == "child" || (step.axis == "attribute" && (!step.tests_kind || step.text == "node"));
  if (!is_possible) mistyped(kNoPattern);
  xpath::PatternStep result{.kind = kind_matched_by(step), .descendant = step.after_double_slash};
  if (!step.tests_kind) result.ns = namespace_of(step);
  if (!step.tests_kind && !step.text.ends_with('*')) result.local = step.text.substr(step.text.find(':') + 1);
  if (!step.target.empty()) result.local = step.target;
  if (step.operands.empty()) return result;

  bool positional = false;
  const std::string conditions = predicates(step, 0, positional);
  // What is remembered for one node would not hold for the next, whose current() is another.
  if ((positional || !is_last) && calls_current(step)) lacks("current() in a pattern, except on its last step");
  const std::string code = positional ? step.axis + "::" + node_test(step) + conditions : "self::node()" + conditions;
  xpath::Expression compiled(text_, incomplete_ ? "0" : code, setting_.scope.origin);
  if (positional) {
    result.from_parent = std::move(compiled);
  } else {
    result.conditions.push_back(std::move(compiled));
    result.remembered = !is_last;
  }
  return result;
}

}  // namespace xhe::cva::schematron
