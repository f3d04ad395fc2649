#include "cva/src/workbook/sheet_table.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/src/text.h"
#include "cva/src/csv/layout.h"
#include "cva/src/csv/record_table.h"

namespace xhe::cva::workbook {
namespace {

/// Gives the rows of a sheet as the records that CSV would have.
class SheetRecords {
 public:
  explicit SheetRecords(const lists::Table& grid) : grid_(grid) {}

  /// Keeps only the columns that have a cell in this row or below it.
  void take_columns_from(std::size_t first_row) {
    std::vector<bool> used(lists::kMostColumns);
    for (std::size_t i = grid_.rows[first_row].first_cell; i < grid_.cells.size(); ++i)
      used[grid_.cells[i].column] = true;
    fields_.assign(used.size(), 0);
    width_ = 0;
    for (std::size_t column = 0; column < used.size(); ++column) {
      if (used[column]) fields_[column] = width_++;
    }
  }

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::size_t field_of(std::size_t column) const { return fields_[column]; }

  [[nodiscard]] lists::Record record(std::size_t row) const {
    lists::Record made{.fields = std::vector<std::string>(width_), .line = grid_.rows[row].position.line, .text = {}};
    for (const lists::Cell& cell : grid_.cells_of(row)) made.fields[fields_[cell.column]] = grid_.text_of(cell);
    return made;
  }

  /// The index of the row that names the columns.
  std::size_t find_header() {
    constexpr std::size_t kSampleRows = 30;
    take_columns_from(0);
    std::vector<lists::Record> sample;
    for (std::size_t row = 0; row < std::min(grid_.rows.size(), kSampleRows); ++row) {
      const bool follows_gap = !sample.empty() && grid_.rows[row].position.line > sample.back().line + 1;
      if (follows_gap) sample.push_back({.fields = std::vector<std::string>(width_), .line = 0, .text = {}});
      sample.push_back(record(row));
      // A title may be centred, or stand in any other column.
      std::vector<std::string>& fields = sample.back().fields;
      if (sample.back().filled() == 1)
        std::iter_swap(fields.begin(), std::ranges::max_element(fields, {}, &std::string::size));
    }
    const lists::Record* header = lists::header_among(sample);
    return header == nullptr ? 0 : row_on_line(header->line).value_or(0);
  }

  [[nodiscard]] std::optional<std::size_t> row_on_line(std::uint64_t line) const {
    const auto found =
        std::ranges::lower_bound(grid_.rows, line, {}, [](const auto& row) { return row.position.line; });
    if (found == grid_.rows.end() || found->position.line != line) return std::nullopt;
    return found - grid_.rows.begin();
  }

 private:
  const lists::Table& grid_;
  /// For each column of the sheet, its field.
  std::vector<std::size_t> fields_;
  std::size_t width_ = 0;
};

/// A value that is merged down several rows belongs to each of them, as a reader of the sheet would take it.
class MergedValues {
 public:
  explicit MergedValues(const Sheet& sheet) {
    for (const Merge& merge : sheet.merges) last_rows_[{merge.first.row, merge.first.column}] = merge.last_row;
  }

  /// Call for each row below the header, in order. Returns how many fields it filled.
  std::size_t fill(lists::Record& record, const lists::Table& grid, std::size_t row, const SheetRecords& records,
                   Book& book) {
    std::erase_if(open_, [&](const auto& entry) { return entry.second.last_row < record.line; });
    std::size_t filled = 0;
    for (const auto& [field, merged] : open_) {
      if (!record.fields[field].empty()) continue;
      book.count_copy();
      book.charge(sizeof(lists::Cell) + merged.text.size());
      record.fields[field] = merged.text;
      ++filled;
    }
    for (const lists::Cell& cell : grid.cells_of(row)) {
      const auto found = last_rows_.find({record.line, cell.column});
      if (found != last_rows_.end()) open_[records.field_of(cell.column)] = {grid.text_of(cell), found->second};
    }
    return filled;
  }

 private:
  struct Open {
    std::string_view text;
    std::uint64_t last_row = 0;
  };
  std::map<std::pair<std::uint64_t, std::size_t>, std::uint64_t> last_rows_;
  std::map<std::size_t, Open> open_;
};

void tell_of_cells(const Sheet& sheet, lists::Table& table, Report* report) {
  const auto tell = [&](const Tally& cells, std::string_view what, bool is_loss) {
    if (cells.count == 0) return;
    std::string text =
        fmt::format("{}{}: {}", cells.first.name(),
                    cells.count == 1 ? "" : " and " + detail::counted(cells.count - 1, "other cell"), what);
    if (is_loss && report != nullptr) return report->warning("WORKBOOK", std::move(text), {cells.first.row, 1});
    table.notes.push_back(std::move(text));
  };
  tell(sheet.failed_formulas,
       "the formula has an error or no saved result, so the cell is read as empty; mend it, and save the file in a "
       "spreadsheet",
       true);
  tell(sheet.long_numbers, "a spreadsheet keeps 15 digits of a number, so the last may be lost; enter a code as text",
       true);
  tell(sheet.hidden_cells, "hidden rows are read like the others", false);
}

}  // namespace

lists::Table table_on(const Sheet& sheet, Book& book, Report* report) {
  const lists::Table& grid = sheet.grid;
  SheetRecords records(grid);
  const std::size_t header = records.find_header();
  records.take_columns_from(header);
  // Reading, checking and showing a list cost rows times columns, however few cells are filled.
  book.charge(grid.rows.size() * records.width() * 2);

  lists::RecordTable builder(std::nullopt, report);
  builder.add(records.record(header));
  MergedValues merged(sheet);
  std::size_t filled = 0;
  for (std::size_t row = header + 1; row < grid.rows.size(); ++row) {
    lists::Record record = records.record(row);
    filled += merged.fill(record, grid, row, records, book);
    builder.add(record);
  }
  lists::Table table = builder.finish();
  table.format = ListFormat::workbook;
  table.sheet = sheet.name;
  if (header > 0) {
    table.notes.push_back(fmt::format("the header is taken to be row {}, and what stands above it is passed over",
                                      grid.rows[header].position.line));
  }
  if (filled > 0) table.notes.emplace_back("a value that is merged down several rows is read in each of them");
  tell_of_cells(sheet, table, report);
  return table;
}

}  // namespace xhe::cva::workbook
