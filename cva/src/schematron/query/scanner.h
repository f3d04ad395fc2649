#pragma once

#include <string>
#include <string_view>

#include "cva/src/schematron/query/syntax.h"

namespace xhe::cva::schematron {

/// Whether a byte may be in a name. Any byte outside ASCII may; whole names are checked once they are read.
bool is_name_byte(char c);

/// The words and symbols of an expression. XPath reserves no word, so the parser says what it expects. It always
/// stands after any whitespace and comments, and a copy serves to look ahead.
class Scanner {
 public:
  Scanner(std::string_view text, Dialect dialect, const Finding& origin);

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] bool sees(std::string_view token) const;
  bool accept(std::string_view token);
  void expect(std::string_view token);

  [[nodiscard]] bool sees_name() const;
  [[nodiscard]] bool sees_number() const;
  [[nodiscard]] bool sees_literal() const { return sees("'") || sees("\""); }
  /// `a` or `p:a`; with `wildcards`, also `*`, `p:*` and `*:a`.
  std::string name(bool wildcards = false);
  std::string number();
  std::string literal();

  [[noreturn]] void fail(std::string_view fault) const;
  [[noreturn]] void fail_expecting(std::string_view what) const;
  /// Throws under XPath 1.0.
  void require_xpath2(std::string_view feature) const;

 private:
  [[nodiscard]] char peek(std::size_t offset) const { return offset < rest_.size() ? rest_[offset] : '\0'; }
  [[nodiscard]] std::size_t end_of_digits(std::size_t offset) const;
  [[nodiscard]] std::size_t end_of_name_part(std::size_t offset, bool wildcards) const;
  std::string take(std::size_t size);
  void skip_comment();

  std::string_view text_;
  std::string_view rest_;
  Dialect dialect_;
  const Finding* origin_;
};

}  // namespace xhe::cva::schematron
