#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cva/src/schematron/query/syntax.h"

// libxml2 has one type of number. An xs:integer or xs:decimal is held as the double nearest to it, and may have at most
// 15 digits. No two such numbers share a double, so they compare exactly, and their digits can be had back.

namespace xhe::cva::schematron {

constexpr bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }

/// A number as XPath 1.0 (4.4) or `xs:double` spells it, correctly rounded. libxml2's own reading is neither.
std::optional<double> read_double(std::string_view text, Dialect dialect);
/// An integer or decimal literal, unless it has more than 15 digits.
std::optional<double> read_exact(std::string_view literal);

/// Without an exponent: a number of XPath 1.0 (4.2), an integer or a decimal.
std::string write_plain(double value);
/// An `xs:double` cast to a string.
std::string write_double(double value);

/// `+`, `-`, `*`, `div`, `idiv` or `mod` on two exact numbers. Nothing if the result has more than 15 digits, or on
/// division by zero.
std::optional<double> calculate_exactly(std::string_view operation, double left, double right);

/// XPath's `round()`: halves go up, and the sign of zero is kept.
double round_half_up(double value);

}  // namespace xhe::cva::schematron
