#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/schematron/query/numbers.h"
#include "cva/src/schematron/query/translator.h"

namespace xhe::cva::schematron {
namespace {

struct Comparator {
  std::string_view general;
  std::string_view value;
};
constexpr std::array<Comparator, 6> kComparators{
    {{"=", "eq"}, {"!=", "ne"}, {"<", "lt"}, {"<=", "le"}, {">", "gt"}, {">=", "ge"}}};

const Comparator* find_comparator(std::string_view name) {
  const auto* found = std::ranges::find_if(
      kComparators, [&](const Comparator& one) { return one.general == name || one.value == name; });
  return found == kComparators.end() ? nullptr : found;
}

bool is_list(const Syntax& syntax) { return syntax.kind == Syntax::Kind::sequence && syntax.operands.size() > 1; }

/// `family` is what the two sides are compared as.
Translation general_comparison(std::string_view family, std::string_view symbol, const Translation& left,
                               const Translation& right) {
  using enum Translation::Type;
  // `@ref = //@id` on each of many nodes is a look-up, or it would take quadratic time.
  for (const auto& [set, other] : {std::pair(&left, &right), std::pair(&right, &left)}) {
    if (family == "strings" && symbol == "=" && set->type == nodes && !set->single && set->global)
      return {fmt::format("x.is-among({}, {})", other->code, *set->global), boolean};
  }
  return {fmt::format("x.compare-{}('{}', {}, {})", family, symbol, left.code, right.code), boolean};
}

}  // namespace

Translation Translator::operation(const Syntax& syntax) {
  const std::string& name = syntax.text;
  const Comparator* comparator = find_comparator(name);
  const bool is_general = comparator != nullptr && comparator->general == name;
  if (is_general && is_list(syntax.operands[0]) != is_list(syntax.operands[1])) return compare_with_list(syntax);
  if (name == "to" || name == "||") lacks(detail::quote(name));

  const Operands operands = translate_all(syntax);
  if (name == "and" || name == "or")
    return {"(" + detail::joined(operands, " " + name + " ", to_boolean) + ")", Type::boolean};
  if (std::ranges::count(operands, Type::unknown, &Translation::type) > 0 || name == "to" || name == "||") return {"0"};
  if (comparator != nullptr)
    return is_xpath2() ? compare2(name, operands[0], operands[1]) : compare1(name, operands[0], operands[1]);
  if (operands.size() == 1)
    return calculate("*", operands[0],
                     is_xpath2() ? exact_literal(name == "-" ? -1 : 1) : Translation{"(-1)", Type::real});
  const bool takes_nodes =
      name == "|" || name == "intersect" || name == "except" || name == "is" || name == "<<" || name == ">>";
  return takes_nodes ? node_operation(name, operands) : calculate(name, operands[0], operands[1]);
}

Translation Translator::node_operation(const std::string& name, const Operands& operands) {
  for (const Translation& operand : operands) {
    if (operand.type != Type::nodes) return mistyped(fmt::format("gives \"{}\" {}", name, type_name(operand)));
  }
  const std::string list = detail::joined(operands, ", ", &Translation::code);
  if (name == "|") return {fmt::format("x.union({})", list), Type::nodes};
  if (name == "intersect" || name == "except") return {fmt::format("x.{}({})", name, list), Type::nodes};
  return {.code = fmt::format("x.compare-nodes('{}', {})", name, list), .type = Type::boolean, .optional = true};
}

/// `a = ('x', 'y')`. A general comparison holds if it holds for any item, so no sequence has to be made.
Translation Translator::compare_with_list(const Syntax& syntax) {
  const bool on_left = is_list(syntax.operands[0]);
  const Translation other = translate(syntax.operands[on_left ? 1 : 0]);
  const Operands items = translate_all(syntax.operands[on_left ? 0 : 1]);
  if (incomplete_) return {"0"};
  // As a part, so that its code is not repeated for each item, unless it needs a predicate's position.
  const bool is_portable = !needs(syntax.operands[on_left ? 1 : 0]).position;
  Translation shared = other;
  if (is_portable) shared.code = fmt::format("x.here({})", add_part(other.code));
  const auto compare = [&](const Translation& item) {
    return (on_left ? compare2(syntax.text, item, shared) : compare2(syntax.text, shared, item)).code;
  };
  constexpr std::size_t kMostRepeated = 1000;
  if (shared.code.size() > kMostRepeated) return lacks("a sequence made with \",\"");
  return {"(" + detail::joined(items, " or ", compare) + ")", Type::boolean};
}

/// XPath 1.0, 3.4.
Translation Translator::compare1(const std::string& name, Translation left, Translation right) const {
  const bool is_equality = name == "=" || name == "!=";
  if (left.type == Type::boolean || right.type == Type::boolean) {
    for (Translation* side : {&left, &right}) {
      if (is_equality || side->type == Type::nodes) *side = {to_boolean(*side), Type::boolean};
    }
  }
  const auto is_text = [](const Translation& side) { return side.type == Type::nodes || side.type == Type::string; };
  const bool as_strings = is_equality && is_text(left) && is_text(right);
  return general_comparison(as_strings ? "strings" : "numbers", name, left, right);
}

/// XPath 2.0, 3.5.1 and 3.5.2. A node's value is untyped: a value comparison takes it as a string, and a general one
/// as whatever the other side is.
Translation Translator::compare2(const std::string& name, const Translation& left, const Translation& right) const {
  const std::string_view symbol = find_comparator(name)->general;
  const bool is_general = symbol == name;
  const auto family = [&](const Translation& side, const Translation& other) -> std::string_view {
    const Translation& decides = side.type == Type::nodes && is_general ? other : side;
    if (decides.is_number()) return "numbers";
    return decides.type == Type::boolean ? "booleans" : "strings";
  };
  const std::string_view compared = family(left, right);
  if (compared != family(right, left)) {
    const auto described = [](const Translation& side) {
      return side.type == Type::nodes ? "a node's text" : type_name(side);
    };
    return mistyped(
        fmt::format("compares {} with {} by \"{}\", which is a type error in XPath 2.0; convert one of "
                    "them, with number() or string()",
                    described(left), described(right), name));
  }
  if (!is_general) {
    return {.code = fmt::format("x.compare-values('{}', {}, {})", symbol, left.code, right.code),
            .type = Type::boolean,
            .optional = left.optional || right.optional || left.type == Type::nodes || right.type == Type::nodes};
  }
  return general_comparison(compared, symbol, left, right);
}

Translation Translator::calculate(const std::string& name, const Translation& left, const Translation& right) {
  if (!is_xpath2()) return {fmt::format("({} {} {})", to_number(left), name, to_number(right)), Type::real};
  for (const Translation* side : {&left, &right}) {
    if (!side->is_number() && side->type != Type::nodes)
      return mistyped(
          fmt::format("does arithmetic on {}, which is a type error in XPath 2.0; use number()", type_name(*side)));
  }
  const bool is_exact = left.type == Type::exact && right.type == Type::exact;
  const bool divides = name == "div" || name == "idiv" || name == "mod";
  if (is_exact && divides && right.number == 0.0) return mistyped("divides by zero");
  const std::optional<double> known =
      left.number && right.number ? calculate_exactly(name, *left.number, *right.number) : std::nullopt;
  if (known) return exact_literal(*known);
  // How many digits a third has is for each processor to say, so there is no exact meaning to give.
  if (is_exact && name == "div" && !(right.number && calculate_exactly(name, 1, *right.number)))
    return lacks("\"div\" between integers or decimals, where the quotient may never end; number() makes one a double");
  if (left.number && right.number) return lacks("an integer or decimal of more than 15 digits");
  return {.code = fmt::format("x.calculate('{}', {}, {})", name, left.code, right.code),
          .type = is_exact || name == "idiv" ? Type::exact : Type::real,
          .optional = left.optional || right.optional || left.type == Type::nodes || right.type == Type::nodes};
}

}  // namespace xhe::cva::schematron
