#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cva/src/csv/records.h"
#include "cva/src/lists/table.h"

namespace xhe::cva::lists {

/// Makes a table from records, of which the first that is not blank is the header. Throws `Rejected`.
class RecordTable {
 public:
  /// Without a separator the records are rows of a sheet, whose cells are taken as they are. `report` may be null.
  RecordTable(std::optional<char> separator, Report* report) : separator_(separator), report_(report) {}

  void add(const Record& record);
  Table finish();
  /// Warns of a habit once, where it first shows.
  void depart(std::uint64_t line, const std::string& message, const char* rule = "NIEM-5-1");

 private:
  void fault(const char* rule, std::uint64_t line, std::string message);
  void check_syntax(const Record& record, char separator);
  [[nodiscard]] std::string value_of(std::string_view field) const;
  void add_header(const Record& record);
  void add_row(const Record& record);
  void read_bound(std::string& value, std::uint64_t line);
  void check_width(const Record& record);
  [[nodiscard]] bool has_decimal_comma(std::string_view value) const;
  void name_columns();

  std::optional<char> separator_;
  Report* report_;
  Table table_;
  /// For each column, whether it has a name or a value.
  std::vector<bool> used_;
  /// The columns that hold the bounds of ranges, in order.
  std::vector<std::size_t> bounds_;
  bool has_decimal_commas_ = false;
  /// About the first bound that decimal commas would put in doubt.
  std::optional<Finding> grouped_bound_;
  std::set<std::string> said_;
};

}  // namespace xhe::cva::lists
