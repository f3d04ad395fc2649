#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/cva/code_list.h"

namespace xhe::cva::lists {

/// The three kinds of genericode document (Genericode 3.2). CSV is always a code list.
enum class DocumentKind { code_list, column_set, code_list_set };
/// "code list" and so on.
std::string_view describe(DocumentKind kind);

/// A defined value.
struct Cell {
  std::uint32_t column = 0;
  bool complex = false;
  /// In `Table::text`.
  std::size_t offset = 0;
  std::size_t size = 0;
};

/// What a `CodeList` holds. Rows are sparse, so that memory follows the size of the file and not rows times columns.
struct Table {
  struct Entry {
    /// Its cells, in the order of the columns.
    std::size_t first_cell = 0;
    std::size_t cells = 0;
    Position position;
  };

  std::string name;
  ListFormat format = ListFormat::genericode;
  DocumentKind kind = DocumentKind::code_list;
  bool metadata_only = false;
  std::string sheet;
  /// Of the column names, unless the list is genericode.
  std::uint64_t header_line = 0;
  /// See `CodeList::notes`.
  std::vector<std::string> notes;
  /// How many rows the list had before `CodeList::where` dropped some; 0 if it dropped none.
  std::size_t rows_in_whole = 0;
  Identification identification;
  /// The document's own `Annotation` element.
  std::string annotation_xml;
  /// NIEM's effective conformance targets attribute.
  std::string conformance_targets;
  std::vector<Column> columns;
  std::vector<Key> keys;

  std::vector<Entry> rows;
  std::vector<Cell> cells;
  std::string text;

  void add_row(Position position) { rows.push_back({cells.size(), 0, position}); }
  /// To the last row, after its other cells.
  void add_cell(std::size_t column, std::string_view value);

  [[nodiscard]] std::span<const Cell> cells_of(std::size_t row) const {
    return std::span(cells).subspan(rows[row].first_cell, rows[row].cells);
  }
  /// Null if the value is undefined.
  [[nodiscard]] const Cell* cell(std::size_t row, std::size_t column) const;
  [[nodiscard]] std::string_view text_of(const Cell& cell) const {
    return std::string_view(text).substr(cell.offset, cell.size);
  }
  /// Empty if the value is undefined.
  [[nodiscard]] std::string_view value(std::size_t row, std::size_t column) const {
    const Cell* found = cell(row, column);
    return found == nullptr ? std::string_view{} : text_of(*found);
  }
  [[nodiscard]] std::optional<std::size_t> column_with_id(std::string_view id) const;
  /// The IDs, for a message.
  [[nodiscard]] std::string column_names() const;
};

/// As `CodeList::find_column`, but throws `UsageError` if there is none.
std::size_t column_called(const CodeList& list, std::string_view name);

/// The most columns that a list may have. Checking and showing a list cost rows times columns.
inline constexpr std::size_t kMostColumns = 16'384;
/// Throws `Rejected` (`LIMIT`) past that.
void limit_columns(std::size_t count, Position position);

}  // namespace xhe::cva::lists
