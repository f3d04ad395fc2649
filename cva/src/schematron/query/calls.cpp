#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/schematron/query/translator.h"

namespace xhe::cva::schematron {
namespace {

struct Function {
  std::string_view name;
  /// A letter for each parameter, of which the last repeats in `concat()`:
  ///   s  a string, or none    S  exactly one string    t  any one value, as a string
  ///   n  a number, or none    N  exactly one number    v  any one value
  ///   e  a node, or none      a  any nodes             b  a boolean value    *  anything
  std::string_view parameters;
  std::size_t fewest;
  Translation::Type result;
  /// Whether libxml2's own function is right for it.
  bool is_native = false;
  bool in_xpath1 = true;
};

using Result = Translation::Type;
constexpr std::array<Function, 43> kFunctions{{{"true", "", 0, Result::boolean, true},
                                               {"false", "", 0, Result::boolean, true},
                                               {"not", "b", 1, Result::boolean, true},
                                               {"boolean", "b", 1, Result::boolean, true},
                                               {"lang", "s", 1, Result::boolean, true},
                                               {"position", "", 0, Result::exact, true},
                                               {"last", "", 0, Result::exact, true},
                                               {"count", "a", 1, Result::exact, true},
                                               {"name", "e", 0, Result::string, true},
                                               {"local-name", "e", 0, Result::string, true},
                                               {"namespace-uri", "e", 0, Result::string, true},
                                               {"generate-id", "e", 0, Result::string, true},
                                               {"current", "", 0, Result::nodes},
                                               {"key", "S*", 2, Result::nodes},
                                               {"string", "v", 0, Result::string},
                                               {"concat", "tt", 2, Result::string},
                                               {"contains", "ss", 2, Result::boolean},
                                               {"starts-with", "ss", 2, Result::boolean},
                                               {"substring-before", "ss", 2, Result::string},
                                               {"substring-after", "ss", 2, Result::string},
                                               {"substring", "sNN", 2, Result::string},
                                               {"string-length", "s", 0, Result::exact},
                                               {"normalize-space", "s", 0, Result::string},
                                               {"translate", "sSS", 3, Result::string},
                                               {"number", "v", 0, Result::real},
                                               {"sum", "a", 1, Result::real},
                                               {"floor", "n", 1, Result::real},
                                               {"ceiling", "n", 1, Result::real},
                                               {"round", "n", 1, Result::real},
                                               {"abs", "n", 1, Result::real, false, false},
                                               {"min", "a", 1, Result::real, false, false},
                                               {"max", "a", 1, Result::real, false, false},
                                               {"avg", "a", 1, Result::real, false, false},
                                               {"exists", "*", 1, Result::boolean, false, false},
                                               {"empty", "*", 1, Result::boolean, false, false},
                                               {"ends-with", "ss", 2, Result::boolean, false, false},
                                               {"upper-case", "s", 1, Result::string, false, false},
                                               {"lower-case", "s", 1, Result::string, false, false},
                                               {"string-join", "aS", 2, Result::string, false, false},
                                               {"compare", "ss", 2, Result::exact, false, false},
                                               {"codepoint-equal", "ss", 2, Result::boolean, false, false},
                                               {"matches", "sSS", 2, Result::boolean, false, false},
                                               {"replace", "sSSS", 3, Result::string, false, false}}};

/// Whether XPath 2.0 gives it one more parameter than we do: a collation, a node to start from, or a zero.
bool has_further_parameter(std::string_view name) {
  const std::vector<std::string_view> names =
      detail::words_of("contains starts-with ends-with substring-before substring-after compare min max sum key lang");
  return std::ranges::find(names, name) != names.end();
}

bool may_be_empty(const Translation& value) { return value.optional || value.type == Result::nodes; }

}  // namespace

std::string Translator::function_name(const std::string& written) const {
  for (const detail::xml::Binding& binding : setting_.scope.bindings) {
    if (binding.uri == "http://www.w3.org/2005/xpath-functions" && is_xpath2() &&
        written.starts_with(binding.prefix + ":"))
      return written.substr(binding.prefix.size() + 1);
  }
  return written;
}

Translation Translator::call(const Syntax& syntax) {
  const std::string name = function_name(syntax.text);
  const auto* function = std::ranges::find(kFunctions, name, &Function::name);
  if (function == kFunctions.end()) lacks(name + "()");
  Operands arguments = translate_all(syntax);
  if (function == kFunctions.end()) return {"0"};
  if (!function->in_xpath1 && !is_xpath2())
    return mistyped(fmt::format("calls {}(), which is not XPath 1.0; give the schema queryBinding=\"xslt2\"", name));

  const std::string_view parameters = function->parameters;
  if (is_xpath2() && arguments.size() == parameters.size() + 1 && has_further_parameter(name))
    return lacks(fmt::format("{}() with {} arguments", name, arguments.size()));
  if (arguments.size() < function->fewest || (arguments.size() > parameters.size() && name != "concat"))
    return mistyped(
        fmt::format("gives {}() too {} arguments", name, arguments.size() < function->fewest ? "few" : "many"));
  if (std::ranges::count(arguments, Type::unknown, &Translation::type) > 0) return {"0"};
  if (arguments.empty() && !parameters.empty()) arguments.push_back({"self::node()", Type::nodes, true});
  if (std::optional<Translation> special = special_call(name, arguments)) return *special;

  std::vector<std::string> codes(arguments.size());
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const char kind = parameters[std::min(i, parameters.size() - 1)];
    if (kind == 'a' && arguments[i].type != Type::nodes && is_xpath2())
      return lacks(name + "() of values that are not nodes");
    codes[i] = argument(name, kind, arguments[i]);
  }
  Translation result{fmt::format("{}{}({})", function->is_native ? "" : "x.", name, detail::joined(codes)),
                     function->result};
  if (parameters == "n") {
    if (arguments[0].type == Type::exact) result.type = Type::exact;
    result.optional = is_xpath2() && may_be_empty(arguments[0]);
  }
  if (name == "min" || name == "max" || name == "avg" || name == "compare" || name == "codepoint-equal")
    result.optional = std::ranges::any_of(arguments, may_be_empty);
  if (result.type == Type::exact && !is_xpath2()) result.type = Type::real;
  result.single = name == "current";
  // The usual test for an empty element must not copy all the text below it.
  if (name == "normalize-space") result.truth = fmt::format("x.has-text({})", codes[0]);
  if (name == "concat" && std::ranges::all_of(arguments, [](const Translation& one) { return one.text.has_value(); })) {
    constexpr std::size_t kLongestKnown = 100'000;
    result.text = detail::joined(arguments, "", [](const Translation& one) { return one.text.value_or(""); });
    if (result.text->size() > kLongestKnown) result.text.reset();
  }
  return result;
}

/// XPath 1.0 converts any argument. XPath 2.0 (3.1.5) converts only the values of nodes.
std::string Translator::argument(const std::string& function, char kind, const Translation& value) const {
  const bool is_nodes = value.type == Type::nodes;
  const auto require = [&](bool fits, std::string_view wanted) {
    if (!fits) mistyped(fmt::format("gives {}() {}, where it takes {}", function, type_name(value), wanted));
  };
  const auto exactly_one = [&](const std::string& code) {
    const bool checks = is_xpath2() && (kind == 'S' || kind == 'N') && may_be_empty(value);
    return checks ? fmt::format("x.required({})", code) : code;
  };
  switch (kind) {
    case 's':
    case 'S':
      require(!is_xpath2() || is_nodes || value.type == Type::string, "a string; use string()");
      return function == "lang" ? fmt::format("x.string({})", to_text(value)) : exactly_one(to_text(value));
    case 'n':
    case 'N':
      require(!is_xpath2() || is_nodes || value.is_number(), "a number; use number()");
      return is_xpath2() ? exactly_one(value.code) : to_number(value);
    case 'e':
    case 'a':
      require(is_nodes, "nodes");
      return kind == 'e' ? to_one_node(value) : value.code;
    case 'v':
      return is_nodes ? to_one_node(value) : value.code;
    case 't':
      return to_text(value);
    default:
      return to_boolean(value);
  }
}

std::optional<Translation> Translator::special_call(const std::string& name, const Operands& arguments) {
  if (name == "matches" || name == "replace") return regex_call(name, arguments);
  if (name == "key") return key_call(arguments);
  if ((name == "position" || name == "last") && focus_ != Focus::predicate) {
    if (focus_ == Focus::step) return lacks(name + "() in an expression that is a step");
    return Translation{fmt::format("x.{}()", name), is_xpath2() ? Type::exact : Type::real};
  }
  if (name != "exists" && name != "empty" && !(name == "count" && is_xpath2() && arguments[0].type != Type::nodes))
    return std::nullopt;
  const std::string exists = (arguments[0].type == Type::nodes ? "boolean(" : "x.exists(") + arguments[0].code + ")";
  if (name == "count") return Translation{"number(" + exists + ")", Type::exact};
  return Translation{name == "empty" ? "not(" + exists + ")" : exists, Type::boolean};
}

/// A document never supplies a regular expression, so each is compiled now.
Translation Translator::regex_call(const std::string& name, const Operands& arguments) {
  std::vector<std::string> texts;
  for (std::size_t i = 1; i < arguments.size(); ++i) {
    const std::optional<std::string>& text = arguments[i].text;
    if (!text) return lacks(name + "() with a pattern, flags or replacement that is not fixed text");
    texts.push_back(*text);
  }
  const bool replaces = name == "replace";
  texts.resize(3);
  try {
    program_.regexes.emplace_back(texts[0], texts[replaces ? 2 : 1], replaces ? std::optional(texts[1]) : std::nullopt);
  } catch (const BadRegex& bad) {
    return mistyped(fmt::format("cannot use the regular expression {}: {}", detail::quote(texts[0]), bad.what()));
  }
  return {fmt::format("x.{}({}, {})", name, argument(name, 's', arguments[0]), program_.regexes.size() - 1),
          replaces ? Type::string : Type::boolean};
}

Translation Translator::key_call(const Operands& arguments) {
  const std::optional<std::string>& name = arguments[0].text;
  if (!name) return lacks("key() with a name that is not fixed text");
  const std::optional<std::size_t> key = setting_.key(*name);
  if (!key) return mistyped(fmt::format("uses the key {}, which no <xsl:key> declares", detail::quote(*name)));
  const Translation& value = arguments[1];
  const bool is_text = value.type == Type::nodes || value.type == Type::string;
  if (!is_text && is_xpath2()) return lacks("a key whose values are not strings");
  return {fmt::format("x.key({}, {})", *key, is_text ? value.code : to_text(value)), Type::nodes};
}

}  // namespace xhe::cva::schematron
