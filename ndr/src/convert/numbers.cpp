#include "ndr/src/convert/numbers.h"

#include <algorithm>
#include <charconv>

namespace xhe::ndr {
namespace {

constexpr std::ptrdiff_t kLargestExponent = 100;

struct DecimalParts {
  std::string_view sign;
  std::string_view whole;
  std::string_view fraction;
};

DecimalParts split_decimal(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  const std::size_t point = std::min(text.find('.'), text.size());
  return {negative ? "-" : "", text.substr(0, point), text.substr(std::min(point + 1, text.size()))};
}

std::string join_decimal(DecimalParts parts) {
  parts.whole.remove_prefix(std::min(parts.whole.find_first_not_of('0'), parts.whole.size()));
  std::string text = std::string(parts.sign).append(parts.whole.empty() ? "0" : parts.whole);
  if (!parts.fraction.empty()) text.append(".").append(parts.fraction);
  return text;
}

bool all_digits(std::string_view text) { return text.find_first_not_of("0123456789") == std::string_view::npos; }

}  // namespace

std::optional<std::string> json_number(std::string_view decimal) {
  const DecimalParts parts = split_decimal(decimal);
  if ((parts.whole.empty() && parts.fraction.empty()) || !all_digits(parts.whole) || !all_digits(parts.fraction))
    return std::nullopt;
  return join_decimal(parts);
}

std::optional<std::string> xml_decimal(std::string_view number) {
  const std::size_t mark = number.find_first_of("eE");
  if (mark == std::string_view::npos) return std::string(number);
  std::string_view power = number.substr(mark + 1);
  if (power.starts_with('+')) power.remove_prefix(1);
  std::ptrdiff_t exponent = 0;
  if (std::from_chars(power.data(), power.data() + power.size(), exponent).ec != std::errc() ||
      exponent > kLargestExponent || exponent < -kLargestExponent) {
    return std::nullopt;
  }
  const DecimalParts parts = split_decimal(number.substr(0, mark));
  std::string digits = std::string(parts.whole).append(parts.fraction);
  std::ptrdiff_t point = std::ssize(parts.whole) + exponent;
  if (point < 0) {
    digits.insert(0, -point, '0');
    point = 0;
  }
  if (point > std::ssize(digits)) digits.resize(point, '0');
  return join_decimal({parts.sign, std::string_view(digits).substr(0, point), std::string_view(digits).substr(point)});
}

}  // namespace xhe::ndr
