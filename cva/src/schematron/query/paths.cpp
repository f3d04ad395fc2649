#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/namespaces.h"
#include "cva/src/schematron/query/translator.h"
#include "xhe/src/editions.h"

namespace xhe::cva::schematron {

Translation Translator::path(const Syntax& syntax) {
  const Syntax& first = syntax.operands.front();
  Translation result = first.kind == Kind::root ? translate_here(first) : translate(first);
  for (std::size_t i = 1; i < syntax.operands.size(); ++i) {
    if (result.type != Type::nodes) mistyped(fmt::format("has {} before a \"/\"", type_name(result)));
    result = follow(std::move(result), syntax.operands[i]);
  }
  return result;
}

Translation Translator::from_each(const Translation& nodes, const std::string& step) {
  return {fmt::format("x.each({}, {})", nodes.code.empty() ? "self::node()" : nodes.code, add_part(step)), Type::nodes};
}

/// Where the results for several nodes may overlap, libxml2 merges them in quadratic time, and counts none of it.
/// Such a step goes through `x.each`.
Translation Translator::follow(Translation from, const Syntax& part) {
  const bool is_disjoint = part.axis == "child" || part.axis == "attribute" || part.axis == "self";
  const bool joins_double_slash = part.after_double_slash && is_disjoint;
  if (part.after_double_slash && !is_disjoint) {
    program_.selects_leaves = true;
    from = from_each(from, "descendant-or-self::node()");
  }
  if (part.kind != Kind::step) {
    Translation value = translate_in(Focus::step, part);
    if (value.type == Type::unknown) return value;
    return value.type == Type::nodes ? from_each(from, value.code) : lacks("a step that gives values and not nodes");
  }
  if (part.axis == "namespace" && is_xpath2()) lacks("the namespace axis");

  bool positional = false;
  const std::string test = node_test(part);
  const std::string conditions = predicates(part, 0, positional);
  std::string axis = part.axis;
  if (joins_double_slash) axis = axis == "child" && !positional ? "descendant" : "descendant-or-self::node()/" + axis;
  const std::string step = axis + "::" + test + conditions;
  if (axis == "following") {
    // From an attribute, libxml2 leaves out the content of the attribute's own element.
    const std::size_t usual = add_part(step);
    const std::size_t of_attribute =
        add_part(fmt::format("x.union(../descendant::{0}, ../following::{0}){1}", test, conditions));
    return from_each(from, fmt::format("x.unless-attribute({}, {})", usual, of_attribute));
  }
  if (!from.single && (!is_disjoint || joins_double_slash)) return from_each(from, step);

  const bool names_one_attribute = axis == "attribute" && !part.tests_kind && part.text.find('*') == std::string::npos;
  Translation result{from.code.empty() ? step : from.code + "/" + step, Type::nodes};
  result.single = from.single && (axis == "self" || axis == "parent" || names_one_attribute);
  // With this predicate libxml2 stops at the first node, so that asking each sibling for a neighbour is not quadratic.
  if (conditions.empty() && (axis.ends_with("-sibling") || axis == "preceding"))
    result.truth = fmt::format("boolean({}[1])", result.code);
  return result;
}

Translation Translator::filter(const Syntax& syntax) {
  const Translation base = translate(syntax.operands.front());
  if (base.type != Type::nodes && base.type != Type::unknown) {
    if (!is_xpath2()) mistyped(fmt::format("has a predicate on {}", type_name(base)));
    lacks("a predicate on a value that is not a node");
  }
  bool positional = false;
  const std::string conditions = predicates(syntax, 1, positional);
  // libxml2 can misplace a text node among elements, so the nodes are put in order again before they are counted.
  return {fmt::format("{}({}){}", positional ? "x.union" : "", base.code, conditions), base.type, base.single};
}

Translation Translator::translate_in(Focus focus, const Syntax& syntax) {
  const Focus outer = std::exchange(focus_, focus);
  const bool once = std::exchange(once_, false);
  Translation value = translate(syntax);
  focus_ = outer;
  once_ = once;
  return value;
}

std::string Translator::predicates(const Syntax& syntax, std::size_t first, bool& positional) {
  std::string code;
  for (std::size_t i = first; i < syntax.operands.size(); ++i) {
    const Translation value = translate_in(Focus::predicate, syntax.operands[i]);
    positional = positional || value.is_number() || needs(syntax.operands[i]).position;
    code += "[" + (value.is_number() ? value.code : to_boolean(value)) + "]";
  }
  return code;
}

std::optional<std::string> Translator::namespace_of(const Syntax& step) {
  if (step.text == "*:XHE") setting_.namespaces.emplace(detail::namespaces_of(Edition::os).envelope);
  if (step.text.starts_with('*')) return std::nullopt;
  const std::size_t colon = step.text.find(':');
  if (colon == std::string::npos) return "";
  const std::string prefix = step.text.substr(0, colon);
  if (prefix == "xml") return std::string(detail::kXmlNamespace);
  const auto& bindings = setting_.scope.bindings;
  const auto found = std::ranges::find(bindings, prefix, &detail::xml::Binding::prefix);
  if (found == bindings.end()) {
    xpath::refuse(setting_.scope.origin, text_,
                  fmt::format("uses the prefix \"{0}\", which is not declared; add <ns prefix=\"{0}\" uri=\"...\"/> "
                              "to the schema",
                              prefix));
  }
  setting_.namespaces.insert(found->uri);
  return found->uri;
}

std::string Translator::node_test(const Syntax& step) {
  if (step.tests_kind) {
    const bool stays_off_leaves = step.axis == "self" || step.axis == "parent" || step.axis == "attribute";
    program_.selects_leaves |= !stays_off_leaves;
    return step.text + (step.target.empty() ? "()" : "('" + step.target + "')");
  }
  const std::optional<std::string> ns = namespace_of(step);
  std::string local = step.text.substr(step.text.find(':') + 1);
  if (!ns) return local == "*" ? local : fmt::format("*[local-name() = '{}']", local);
  if (ns->empty()) return local;
  std::vector<std::string>& known = program_.namespaces;
  const auto index = static_cast<std::size_t>(std::ranges::find(known, *ns) - known.begin());
  if (index == known.size()) known.push_back(*ns);
  return fmt::format("n{}:{}", index, local);
}

}  // namespace xhe::cva::schematron
