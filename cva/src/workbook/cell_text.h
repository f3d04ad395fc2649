#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cva/src/workbook/sheet.h"

// The text of cells that are no text. It is the same from ODS and XLSX, and in every locale.

namespace xhe::cva::workbook {

/// Nothing unless all of `text` is a finite number.
std::optional<double> number_in(std::string_view text);

/// A number as a code or a bound. What the sheet shows is kept where it says exactly that number, or spells a code
/// such as `004` or `47.11`. Rounding, thousands separators, currencies and exponents give way to the plain number.
CellValue number_cell(double number, std::string_view shown);

/// ISO 8601: `2026-01-31`, `2026-01-31T12:00:00` or `12:00:00`. Days count from 30 December 1899.
std::string date_text(double days, bool with_date);

/// A number format of XLSX, such as `000`, `0.00%` or `dd/mm/yyyy`.
class NumberFormat {
 public:
  /// `General`.
  NumberFormat() = default;
  explicit NumberFormat(std::string_view code);
  /// One of those that have only a number (ECMA-376 part 1, 18.8.30).
  static NumberFormat built_in(std::uint64_t id);

  [[nodiscard]] CellValue apply(double number, bool counts_from_1904) const;

 private:
  enum class Kind { general, digits, percent, date, time };
  [[nodiscard]] std::string shown(double number) const;

  Kind kind_ = Kind::general;
  /// What stands before the decimal point: literal text, with a control character for each place of a digit.
  std::string whole_;
  int decimals_ = 0;
  bool groups_thousands_ = false;
};

}  // namespace xhe::cva::workbook
