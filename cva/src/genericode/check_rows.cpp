#include "cva/src/genericode/check_rows.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/genericode/fragment.h"
#include "cva/src/lists/names.h"
#include "cva/src/lists/restriction.h"

namespace xhe::cva::lists {
namespace {

class RowCheck {
 public:
  RowCheck(const TableBuilder& built, const References& references, Report& report)
      : built_(built), table_(built.table), references_(references), report_(report), columns_(table_.columns.size()) {}

  void run() {
    for (const Cell& cell : table_.cells)
      (cell.complex ? columns_[cell.column].complex : columns_[cell.column].simple) = true;
    for (std::size_t column = 0; column < built_.origins.size(); ++column) check_column(column);
    for (std::size_t row = 0; row < table_.rows.size() && !report_.full(); ++row) check_row(row);
    for (const Key& key : table_.keys) check_key(key);
  }

 private:
  struct ColumnFacts {
    /// Which kinds of value it has.
    bool simple = false;
    bool complex = false;
    std::optional<Datatype> type{};
    std::unique_ptr<Restriction> restriction{};
  };

  void column_fault(std::size_t index, const char* rule, std::string_view message,
                    Severity severity = Severity::error) {
    Finding finding =
        references_.finding(built_.origins[index].declaration, rule,
                            fmt::format("the column {} {}", detail::quote(table_.columns[index].id), message));
    finding.severity = severity;
    report_.add(std::move(finding));
  }

  void check_column(std::size_t index) {
    const Column& column = table_.columns[index];
    ColumnFacts& facts = columns_[index];
    if (column.type.empty()) return;
    const bool built_in = is_xsd_library(column.type_library);
    if (built_in) facts.type = Datatype::named(column.type);
    const std::string type = detail::quote(column.type);

    if (facts.complex && (facts.type || (column.type != "*" && !detail::xml::is_ncname(column.type)))) {
      column_fault(index, "GC-R20",
                   fmt::format("holds XML, so its Type must be the element's name or *, not {}", type));
    }
    if (facts.complex && built_in) {
      column_fault(index, "GC-R22", "holds XML, so its DatatypeLibrary must be the element's namespace or *");
    }
    if (facts.type) {
      try {
        facts.restriction = std::make_unique<Restriction>(*facts.type, built_.origins[index].restrictions);
      } catch (const detail::Rejected& rejected) {
        column_fault(index, "GC-R41", fmt::format("has facets that do not fit {}: {}", type, rejected.what()));
      }
    } else if (built_in && !facts.complex && column.type != "anySimpleType" && column.type != "*") {
      column_fault(index, "GC-R19", fmt::format("has the Type {}, which is not a datatype of XML Schema", type));
    } else if (!built_in && facts.simple && !takes_any_xml(column)) {
      column_fault(index, "GC-R41",
                   fmt::format("has the Type {} from the unknown library {}, so its simple values are not checked",
                               type, detail::quote(column.type_library)),
                   Severity::warning);
    }
  }

  static bool takes_any_xml(const Column& column) { return column.type == "*" || column.type_library == "*"; }

  void check_row(std::size_t row) {
    for (std::size_t column = 0; column < built_.origins.size(); ++column) {
      const Cell* cell = table_.cell(row, column);
      if (cell == nullptr && table_.columns[column].required) {
        report_.error(
            "GC-R37",
            fmt::format("the row has no value for the required column {}", detail::quote(table_.columns[column].id)),
            table_.rows[row].position, row_path(row));
      } else if (cell != nullptr && !table_.columns[column].type.empty()) {
        cell->complex ? check_complex(row, *cell) : check_simple(row, *cell);
      }
    }
  }

  void cell_fault(std::size_t row, const Cell& cell, const char* rule, std::string_view what, std::string_view why) {
    report_.error(
        rule,
        fmt::format("{} does not fit the column {}: {}", what, detail::quote(table_.columns[cell.column].id), why),
        built_.cell_positions[&cell - table_.cells.data()], row_path(row));
  }

  void check_simple(std::size_t row, const Cell& cell) {
    const ColumnFacts& facts = columns_[cell.column];
    const std::string_view value = table_.text_of(cell);
    std::optional<std::string> why;
    if (takes_any_xml(table_.columns[cell.column])) {
      why = "it takes a ComplexValue";
    } else if (facts.type && !facts.type->parse(value)) {
      why = fmt::format("it is not a valid {}", facts.type->name());
    } else if (facts.restriction) {
      why = facts.restriction->fault(value);
    }
    if (why) cell_fault(row, cell, "GC-R41", "the value " + detail::quote(value), *why);
  }

  void check_complex(std::size_t row, const Cell& cell) {
    const Column& column = table_.columns[cell.column];
    for (const auto& [ns, local] : read_fragment(table_.text_of(cell)).elements) {
      if (column.type != "*" && column.type != local) {
        cell_fault(row, cell, "GC-R42", "the element " + local, "its Type is " + detail::quote(column.type));
      }
      if (column.type_library != "*" && column.type_library != ns) {
        cell_fault(row, cell, "GC-R43", "the namespace " + detail::quote(ns),
                   "its DatatypeLibrary is " + detail::quote(column.type_library));
      }
    }
  }

  /// The same for two rows whose values are equal in their datatypes; empty if one of them is undefined.
  [[nodiscard]] std::optional<std::string> identity(std::size_t row, const Key& key) const {
    std::string joined;
    for (const std::size_t column : key.columns) {
      const Cell* cell = table_.cell(row, column);
      if (cell == nullptr) return std::nullopt;
      const std::optional<Datatype>& type = columns_[column].type;
      const std::optional<TypedValue> value = type ? type->parse(table_.text_of(*cell)) : std::nullopt;
      joined.append(value ? value->canonical : table_.text_of(*cell)).push_back('\0');
    }
    return joined;
  }

  /// Genericode 3.4.
  void check_key(const Key& key) {
    std::unordered_map<std::string, std::size_t> seen;
    for (std::size_t row = 0; row < table_.rows.size() && !report_.full(); ++row) {
      const std::optional<std::string> own = identity(row, key);
      if (!own) continue;
      const auto [first, added] = seen.try_emplace(*own, row);
      if (added) continue;
      std::vector<std::string> values;
      values.reserve(key.columns.size());
      for (const std::size_t column : key.columns)
        values.push_back(detail::quote(table_.text_of(*table_.cell(row, column))));
      report_.error(
          "GC-KEY",
          fmt::format("duplicate key: the row on line {} also has {} for the key {}",
                      table_.rows[first->second].position.line, detail::listed(values, "and"), detail::quote(key.id)),
          table_.rows[row].position, row_path(row));
    }
  }

  const TableBuilder& built_;
  const Table& table_;
  const References& references_;
  Report& report_;
  std::vector<ColumnFacts> columns_;
};

}  // namespace

void check_rows(const TableBuilder& built, const References& references, Report& report) {
  RowCheck(built, references, report).run();
}

}  // namespace xhe::cva::lists
