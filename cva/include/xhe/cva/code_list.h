#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/cva/catalog.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"

namespace xhe::cva {

namespace lists {
struct Table;
}

/// What a genericode list says about itself, trimmed. Of any other list only `short_name` is known: the file's name.
struct Identification {
  std::string short_name{};
  std::vector<std::string> long_names{};
  std::string version{};
  std::string canonical_uri{};
  std::string canonical_version_uri{};
  std::vector<std::string> location_uris{};
  /// The whole `Identification` element as a standalone UTF-8 document, with its text untrimmed. Empty for CSV.
  std::string xml{};
};

/// A restriction of a datatype, such as `maxLength` and `3`.
struct Facet {
  std::string name{};
  std::string value{};
};

struct Column {
  /// In CSV, the heading is both the `id` and the `short_name`.
  std::string id{};
  std::string short_name{};
  std::vector<std::string> long_names{};
  std::string canonical_uri{};
  std::string canonical_version_uri{};
  /// The datatype's name without any prefix, such as `token`. Empty in CSV.
  std::string type{};
  /// The URI of the datatype library. Empty in CSV.
  std::string type_library{};
  std::vector<Facet> facets{};
  std::string language{};
  bool required = false;
};

/// Columns whose values tell the rows apart.
struct Key {
  std::string id{};
  std::string short_name{};
  /// Indexes into `CodeList::columns()`.
  std::vector<std::size_t> columns{};
};

/// One row of a list. It and its values last as long as some copy of the list does.
class Row {
 public:
  /// The value in a column, exactly as written; for a complex value, its XML. Empty if the value is undefined, as an
  /// empty cell of CSV is.
  [[nodiscard]] std::optional<std::string_view> value(std::size_t column) const;
  [[nodiscard]] bool is_complex(std::size_t column) const;
  /// Where the row starts in its file.
  [[nodiscard]] Position position() const;
  /// From 0.
  [[nodiscard]] std::size_t index() const { return index_; }

 private:
  friend class CodeList;
  Row(const lists::Table& table, std::size_t index) : table_(&table), index_(index) {}
  const lists::Table* table_;
  std::size_t index_;
};

struct ListOptions {
  /// Finds the column sets and lists that a genericode file refers to.
  Catalog catalog{};
  Limits limits{};
  /// For `CodeList::load`: also take a column set, as a table with no rows, and a code list set, as a table of the
  /// lists and sets that it names.
  bool allow_sets = false;
  /// For `check_code_list`: record warnings as errors.
  bool strict = false;
  /// The sheet of a workbook that holds the list: its name, or else its number from 1. Empty takes the first visible
  /// one that is no cover. It is a `UsageError` if there is no such sheet.
  std::string sheet{};
};

/// A workbook is ODS or XLSX. Its sheet is read as CSV would be.
enum class ListFormat { genericode, csv, workbook };

/// A table of codes, from genericode, CSV or a workbook. Immutable and cheap to copy.
class CodeList {
 public:
  /// Tells the format from the content. Tolerates the faults that published lists have, which `check_code_list`
  /// reports. Throws `Error` for what is not a code list at all; its `finding()` is set unless the source failed.
  static CodeList load(const Source& source, const ListOptions& options = {});

  /// The same for each sheet of a workbook that has cells, hidden ones too. Any other file gives its one list.
  static std::vector<CodeList> load_sheets(const Source& source, const ListOptions& options = {});

  /// The name of the source.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] ListFormat format() const;
  /// Empty unless the list is from a workbook.
  [[nodiscard]] const std::string& sheet() const;
  /// What was guessed or looked doubtful on loading, such as the encoding or a row of totals. Show it to the user.
  [[nodiscard]] const std::vector<std::string>& notes() const;
  [[nodiscard]] const Identification& identification() const;
  /// The declared columns, then any that only values name.
  [[nodiscard]] const std::vector<Column>& columns() const;
  /// Empty for CSV, and for the published lists that declare none.
  [[nodiscard]] const std::vector<Key>& keys() const;
  /// The column with this ID, or failing that with this short name, or with either in another letter case.
  [[nodiscard]] std::optional<std::size_t> find_column(std::string_view name) const;

  /// Whether the file only describes a list, and says nothing of its codes. That is not the same as an empty list.
  [[nodiscard]] bool metadata_only() const;
  [[nodiscard]] std::size_t size() const;
  /// `index` must be less than `size()`.
  [[nodiscard]] Row row(std::size_t index) const { return {*table_, index}; }
  [[nodiscard]] std::vector<Row> rows() const;
  /// The list with only the rows that have `value` in a column, whitespace around it aside. "" also selects the rows
  /// in which the column is undefined. Throws `UsageError` if `find_column` finds none.
  [[nodiscard]] CodeList where(std::string_view column, std::string_view value) const;

  [[nodiscard]] const lists::Table& table() const { return *table_; }

 private:
  explicit CodeList(std::shared_ptr<const lists::Table> table) : table_(std::move(table)) {}
  std::shared_ptr<const lists::Table> table_;
};

/// Checks a genericode code list, column set or code list set against the document rules of Genericode 1.0, or a CSV
/// list or a sheet against RFC 4180 and NIEM Code Lists. Warns of codes and ranges that cannot match as they seem to.
Report check_code_list(const Source& source, const ListOptions& options = {});

}  // namespace xhe::cva
