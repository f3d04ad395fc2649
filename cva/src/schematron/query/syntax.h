#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "xhe/report.h"

namespace xhe::cva::schematron {

enum class Dialect { xpath1, xpath2 };

/// An expression as it is written. The whole grammar of XPath 2.0 is read, so that all that we refuse can be named.
struct Syntax {
  enum class Kind {
    /// `text` is the string, the number as written, or the variable's name.
    literal,
    number,
    variable,
    /// `text` is the function's name.
    call,
    /// `text` is the operator. A sign has one operand; `and`, `or` and `|` have two or more.
    operation,
    /// Parentheses, with any number of items.
    sequence,
    /// The `/` that starts a path.
    root,
    /// `text` is the node test, and the operands are the predicates.
    step,
    /// The first operand, with the others as its predicates.
    filter,
    /// The operands, with a slash between each two.
    path,
    /// `text` names a construct that we lack, and the operands are the expressions in it.
    refused
  };

  Kind kind;
  std::string text{};
  std::vector<Syntax> operands{};
  /// Of a step.
  std::string axis{};
  /// Of a step: whether `text` is `node`, `text`, `comment` or `processing-instruction`, and not a name.
  bool tests_kind = false;
  /// The argument of `processing-instruction()`.
  std::string target{};
  /// Of a part of a path: whether `//` comes before it.
  bool after_double_slash = false;

  [[nodiscard]] bool is(Kind other, std::string_view other_text) const { return kind == other && text == other_text; }
};

/// Throws `Error` at `origin` if `text` is not an expression of the dialect.
Syntax parse_query(std::string_view text, Dialect dialect, const Finding& origin);

}  // namespace xhe::cva::schematron
