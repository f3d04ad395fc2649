#include "cva/src/schematron/query/translator.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cva/src/schematron/query/numbers.h"
#include "xhe/src/editions.h"

namespace xhe::cva::schematron {

namespace {

/// Whether it names the envelope without a prefix, as `local-name() = 'XHE'` does. A code that reads XHE does not.
bool tests_for_envelope(const Syntax& syntax) {
  using enum Syntax::Kind;
  if (syntax.operands.size() != 2) return false;
  const auto compares = [](const Syntax& asked, const Syntax& given) {
    if (asked.is(call, "local-name") || asked.is(call, "name")) return given.is(literal, "XHE");
    return asked.is(call, "namespace-uri") && given.kind == literal && belongs_to_xhe(given.text);
  };
  return compares(syntax.operands[0], syntax.operands[1]) || compares(syntax.operands[1], syntax.operands[0]);
}

}  // namespace

bool belongs_to_xhe(std::string_view ns) {
  return detail::namespaces_of(Edition::os).has(ns) || detail::namespaces_of(Edition::cs02).has(ns);
}

Translator::Translator(std::string text, const Setting& setting, Program& program, Faults& faults)
    : text_(std::move(text)),
      setting_(setting),
      program_(program),
      faults_(faults),
      syntax_(parse_query(text_, program.dialect, setting.scope.origin)) {}

const xpath::Expression& Translator::as_test() { return program_.parts[add_part(to_boolean(translate(syntax_)))]; }

const xpath::Expression& Translator::as_text() {
  const Translation value = translate(syntax_);
  const bool joins = is_xpath2() && value.type == Type::nodes && !value.single;
  return program_.parts[add_part(joins ? fmt::format("x.string-join({}, ' ')", value.code) : to_text(value))];
}

const xpath::Expression& Translator::as_nodes() {
  const Translation value = translate(syntax_);
  if (value.type != Type::nodes) mistyped(fmt::format("gives {}, where nodes are needed", type_name(value)));
  return program_.parts[add_part(value.code)];
}

const xpath::Expression& Translator::as_content() {
  const Translation value = translate(syntax_);
  return program_.parts[add_part(value.type == Type::nodes ? value.code : to_text(value))];
}

const xpath::Expression& Translator::as_key_value() {
  const Translation value = translate(syntax_);
  const bool is_text = value.type == Type::nodes || value.type == Type::string;
  if (!is_text && is_xpath2() && !incomplete_) lacks("a key whose values are not strings");
  return program_.parts[add_part(is_text ? value.code : to_text(value))];
}

Variable Translator::as_variable(bool local) {
  const Needs read = needs(syntax_);
  local = local && (read.focus || read.rule);
  once_ = !local;
  return {kept(translate(syntax_), local ? "local" : "global"), local};
}

/// Makes `value` a part that is evaluated when it is first needed, and then remembered.
Translation Translator::kept(Translation value, std::string_view function) {
  if (incomplete_) return {"0"};
  if (value.number) return value;
  const std::size_t part = add_part(value.code);
  if (function == "global") value.global = part;
  value.code = fmt::format("x.{}({})", function, part);
  if (!value.truth.empty()) value.truth = fmt::format("x.{}({})", function, add_part(value.truth));
  return value;
}

std::size_t Translator::add_part(const std::string& code) {
  // A part needs its text only for messages, which cut it short.
  constexpr std::size_t kTextKept = 1000;
  program_.parts.emplace_back(std::string_view(text_).substr(0, kTextKept), incomplete_ ? "0" : code,
                              setting_.scope.origin);
  return program_.parts.size() - 1;
}

Translation Translator::lacks(const std::string& feature) {
  faults_.lacks(feature, setting_.scope.origin);
  incomplete_ = true;
  return {"0"};
}

Translation Translator::mistyped(const std::string& fault) const {
  if (!incomplete_) xpath::refuse(setting_.scope.origin, text_, fault);
  return {"0"};
}

Translator::Needs Translator::needs(const Syntax& syntax) const {
  Needs all;
  if (syntax.kind == Kind::step) all.focus = true;
  if (syntax.kind == Kind::root) all.document = true;
  if (syntax.kind == Kind::variable) {
    const Variable* found = setting_.variable(syntax.text);
    all.rule = found == nullptr || found->local;
  }
  if (syntax.kind == Kind::call) {
    const std::string name = function_name(syntax.text);
    all.rule = name == "current";
    all.position = name == "position" || name == "last";
    all.focus = name == "lang" || (syntax.operands.empty() && name != "true" && name != "false" && !all.rule);
    all.document = name == "key";
  }
  for (const Syntax& operand : syntax.operands) {
    const Needs one = needs(operand);
    const bool is_first = &operand == &syntax.operands.front();
    const bool has_own_focus =
        syntax.kind == Kind::step || (!is_first && (syntax.kind == Kind::path || syntax.kind == Kind::filter));
    all.focus |= one.focus && !has_own_focus;
    all.position |= one.position && !has_own_focus;
    all.rule |= one.rule;
    all.document |= one.document || operand.kind == Kind::variable;
  }
  return all;
}

/// What is the same for every node, such as `count(//line)`, is worked out once, or a rule would take quadratic time.
Translation Translator::translate(const Syntax& syntax) {
  if (once_) return translate_here(syntax);
  const Needs read = needs(syntax);
  if (!read.document || read.focus || read.rule) return translate_here(syntax);
  once_ = true;
  Translation value = translate_here(syntax);
  once_ = false;
  return kept(std::move(value), "global");
}

Translator::Operands Translator::translate_all(const Syntax& syntax) {
  if (tests_for_envelope(syntax)) setting_.namespaces.emplace(detail::namespaces_of(Edition::os).envelope);
  Operands all;
  all.reserve(syntax.operands.size());
  for (const Syntax& operand : syntax.operands) all.push_back(translate(operand));
  return all;
}

Translation Translator::translate_here(const Syntax& syntax) {
  switch (syntax.kind) {
    case Kind::literal:
      return string_literal(syntax.text);
    case Kind::number:
      return number_literal(syntax.text);
    case Kind::variable:
      return variable(syntax.text);
    case Kind::call:
      return call(syntax);
    case Kind::operation:
      return operation(syntax);
    case Kind::root:
      return {"(/)", Type::nodes, true};
    case Kind::step:
      return follow({"", Type::nodes, true}, syntax);
    case Kind::filter:
      return filter(syntax);
    case Kind::path:
      return path(syntax);
    case Kind::sequence:
      if (syntax.operands.empty()) return {"(/..)", Type::nodes, true};
      if (syntax.operands.size() == 1) return translate(syntax.operands.front());
      lacks("a sequence made with \",\"");
      break;
    case Kind::refused:
      lacks(syntax.text);
      break;
  }
  translate_all(syntax);
  return {"0"};
}

Translation Translator::variable(const std::string& name) {
  const Variable* found = setting_.variable(name);
  if (found == nullptr) return mistyped(fmt::format("uses ${}, which no <let> in scope declares", name));
  incomplete_ |= found->value.type == Type::unknown;
  return found->value;
}

Translation Translator::number_literal(const std::string& text) {
  if (!is_xpath2() || text.find_first_of("eE") != std::string::npos) {
    constexpr std::size_t kDigitsReadExactly = 15;
    const bool is_small_integer = text.size() <= kDigitsReadExactly && std::ranges::all_of(text, is_decimal_digit);
    return {is_small_integer ? text : fmt::format("x.number('{}')", text), Type::real};
  }
  const std::optional<double> value = read_exact(text);
  return value ? exact_literal(*value) : lacks("an integer or decimal of more than 15 digits");
}

Translation Translator::exact_literal(double value) {
  const std::string text = write_plain(value);
  const bool is_whole = std::ranges::all_of(text, is_decimal_digit);
  return {.code = is_whole ? text : fmt::format("x.decimal('{}')", text), .type = Type::exact, .number = value};
}

Translation Translator::string_literal(const std::string& text) {
  // XPath 1.0 has no way to put both kinds of quote into one literal.
  const bool has_apostrophe = text.find('\'') != std::string::npos;
  std::string code = "'";
  for (const char c : text) code += c == '\'' ? std::string("', \"'\", '") : std::string(1, c);
  code += '\'';
  return {.code = has_apostrophe ? "x.concat(" + code + ")" : code, .type = Type::string, .text = text};
}

}  // namespace xhe::cva::schematron
