#include "cva/src/workbook/cell_text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <cmath>

#include "base/src/text.h"

namespace xhe::cva::workbook {
namespace {

constexpr std::string_view kDigits = "0123456789";
/// In a format: a digit that is shown even if it is a leading zero, and one that is not.
constexpr char kZeroPlace = '\1';
constexpr char kOptionalPlace = '\2';
/// Spreadsheets keep 15 digits. The rest is the noise of binary fractions, as in 0.30000000000000004.
constexpr double kLeastLongNumber = 1e15;

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }
bool is_ascii_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

std::string plain_number(double number) {
  const bool is_long = std::abs(number) >= kLeastLongNumber;
  const double kept = is_long ? number : number_in(fmt::format("{:.15g}", number)).value_or(number);
  char digits[400];
  return {digits,
          std::to_chars(std::begin(digits), std::end(digits), kept == 0 ? 0.0 : kept, std::chars_format::fixed).ptr};
}

/// As `1,000,000`, `1.000` and `1 000` are.
bool is_grouped_in_thousands(std::string_view shown) {
  if (shown.starts_with('0') || shown.find_first_of("-/:") != std::string_view::npos) return false;
  std::size_t groups = 0;
  for (std::size_t at = 0; (at = shown.find_first_of(kDigits, at)) != std::string_view::npos; ++groups) {
    const std::size_t end = std::min(shown.size(), shown.find_first_not_of(kDigits, at));
    if (groups == 0 ? end - at > 3 : end - at != 3) return false;
    at = end;
  }
  return groups > 1;
}

/// Whether `shown` is the digits of a whole number in a pattern, as `012-345`, `A07` and `004B` are, and no amount.
bool spells_code(std::string_view shown, std::string_view plain) {
  // What follows an amount is its unit, but no amount is written with a zero before it.
  const bool has_leading_zero = shown.size() > 1 && shown[0] == '0' && is_decimal_digit(shown[1]);
  if (shown.empty() || (!is_decimal_digit(shown.back()) && !has_leading_zero)) return false;
  const std::string_view prefix = shown.substr(0, shown.find_first_of(kDigits));
  const bool is_currency =
      !prefix.empty() && (!is_ascii_letter(prefix.front()) || prefix.find_first_of(" $\xA0") != std::string_view::npos);
  std::string digits(shown);
  std::erase_if(digits, [](char c) { return !is_decimal_digit(c); });
  digits.erase(0, std::min(digits.find_first_not_of('0'), digits.size() - 1));
  const bool is_zero_amount = plain == "0" && shown.find_first_of(".,") != std::string_view::npos;
  return digits == plain && !is_currency && !is_zero_amount && !is_grouped_in_thousands(shown);
}

}  // namespace

std::optional<double> number_in(std::string_view text) {
  text = detail::trim(text);
  double number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number)) return std::nullopt;
  return number;
}

CellValue number_cell(double number, std::string_view shown) {
  shown = detail::trim(shown);
  if (shown.ends_with('%') && std::isfinite(number * 100)) return {plain_number(number * 100) + '%'};
  CellValue cell{.text = plain_number(number), .is_long_number = std::abs(number) >= kLeastLongNumber};
  std::string with_point(shown);
  std::ranges::replace(with_point, ',', '.');
  const bool is_decimal = with_point.find_first_not_of("-.0123456789") == std::string::npos;
  if (is_decimal && number_in(with_point) == number_in(cell.text)) {
    cell.text = with_point;
  } else if (spells_code(shown, cell.text)) {
    cell.text = shown;
  }
  return cell;
}

std::string date_text(double days, bool with_date) {
  constexpr long long kSecondsADay = 86'400;
  const long long seconds = std::llround(days * kSecondsADay);
  const long long of_day = with_date ? seconds % kSecondsADay : seconds;
  std::string time = fmt::format("{:02}:{:02}:{:02}", of_day / 3600, of_day / 60 % 60, of_day % 60);
  if (!with_date) return time;
  const std::chrono::year_month_day date(std::chrono::sys_days(std::chrono::year(1899) / 12 / 30) +
                                         std::chrono::days(seconds / kSecondsADay));
  return fmt::format("{:04}-{:02}-{:02}{}", static_cast<int>(date.year()), static_cast<unsigned>(date.month()),
                     static_cast<unsigned>(date.day()), of_day == 0 ? "" : "T" + time);
}

NumberFormat::NumberFormat(std::string_view code) {
  // Excel's own limit.
  constexpr std::size_t kLongestCode = 255;
  code = code.substr(0, kLongestCode);
  // The letters and signs that mean something, as opposed to literal text.
  std::string symbols;
  bool after_point = false;
  // Only the first section counts: the others are for negative numbers, zero and text.
  for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
    const char c = code[i];
    std::string literal;
    if (c == '"' || c == '[') {
      const std::size_t end = std::min(code.size(), code.find(c == '"' ? '"' : ']', i + 1));
      const std::string_view inside = code.substr(i + 1, end - i - 1);
      if (c == '"') literal = inside;
      if (c == '[' && inside.find_first_not_of("hHmMsS") == std::string_view::npos) symbols += 'h';  // Elapsed time.
      i = end;
    } else if (c == '\\' || c == '_' || c == '*') {
      if (c == '\\') literal = code.substr(i + 1, 1);
      ++i;
    } else if (c == '0' || c == '#' || c == '?') {
      kind_ = Kind::digits;
      if (after_point && c == '0') ++decimals_;
      literal = c == '0' ? kZeroPlace : kOptionalPlace;
    } else if (c == '.') {
      after_point = true;
    } else if (c == ',') {
      groups_thousands_ = true;
    } else {
      symbols += c;
      literal = c;
    }
    if (!after_point) whole_ += literal;
  }
  symbols = detail::to_lower(symbols);
  const auto has_any = [&](std::string_view letters) { return symbols.find_first_of(letters) != std::string::npos; };
  if (symbols.find("general") != std::string::npos || (kind_ == Kind::digits && has_any("e"))) {
    kind_ = Kind::general;
  } else if (has_any("yd") || (has_any("m") && !has_any("hs"))) {
    kind_ = Kind::date;
  } else if (has_any("hs")) {
    kind_ = Kind::time;
  } else if (has_any("%")) {
    kind_ = Kind::percent;
  }
}

NumberFormat NumberFormat::built_in(std::uint64_t id) {
  const auto within = [&](std::uint64_t first, std::uint64_t last) { return id >= first && id <= last; };
  if (id == 2) return NumberFormat("0.00");
  if (id == 4 || within(39, 40)) return NumberFormat("#,##0.00");
  if (within(9, 10)) return NumberFormat("0%");
  if (within(18, 21) || within(32, 33) || within(45, 47)) return NumberFormat("h:mm");
  if (within(14, 22) || within(27, 36) || within(50, 58)) return NumberFormat("yyyy-mm-dd");
  return {};
}

/// Fills the places from the right. Digits for which there is none go before the first.
std::string NumberFormat::shown(double number) const {
  std::string digits = fmt::format("{:.{}f}", std::abs(number), decimals_);
  const std::size_t point = std::min(digits.size(), digits.find('.'));
  std::string text = digits.substr(point);
  digits.resize(point);
  const std::size_t first_place = whole_.find_first_of({kZeroPlace, kOptionalPlace});
  if (first_place == std::string::npos) text.insert(0, digits);
  for (std::size_t i = whole_.size(); i-- > 0;) {
    if (whole_[i] != kZeroPlace && whole_[i] != kOptionalPlace) {
      text.insert(0, 1, whole_[i]);
    } else if (digits.empty()) {
      if (whole_[i] == kZeroPlace) text.insert(0, 1, '0');
    } else {
      const std::size_t from = i == first_place ? 0 : digits.size() - 1;
      text.insert(0, digits, from);
      digits.resize(from);
    }
  }
  return number < 0 ? '-' + text : text;
}

CellValue NumberFormat::apply(double number, bool counts_from_1904) const {
  constexpr double kLastDay = 2'958'466;  // Of the year 9999.
  constexpr double kDaysTo1904 = 1462;
  // Excel believes in 29 February 1900, its day 60, so earlier days are one short.
  constexpr double kFalseLeapDay = 60;
  const bool is_moment = (kind_ == Kind::date || kind_ == Kind::time) && number >= 0 && number < kLastDay;
  if (is_moment && kind_ == Kind::time) return {date_text(number, false)};
  if (is_moment) return {date_text(number + (counts_from_1904 ? kDaysTo1904 : number < kFalseLeapDay ? 1 : 0), true)};
  if (kind_ == Kind::percent) return number_cell(number, "%");
  const bool is_grouped = groups_thousands_ && std::abs(number) >= 1000;
  return number_cell(number, kind_ == Kind::digits && !is_grouped ? shown(number) : "");
}

}  // namespace xhe::cva::workbook
