#include "cva/src/workbook/sheet.h"

#include <fmt/format.h>

#include <charconv>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/workbook/archive.h"

namespace xhe::cva::workbook {

std::string Address::name() const {
  std::string letters;
  for (std::size_t rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
    letters.insert(letters.begin(), static_cast<char>('A' + (rest - 1) % 26));
  }
  return letters + std::to_string(row);
}

bool Book::begin_sheet(std::string_view name, bool hidden) {
  constexpr std::size_t kMostSheets = 4096;
  if (sheets.size() == kMostSheets) {
    throw detail::Rejected("LIMIT", fmt::format("the workbook has more than {} sheets", kMostSheets));
  }
  charge(name.size());
  sheets.push_back({std::string(name), hidden});
  return wanted_.empty() || detail::to_lower(name) == detail::to_lower(wanted_) ||
         std::to_string(sheets.size()) == wanted_;
}

void Book::add(Address address, const CellValue& value, bool in_hidden_row, bool is_copy) {
  Sheet& sheet = sheets.back();
  if (is_copy) {
    count_copy();
  } else {
    ++written_;
  }
  if (value.is_failed_formula) return sheet.failed_formulas.add(address);
  // Before anything looks at the text: one long shared string may be named a million times.
  charge(value.text.size());
  if (detail::is_blank(value.text)) return;
  lists::limit_columns(address.column + 1, {});
  lists::Table& grid = sheet.grid;
  const std::uint64_t last_row = grid.rows.empty() ? 0 : grid.rows.back().position.line;
  if (address.row > last_row) {
    charge(sizeof(lists::Table::Entry));
    grid.add_row({address.row, 1});
  } else if (grid.rows.empty() || address.row < last_row || address.column <= grid.cells.back().column) {
    reject_as_damaged(
        fmt::format("the cell {} of the sheet {} is out of order", address.name(), detail::quote(sheet.name)));
  }
  charge(sizeof(lists::Cell));
  grid.add_cell(address.column, value.text);
  if (in_hidden_row) sheet.hidden_cells.add(address);
  if (value.is_long_number) sheet.long_numbers.add(address);
}

void Book::merge(Merge merge) {
  if (merge.last_row <= merge.first.row) return;
  charge(sizeof merge);
  sheets.back().merges.push_back(merge);
}

void Book::charge(std::uint64_t bytes) {
  bytes_ += bytes;
  if (bytes_ > most_bytes_) reject_size();
}

/// Real sheets repeat a value over a few neighbours. Blank cells, which they repeat by the million, are never counted.
void Book::count_copy() {
  constexpr std::uint64_t kCellsAlwaysAllowed = 100'000;
  constexpr std::uint64_t kCopiesForCell = 16;
  if (++copies_ <= kCellsAlwaysAllowed + kCopiesForCell * written_) return;
  throw detail::Rejected("LIMIT", fmt::format("the workbook repeats values into more than {} cells; clear the rows or "
                                              "columns that are filled to the edge of the sheet",
                                              copies_ - 1));
}

void Book::append(std::string& text, std::string_view more) const {
  if (bytes_ + text.size() + more.size() > most_bytes_) reject_size();
  text += more;
}

void Book::reject_size() const {
  throw detail::Rejected("LIMIT", fmt::format("the cells of the workbook take more than {}, a quarter of --max-memory; "
                                              "if it is genuine, raise that",
                                              detail::byte_count(most_bytes_)));
}

std::uint64_t whole_number(std::optional<std::string_view> text, std::uint64_t otherwise) {
  if (!text) return otherwise;
  const std::string_view digits = detail::trim(*text);
  std::uint32_t number = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number);
  if (error != std::errc() || end != digits.data() + digits.size()) {
    reject_as_damaged(fmt::format("it has {} where a count or an index should be", detail::quote(*text)));
  }
  return number;
}

}  // namespace xhe::cva::workbook
