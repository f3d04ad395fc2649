#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/schematron/faults.h"
#include "cva/src/schematron/query/program.h"

// libxml2 walks the paths and runs the predicates. Wherever XPath asks for something else than libxml2 would do, or
// libxml2 would not count its work, the translation calls a function of runtime/, whose name starts with "x.". That
// needs the type of every operand when the schema loads; what has no such type here is refused.

namespace xhe::cva::schematron {

/// An expression in the XPath 1.0 that libxml2 runs. `code` is an operand: it needs no parentheses around it.
struct Translation {
  enum class Type {
    nodes,
    string,
    boolean,
    /// An `xs:integer` or `xs:decimal`.
    exact,
    /// An `xs:double`, and every number of XPath 1.0.
    real,
    /// Of what has been refused.
    unknown
  };

  std::string code{};
  Type type = Type::unknown;
  /// Of nodes: there is at most one.
  bool single = false;
  /// Of a value: it may be the empty sequence, which libxml2 then holds as an empty node-set.
  bool optional = false;
  /// A string or an exact number that is known already.
  std::optional<std::string> text{};
  std::optional<double> number{};
  /// A cheaper way to its boolean value, if there is one.
  std::string truth{};
  /// The part that it is the value of, if that is worked out once for a document.
  std::optional<std::size_t> global{};

  [[nodiscard]] bool is_number() const { return type == Type::exact || type == Type::real; }
};

struct Variable {
  Translation value{};
  /// Whether it belongs to a rule, and so differs from node to node.
  bool local = false;
};

/// Where an expression stands in its schema. The lookups give nothing for a name that is not declared.
struct Setting {
  xpath::Scope scope;
  std::function<const Variable*(const std::string& name)> variable;
  std::function<std::optional<std::size_t>(const std::string& name)> key;
  /// Gets the namespaces of the names in it.
  std::set<std::string>& namespaces;
};

/// Whether either edition of XHE has elements in the namespace.
bool belongs_to_xhe(std::string_view ns);

/// Translates one expression. Its functions throw `Error` for a broken one, and tell `faults` of all that we lack.
class Translator {
 public:
  Translator(std::string text, const Setting& setting, Program& program, Faults& faults);

  /// For its effective boolean value.
  const xpath::Expression& as_test();
  /// For the string that `xsl:value-of` makes of it.
  const xpath::Expression& as_text();
  const xpath::Expression& as_nodes();
  /// For nodes if it gives nodes, and otherwise for its string.
  const xpath::Expression& as_content();
  /// For the `use` of a key.
  const xpath::Expression& as_key_value();
  /// What stands for a variable with this value.
  Variable as_variable(bool local);
  /// For the `context` of a rule or the `match` of a key.
  std::vector<xpath::PatternPath> as_pattern();

 private:
  using Kind = Syntax::Kind;
  using Type = Translation::Type;
  using Operands = std::vector<Translation>;
  /// What `position()` and `last()` count: the rule's node among its siblings, a predicate's, or what we lack.
  enum class Focus { rule, predicate, step };
  /// What a part of an expression reads.
  struct Needs {
    bool focus = false;
    bool position = false;
    bool rule = false;
    bool document = false;
  };

  // translator.cpp
  Translation translate(const Syntax& syntax);
  Translation translate_here(const Syntax& syntax);
  Operands translate_all(const Syntax& syntax);
  Translation variable(const std::string& name);
  Translation number_literal(const std::string& text);
  static Translation string_literal(const std::string& text);
  static Translation exact_literal(double value);
  [[nodiscard]] Needs needs(const Syntax& syntax) const;
  std::size_t add_part(const std::string& code);
  Translation kept(Translation value, std::string_view function);
  Translation lacks(const std::string& feature);
  /// Throws, unless the cause may be something that was refused.
  Translation mistyped(const std::string& fault) const;
  [[nodiscard]] bool is_xpath2() const { return program_.dialect == Dialect::xpath2; }

  // conversions.cpp; each gives code
  static std::string_view type_name(const Translation& value);
  static std::string to_boolean(const Translation& value);
  [[nodiscard]] std::string to_number(const Translation& value) const;
  /// A string, or at most one node, which the functions of runtime/ read without a copy.
  [[nodiscard]] std::string to_text(const Translation& value) const;
  [[nodiscard]] std::string to_one_node(const Translation& nodes) const;

  // paths.cpp
  Translation path(const Syntax& syntax);
  Translation follow(Translation from, const Syntax& part);
  Translation from_each(const Translation& nodes, const std::string& step);
  Translation filter(const Syntax& syntax);
  std::string node_test(const Syntax& step);
  /// Nothing for a wildcard.
  std::optional<std::string> namespace_of(const Syntax& step);
  Translation translate_in(Focus focus, const Syntax& syntax);
  /// The operands from `first` on. Sets `positional` if one depends on a node's position.
  std::string predicates(const Syntax& syntax, std::size_t first, bool& positional);

  // contexts.cpp
  xpath::PatternPath pattern_path(const Syntax& syntax);
  xpath::PatternStep pattern_step(const Syntax& step, bool is_last);

  // operators.cpp
  Translation operation(const Syntax& syntax);
  Translation node_operation(const std::string& name, const Operands& operands);
  Translation compare_with_list(const Syntax& syntax);
  Translation compare1(const std::string& name, Translation left, Translation right) const;
  Translation compare2(const std::string& name, const Translation& left, const Translation& right) const;
  Translation calculate(const std::string& name, const Translation& left, const Translation& right);

  // calls.cpp
  Translation call(const Syntax& syntax);
  [[nodiscard]] std::string function_name(const std::string& written) const;
  std::string argument(const std::string& function, char kind, const Translation& value) const;
  std::optional<Translation> special_call(const std::string& name, const Operands& arguments);
  Translation regex_call(const std::string& name, const Operands& arguments);
  Translation key_call(const Operands& arguments);

  std::string text_;
  const Setting& setting_;
  Program& program_;
  Faults& faults_;
  Syntax syntax_;
  Focus focus_ = Focus::rule;
  /// Whether what is being translated is evaluated only once for a document.
  bool once_ = false;
  /// Whether something in it was refused, so that types and variables are no longer known.
  bool incomplete_ = false;
};

}  // namespace xhe::cva::schematron
