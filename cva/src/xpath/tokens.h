#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "cva/src/xpath/scope.h"

namespace xhe::cva::xpath {

enum class TokenKind {
  /// A name test: `a`, `p:a`, `p:*` or `*`.
  name,
  /// `text`, `node`, `comment` or `processing-instruction`, before a parenthesis.
  node_type,
  function,
  /// The name of an axis. Its `::` makes no token.
  axis,
  /// Any operator but `/` and `//`.
  operation,
  slash,
  double_slash,
  at,
  dot,
  double_dot,
  open_parenthesis,
  close_parenthesis,
  open_bracket,
  close_bracket,
  comma,
  literal,
  number
};

struct Token {
  TokenKind kind;
  /// Points into the expression.
  std::string_view text;
  /// For an opening parenthesis or bracket, how many tokens later it is closed; else 0.
  std::size_t reach = 0;

  [[nodiscard]] bool is(TokenKind other, std::string_view other_text) const {
    return kind == other && text == other_text;
  }
  [[nodiscard]] bool is_slash() const { return kind == TokenKind::slash || kind == TokenKind::double_slash; }
  /// Of a name test; empty if it has none.
  [[nodiscard]] std::string_view prefix() const;
  [[nodiscard]] std::string_view local() const { return text.substr(text.find(':') + 1); }
};

using Tokens = std::span<const Token>;

/// XPath 1.0, 3.7. There is at least one token, and brackets balance. Throws `Error` otherwise, and for a variable.
std::vector<Token> tokenize(std::string_view text, const Scope& scope);

/// The part of the expression from the first of `tokens` to the last.
std::string_view text_of(Tokens tokens);

/// Whether the token at `index` is the slash that starts an absolute path.
bool starts_absolute_path(Tokens tokens, std::size_t index);

}  // namespace xhe::cva::xpath
