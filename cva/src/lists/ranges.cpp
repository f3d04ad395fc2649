#include "cva/src/lists/ranges.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "cva/src/lists/names.h"
#include "cva/src/niem/editions.h"

namespace xhe::cva::lists {
namespace {

/// The bound that a heading such as `Maximum Inclusive`, `maxInclusive`, `max` or `upper bound` suggests; empty if
/// none.
std::string bound_meant_by(std::string_view heading) {
  std::string letters = detail::to_lower(heading);
  std::erase_if(letters, [](char c) { return c < 'a' || c > 'z'; });
  const auto take = [&](std::string_view word) {
    const bool found = letters.starts_with(word);
    if (found) letters.erase(0, word.size());
    return found;
  };
  const bool is_lower = take("minimum") || take("min") || take("lower");
  if (!is_lower && !take("maximum") && !take("max") && !take("upper")) return {};
  const bool excludes = letters.find("excl") != std::string::npos;
  const bool is_bare = letters.empty() || letters == "bound" || letters == "limit" || letters == "value";
  if (!excludes && !is_bare && letters.find("incl") == std::string::npos) return {};
  return fmt::format("{}-{}", is_lower ? "minimum" : "maximum", excludes ? "exclusive" : "inclusive");
}

}  // namespace

std::optional<std::size_t> well_known_column(const Table& table, std::string_view name) {
  if (table.format != ListFormat::genericode) return table.column_with_id(name);
  const auto found = std::ranges::find_if(table.columns, [&](const Column& column) {
    return is_niem_identifier(column.canonical_uri, "column/", name) ||
           is_niem_identifier(column.canonical_version_uri, "column/", name);
  });
  if (found == table.columns.end()) return std::nullopt;
  return found - table.columns.begin();
}

BoundColumns bound_columns(const Table& table) {
  BoundColumns bounds;
  for (std::size_t i = 0; i < bounds.size(); ++i) bounds.at(i) = well_known_column(table, kNiemRangeColumns.at(i));
  return bounds;
}

bool is_unbounded(const Table& table, const BoundColumns& bounds, std::size_t row) {
  return std::ranges::none_of(bounds, [&](const auto& column) { return column && !table.value(row, *column).empty(); });
}

std::vector<std::string> unread_bounds(const Table& table) {
  const BoundColumns bounds = bound_columns(table);
  // Without any, a column such as `max` may be about something else, and no value passes for want of it.
  const bool has_ranges = bounds != BoundColumns{};
  std::vector<std::string> sentences;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Column& column = table.columns[i];
    if (std::ranges::count(bounds, i) > 0) continue;
    std::string meant = bound_meant_by(column.id);
    if (meant.empty()) meant = bound_meant_by(column.canonical_uri.substr(column.canonical_uri.rfind('/') + 1));
    const bool by_heading = table.format != ListFormat::genericode;
    if (meant.empty() || (!has_ranges && !(by_heading && detail::to_lower(column.id) == meant))) continue;
    const std::string remedy =
        well_known_column(table, meant) ? "another column is " + meant
        : by_heading                    ? "to be one, it must be spelt " + meant
                     : fmt::format("to be one, it needs the CanonicalUri {}column/{}", kNiem4.base, meant);
    sentences.push_back(fmt::format("the column {} is not read as a bound: {}", detail::quote(column.id), remedy));
  }
  return sentences;
}

Datatype likeliest_bound_type(const Table& table, const BoundColumns& bounds) {
  Datatype likeliest = Datatype::decimal();
  std::size_t fewest_misfits = SIZE_MAX;
  for (const char* name : {"decimal", "double", "date", "dateTime", "time", "duration"}) {
    const Datatype type = Datatype::named(name).value_or(likeliest);
    const auto misfits = static_cast<std::size_t>(std::ranges::count_if(table.cells, [&](const Cell& cell) {
      return std::ranges::count(bounds, std::size_t{cell.column}) > 0 && !type.parse(table.text_of(cell));
    }));
    if (misfits >= fewest_misfits) continue;
    likeliest = type;
    fewest_misfits = misfits;
    if (misfits == 0) break;
  }
  return likeliest;
}

}  // namespace xhe::cva::lists
