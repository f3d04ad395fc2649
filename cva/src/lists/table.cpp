#include "cva/src/lists/table.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"

namespace xhe::cva::lists {

std::string_view describe(DocumentKind kind) {
  if (kind == DocumentKind::code_list) return "code list";
  return kind == DocumentKind::column_set ? "column set" : "code list set";
}

void Table::add_cell(std::size_t column, std::string_view value) {
  cells.push_back({.column = static_cast<std::uint32_t>(column), .offset = text.size(), .size = value.size()});
  text += value;
  ++rows.back().cells;
}

const Cell* Table::cell(std::size_t row, std::size_t column) const {
  const std::span<const Cell> own = cells_of(row);
  if (column < own.size() && own[column].column == column) return &own[column];
  const auto found = std::ranges::lower_bound(own, column, {}, [](const Cell& c) { return std::size_t{c.column}; });
  return found != own.end() && found->column == column ? &*found : nullptr;
}

std::optional<std::size_t> Table::column_with_id(std::string_view id) const {
  const auto found = std::ranges::find(columns, id, &Column::id);
  if (found == columns.end()) return std::nullopt;
  return found - columns.begin();
}

std::string Table::column_names() const {
  std::vector<std::string> names;
  names.reserve(columns.size());
  for (const Column& column : columns) names.push_back(detail::quote(column.id));
  return names.empty() ? "none" : detail::listed(names, "and");
}

void limit_columns(std::size_t count, Position position) {
  if (count > kMostColumns) {
    throw detail::Rejected("LIMIT", fmt::format("the list has more than {} columns", kMostColumns), position);
  }
}

}  // namespace xhe::cva::lists
