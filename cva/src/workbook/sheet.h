#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/lists/table.h"

namespace xhe::cva::workbook {

/// Rows count from 1, as a spreadsheet shows them, and columns from 0.
struct Address {
  std::uint64_t row = 0;
  std::size_t column = 0;

  /// As `B7`.
  [[nodiscard]] std::string name() const;
};

/// Cells that are merged down a column. The first holds the value.
struct Merge {
  Address first;
  std::uint64_t last_row = 0;
};

/// Cells of one kind, for a note.
struct Tally {
  std::uint64_t count = 0;
  Address first;

  void add(Address address) {
    if (count++ == 0) first = address;
  }
};

struct Sheet {
  std::string name;
  bool hidden = false;
  /// The cells that are not blank. It has no columns, and the line of a row is its number.
  lists::Table grid{};
  std::vector<Merge> merges{};
  /// Cells with a value, in hidden rows.
  Tally hidden_cells{};
  /// Formulas whose result is an error, or was never saved.
  Tally failed_formulas{};
  /// Whole numbers with more digits than a spreadsheet keeps.
  Tally long_numbers{};
};

/// What a cell shows.
struct CellValue {
  std::string text{};
  bool is_failed_formula = false;
  bool is_long_number = false;
};

/// Gathers the sheets of one workbook, within the limits. Every function may throw `Rejected`.
class Book {
 public:
  /// With `wanted`, only the sheet of that name or number gets its cells.
  Book(const Limits& limits, std::string wanted) : most_bytes_(limits.in_memory_size / 4), wanted_(std::move(wanted)) {}

  /// Whether its cells are wanted.
  bool begin_sheet(std::string_view name, bool hidden);
  /// To the last sheet, in reading order. `is_copy` is for a cell that only a count of repeats brought about.
  void add(Address address, const CellValue& value, bool in_hidden_row, bool is_copy = false);
  void merge(Merge merge);
  /// Counts memory that is held, here or elsewhere.
  void charge(std::uint64_t bytes);
  /// Counts a value that is repeated, or spread over merged cells.
  void count_copy();
  /// Appends to text that is being gathered.
  void append(std::string& text, std::string_view more) const;

  std::deque<Sheet> sheets;

 private:
  [[noreturn]] void reject_size() const;

  std::uint64_t most_bytes_;
  std::string wanted_;
  std::uint64_t bytes_ = 0;
  std::uint64_t written_ = 0;
  std::uint64_t copies_ = 0;
};

/// The value of an attribute that is a whole number, at most 2 to the 32nd; `otherwise` if it is absent.
std::uint64_t whole_number(std::optional<std::string_view> text, std::uint64_t otherwise);

}  // namespace xhe::cva::workbook
