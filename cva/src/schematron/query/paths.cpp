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

/// Where the results for several nodes may overlap, libxml2 merges them in quadratic time, and counts none of it.
/// Such a step goes through `x.each`.
Translation Translator::follow(Translation from, const Syntax& part) {
  const std::string anywhere = part.after_double_slash ? "descendant-or-self::node()/" : "";
  const auto each = [&](const std::string& nodes, const std::string& code) {
    return Translation{fmt::format("x.each({}, {})", nodes, add_part(code)), Type::nodes};
  };
  if (part.kind != Kind::step) {
    const Translation value = translate_in(Focus::step, part);
    if (value.type != Type::nodes) return incomplete_ ? value : lacks("a step that gives values and not nodes");
    program_.selects_leaves |= part.after_double_slash;
    if (part.after_double_slash) from = each(from.code, "descendant-or-self::node()");
    return each(from.code, value.code);
  }
  if (part.axis == "namespace" && is_xpath2()) lacks("the namespace axis");

  bool positional = false;
  const std::string test = node_test(part);
  const std::string conditions = predicates(part, 0, positional);
  const bool descends = part.after_double_slash && part.axis == "child" && !positional;
  const std::string step = (descends ? "descendant" : anywhere + part.axis) + "::" + test + conditions;
  const bool is_disjoint = part.axis == "child" || part.axis == "attribute" || part.axis == "self";
  if (part.after_double_slash && !is_disjoint) {
    program_.selects_leaves = true;
    return each(each(from.code, "descendant-or-self::node()").code, step.substr(anywhere.size()));
  }
  if (!from.single && (!is_disjoint || part.after_double_slash)) return each(from.code, step);

  const bool names_one_attribute =
      part.axis == "attribute" && !part.tests_kind && part.text.find('*') == std::string::npos;
  const bool gives_one = part.axis == "self" || part.axis == "parent" || names_one_attribute;
  return {from.code.empty() ? step : from.code + "/" + step, Type::nodes,
          from.single && gives_one && !part.after_double_slash};
}

Translation Translator::filter(const Syntax& syntax) {
  const Translation base = translate(syntax.operands.front());
  if (base.type != Type::nodes && !incomplete_) {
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
