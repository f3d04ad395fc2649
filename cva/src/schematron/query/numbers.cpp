#include "cva/src/schematron/query/numbers.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>

#include "base/src/text.h"

namespace xhe::cva::schematron {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
constexpr int kMostDigits = 15;
constexpr std::int64_t kExactBound = 1'000'000'000'000'000;

std::string_view take_digits(std::string_view& text) {
  const auto size = static_cast<std::size_t>(std::ranges::find_if_not(text, is_decimal_digit) - text.begin());
  const std::string_view digits = text.substr(0, size);
  text.remove_prefix(size);
  return digits;
}

bool take_one_of(std::string_view& text, std::string_view characters) {
  const bool found = !text.empty() && characters.find(text.front()) != std::string_view::npos;
  if (found) text.remove_prefix(1);
  return found;
}

/// Whether a number that no double can hold is too large, and not too small.
bool overflows(std::string_view whole, std::string_view fraction, std::string_view exponent, bool negative_exponent) {
  double power = 0;
  for (const char digit : exponent) power = power * 10 + (digit - '0');
  const std::size_t first = whole.find_first_not_of('0');
  const double magnitude = first != std::string_view::npos ? static_cast<double>(whole.size() - first)
                                                           : -static_cast<double>(fraction.find_first_not_of('0'));
  return magnitude + (negative_exponent ? -power : power) > 0;
}

std::string shortest(double value, std::chars_format format) {
  std::array<char, 400> digits{};
  return {digits.data(), std::to_chars(digits.data(), &digits.back(), value, format).ptr};
}

/// `units` divided by ten to the power of `scale`.
struct Scaled {
  std::int64_t units = 0;
  int scale = 0;
};

std::optional<Scaled> scaled_of(std::string_view text) {
  const bool negative = take_one_of(text, "-");
  Scaled result;
  std::string digits(take_digits(text));
  if (take_one_of(text, ".")) {
    text = text.substr(0, text.find_last_not_of('0') + 1);
    digits += text;
    if (text.size() > kMostDigits) return std::nullopt;
    result.scale = static_cast<int>(text.size());
  }
  for (const char digit : digits) {
    result.units = result.units * 10 + (digit - '0');
    if (result.units >= kExactBound) return std::nullopt;
  }
  if (negative) result.units = -result.units;
  return result;
}

std::optional<double> double_of(Scaled number) {
  for (; number.scale > 0 && number.units % 10 == 0; --number.scale) number.units /= 10;
  if (number.units >= kExactBound || number.units <= -kExactBound || number.scale > kMostDigits) return std::nullopt;
  // Both operands are exact, so the quotient is correctly rounded.
  double divisor = 1;
  for (int i = 0; i < number.scale; ++i) divisor *= 10;
  return static_cast<double>(number.units) / divisor;
}

/// False if the units would overflow. What is left of their range has room for a sum.
bool rescale(Scaled& number, int scale) {
  for (; number.scale < scale; ++number.scale) {
    if (std::abs(number.units) >= kExactBound * 100) return false;
    number.units *= 10;
  }
  return true;
}

std::optional<double> divide_exactly(std::int64_t dividend, std::int64_t divisor) {
  Scaled quotient{dividend, 0};
  while (quotient.units % divisor != 0) {
    if (!rescale(quotient, quotient.scale + 1)) return std::nullopt;
  }
  return double_of({quotient.units / divisor, quotient.scale});
}

}  // namespace

std::optional<double> read_double(std::string_view text, Dialect dialect) {
  const bool is_xsd = dialect == Dialect::xpath2;
  text = detail::trim(text);
  if (is_xsd && text == "NaN") return std::numeric_limits<double>::quiet_NaN();
  const double sign = text.starts_with('-') ? -1 : 1;
  take_one_of(text, is_xsd ? "+-" : "-");
  if (is_xsd && text == "INF") return sign * kInfinity;

  std::string_view rest = text;
  const std::string_view whole = take_digits(rest);
  const std::string_view fraction = take_one_of(rest, ".") ? take_digits(rest) : "";
  std::string_view exponent;
  bool negative_exponent = false;
  if (is_xsd && take_one_of(rest, "eE")) {
    negative_exponent = rest.starts_with('-');
    take_one_of(rest, "+-");
    exponent = take_digits(rest);
    if (exponent.empty()) return std::nullopt;
  }
  if (!rest.empty() || (whole.empty() && fraction.empty())) return std::nullopt;
  double value = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc()) return sign * value;
  return sign * (overflows(whole, fraction, exponent, negative_exponent) ? kInfinity : 0);
}

std::optional<double> read_exact(std::string_view literal) {
  const std::optional<Scaled> number = scaled_of(literal);
  return number ? double_of(*number) : std::nullopt;
}

std::string write_plain(double value) {
  if (std::isnan(value)) return "NaN";
  if (std::isinf(value)) return value > 0 ? "Infinity" : "-Infinity";
  return value == 0 ? "0" : shortest(value, std::chars_format::fixed);
}

std::string write_double(double value) {
  if (std::isinf(value)) return value > 0 ? "INF" : "-INF";
  if (value == 0) return std::signbit(value) ? "-0" : "0";
  if (std::isnan(value) || (std::abs(value) >= 1e-6 && std::abs(value) < 1e6)) return write_plain(value);
  const std::string text = shortest(value, std::chars_format::scientific);
  const std::size_t mark = text.find('e');
  return fmt::format("{}{}E{}", text.substr(0, mark), text.find('.') == std::string::npos ? ".0" : "",
                     std::stoi(text.substr(mark + 1)));
}

std::optional<double> calculate_exactly(std::string_view operation, double left, double right) {
  std::optional<Scaled> a = scaled_of(write_plain(left));
  std::optional<Scaled> b = scaled_of(write_plain(right));
  if (!a || !b) return std::nullopt;
  if (operation == "*") {
    Scaled product{0, a->scale + b->scale};
    return __builtin_mul_overflow(a->units, b->units, &product.units) ? std::nullopt : double_of(product);
  }
  const int scale = std::max(a->scale, b->scale);
  if (!rescale(*a, scale) || !rescale(*b, scale)) return std::nullopt;
  if (operation == "+") return double_of({a->units + b->units, scale});
  if (operation == "-") return double_of({a->units - b->units, scale});
  if (b->units == 0) return std::nullopt;
  if (operation == "mod") return double_of({a->units % b->units, scale});
  if (operation == "idiv") return double_of({a->units / b->units, 0});
  return divide_exactly(a->units, b->units);
}

double round_half_up(double value) {
  const double below = std::floor(value);
  return std::copysign(value - below >= 0.5 ? below + 1 : below, value);
}

}  // namespace xhe::cva::schematron
