#include "cva/src/schematron/query/scanner.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "base/src/xml/ncname.h"
#include "cva/src/schematron/query/numbers.h"
#include "cva/src/xpath/scope.h"

namespace xhe::cva::schematron {
namespace {

bool is_first_name_byte(char c) { return is_name_byte(c) && !is_decimal_digit(c) && c != '-' && c != '.'; }

}  // namespace

bool is_name_byte(char c) {
  const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
  return letter || is_decimal_digit(c) || c == '_' || c == '-' || c == '.';
}

Scanner::Scanner(std::string_view text, Dialect dialect, const Finding& origin)
    : text_(text), rest_(text), dialect_(dialect), origin_(&origin) {
  take(0);
}

void Scanner::fail(std::string_view fault) const { xpath::refuse(*origin_, text_, fault); }

void Scanner::fail_expecting(std::string_view what) const {
  if (at_end()) fail(fmt::format("ends where it needs {}", what));
  fail(fmt::format("needs {} before {}", what, detail::quote(rest_)));
}

void Scanner::require_xpath2(std::string_view feature) const {
  if (dialect_ == Dialect::xpath2) return;
  fail(fmt::format("has {}, which is not XPath 1.0; for XPath 2.0, give the schema queryBinding=\"xslt2\"", feature));
}

std::string Scanner::take(std::size_t size) {
  std::string taken(rest_.substr(0, size));
  for (rest_ = detail::trim(rest_.substr(size)); rest_.starts_with("(:"); rest_ = detail::trim(rest_)) skip_comment();
  return taken;
}

void Scanner::skip_comment() {
  require_xpath2("a comment");
  std::size_t depth = 0;
  do {
    if (at_end()) fail("does not close a comment");
    const bool opens = rest_.starts_with("(:");
    const bool closes = rest_.starts_with(":)");
    if (opens) ++depth;
    if (closes) --depth;
    rest_.remove_prefix(opens || closes ? 2 : 1);
  } while (depth > 0);
}

bool Scanner::sees(std::string_view token) const {
  return rest_.starts_with(token) && !(is_first_name_byte(token.back()) && is_name_byte(peek(token.size())));
}

bool Scanner::accept(std::string_view token) {
  if (!sees(token)) return false;
  take(token.size());
  return true;
}

void Scanner::expect(std::string_view token) {
  if (!accept(token)) fail_expecting(detail::quote(token));
}

bool Scanner::sees_name() const { return is_first_name_byte(peek(0)); }
bool Scanner::sees_number() const { return is_decimal_digit(peek(peek(0) == '.' ? 1 : 0)); }

std::size_t Scanner::end_of_name_part(std::size_t offset, bool wildcards) const {
  if (wildcards && peek(offset) == '*') return offset + 1;
  if (!is_first_name_byte(peek(offset))) return offset;
  std::size_t end = offset;
  while (is_name_byte(peek(end))) ++end;
  const std::string_view part = rest_.substr(offset, end - offset);
  if (!detail::xml::is_ncname(part)) fail(fmt::format("has {}, which is no name", detail::quote(part)));
  return end;
}

std::string Scanner::name(bool wildcards) {
  const std::size_t first = end_of_name_part(0, wildcards);
  if (first == 0) fail_expecting("a name");
  if (peek(first) != ':') return take(first);
  const std::size_t second = end_of_name_part(first + 1, wildcards && peek(0) != '*');
  if (second == first + 1) return take(first);
  if (peek(0) == '*') require_xpath2("a name with * as its prefix");
  return take(second);
}

std::size_t Scanner::end_of_digits(std::size_t offset) const {
  while (is_decimal_digit(peek(offset))) ++offset;
  return offset;
}

std::string Scanner::number() {
  std::size_t end = end_of_digits(0);
  if (peek(end) == '.') end = end_of_digits(end + 1);
  const std::size_t exponent = end + (peek(end + 1) == '-' || peek(end + 1) == '+' ? 2 : 1);
  if ((peek(end) == 'e' || peek(end) == 'E') && is_decimal_digit(peek(exponent))) {
    require_xpath2("a number with an exponent");
    end = end_of_digits(exponent);
  }
  return take(end);
}

std::string Scanner::literal() {
  const char quote = peek(0);
  std::string value;
  for (;;) {
    const std::size_t end = rest_.find(quote, 1);
    if (end == std::string_view::npos) fail("has a string with no closing quote");
    value += rest_.substr(1, end - 1);
    rest_.remove_prefix(end + 1);
    if (peek(0) != quote) break;
    require_xpath2("a doubled quote in a string");
    value += quote;
  }
  take(0);
  return value;
}

}  // namespace xhe::cva::schematron
