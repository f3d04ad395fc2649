#pragma once

#include <map>
#include <string>
#include <vector>

#include "cva/src/genericode/references.h"

namespace xhe::cva::lists {

/// What only the checks need to know about a declared column.
struct ColumnOrigin {
  /// The `Column` or `ColumnRef` in the list's column set.
  Place declaration;
  /// The `Column` that it comes down to; null if a reference could not be followed.
  const Node* definition = nullptr;
  /// The facets of the definition, then those of each reference. Each step restricts the one before.
  std::vector<std::vector<Facet>> restrictions{};
};

/// Makes the table of a code list or column set: follows its references, and assigns values to columns.
class TableBuilder {
 public:
  /// With a report, every fault is recorded there. Without, a reference that cannot be followed throws `Rejected`,
  /// and the rest is tolerated.
  TableBuilder(ListFile& file, References& references, Report* report);

  Table table;
  /// For the declared columns.
  std::vector<ColumnOrigin> origins;
  /// For each cell, if the file was read with positions.
  std::vector<Position> cell_positions;

 private:
  void add_column(Place declaration);
  void restrict_column(Place reference, Column& column);
  void add_key(Place declaration);
  std::size_t key_column(Place declaration, Place definition, const Node& member);
  std::size_t column_named(const std::string& id, Position position);
  void add_rows(WrittenRows& written);
  void add_row(const WrittenRows& written, const Table::Entry& row);
  std::size_t column_of(const WrittenRows& written, std::size_t value, std::size_t implied);
  /// The references and then the definition; empty if a fault was recorded instead.
  std::vector<Place> follow(Place declaration);
  void tolerate(Finding finding);

  References& references_;
  Report* report_;
  std::map<std::string, std::size_t> by_id_;
  /// The column for each of `WrittenRows::references`, once it has been met.
  std::vector<std::size_t> referenced_;
  /// The row in hand: each value's column and index.
  std::vector<std::pair<std::size_t, std::size_t>> assigned_;
};

/// The path of a row, for a finding.
std::string row_path(std::size_t index);

}  // namespace xhe::cva::lists
