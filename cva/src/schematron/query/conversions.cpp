#include <fmt/format.h>

#include "cva/src/schematron/query/translator.h"

namespace xhe::cva::schematron {

std::string_view Translator::type_name(const Translation& value) {
  if (value.is_number()) return "a number";
  if (value.type == Type::boolean) return "a boolean";
  return value.type == Type::string ? "a string" : "nodes";
}

/// The effective boolean value of XPath 2.0 is that of 1.0, for nodes and for at most one value.
std::string Translator::to_boolean(const Translation& value) {
  if (!value.truth.empty()) return value.truth;
  return value.type == Type::boolean && !value.optional ? value.code : fmt::format("boolean({})", value.code);
}

std::string Translator::to_number(const Translation& value) const {
  if (value.type == Type::real && !is_xpath2()) return value.code;
  return fmt::format("x.number({})", value.type == Type::nodes ? to_one_node(value) : value.code);
}

std::string Translator::to_text(const Translation& value) const {
  if (value.type == Type::nodes) return to_one_node(value);
  return value.type == Type::string ? value.code : fmt::format("x.string({})", value.code);
}

/// XPath 1.0 takes the first of several nodes, where 2.0 has an error.
std::string Translator::to_one_node(const Translation& nodes) const {
  return nodes.single ? nodes.code : fmt::format("x.{}({})", is_xpath2() ? "only" : "first", nodes.code);
}

}  // namespace xhe::cva::schematron
