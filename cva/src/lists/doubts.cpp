#include "cva/src/lists/doubts.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "base/src/text.h"
#include "cva/src/lists/names.h"
#include "cva/src/lists/ranges.h"

namespace xhe::cva::lists {
namespace {

bool is_called_code(const Column& column) {
  return detail::to_lower(column.id) == "code" || detail::to_lower(column.short_name) == "code";
}

/// Web pages and word processors leave no-break and zero-width spaces, which look like nothing.
bool is_padded(std::string_view code) {
  constexpr std::string_view kSpaces[] = {" ",      "\t",     "\n",     "\r",     "\u00A0",
                                          "\u2007", "\u200B", "\u202F", "\u3000", "\uFEFF"};
  return std::ranges::any_of(kSpaces,
                             [&](std::string_view space) { return code.starts_with(space) || code.ends_with(space); });
}

class DoubtCheck {
 public:
  DoubtCheck(const Table& table, Report& report)
      : table_(table),
        report_(report),
        bounds_(bound_columns(table)),
        is_genericode_(table.format == ListFormat::genericode) {}

  void run() {
    if (table_.columns.empty()) return;
    std::set<std::size_t> codes;
    for (const Key& key : table_.keys) codes.insert(key.columns.begin(), key.columns.end());
    if (codes.empty()) codes.insert(likeliest_code_column(table_));
    if (const auto code = well_known_column(table_, "code")) codes.insert(*code);
    for (const std::size_t column : codes) {
      if (std::ranges::count(bounds_, column) == 0) check_codes(column);
    }
    for (std::string& sentence : unread_bounds(table_)) {
      report_.warning(is_genericode_ ? "NIEM-6-6" : "NIEM-5-5", std::move(sentence),
                      {is_genericode_ ? 0 : table_.header_line, is_genericode_ ? 0U : 1U});
    }
    if (bounds_ == BoundColumns{}) return;
    const Datatype likeliest = likeliest_bound_type(table_, bounds_);
    for (std::size_t row = 0; row < table_.rows.size() && !report_.full(); ++row) check_range(row, likeliest);
  }

 private:
  void warn(const char* rule, std::size_t row, std::string message) {
    report_.warning(rule, std::move(message), table_.rows[row].position);
  }

  void check_codes(std::size_t column) {
    // Genericode's keys have rules of their own. A first column by another name may be part of a key, as a make is.
    const bool must_be_key = !is_genericode_ && is_called_code(table_.columns[column]);
    const std::string name = detail::quote(table_.columns[column].id);
    std::unordered_map<std::string_view, std::size_t> first_rows;
    std::size_t unfit = 0;
    for (std::size_t row = 0; row < table_.rows.size() && !report_.full(); ++row) {
      const Cell* cell = table_.cell(row, column);
      const std::string_view code = table_.value(row, column);
      if (cell != nullptr && cell->complex) continue;
      if (detail::is_blank(code)) {
        ++unfit;
        if (must_be_key || cell != nullptr)
          warn("LIST-CODE", row,
               fmt::format("the code in the column {} is empty, so an empty value will match it", name));
        continue;
      }
      if (is_padded(code)) {
        warn("LIST-CODE", row,
             fmt::format("the code {} has spaces around it, so no clean value will match it exactly; remove them",
                         detail::quote(code)));
      }
      const auto [first, is_new] = first_rows.try_emplace(detail::trim(code), row);
      if (is_new) continue;
      ++unfit;
      if (must_be_key) {
        warn("LIST-CODE", row,
             fmt::format("the code {} is repeated: line {} has it too", detail::quote(code),
                         table_.rows[first->second].position.line));
      }
    }
    if (unfit == 0 || must_be_key || is_genericode_) return;
    report_.notes.push_back(fmt::format("the first column, {}, serves as the code, and is empty or repeated in {}",
                                        name, detail::counted(unfit, "row")));
  }

  /// The type that a column declares, unless that orders its values as text.
  [[nodiscard]] std::optional<Datatype> declared_type(std::size_t column) const {
    const auto type = is_xsd_library(table_.columns[column].type_library) ? Datatype::named(table_.columns[column].type)
                                                                          : std::nullopt;
    if (!type || type->primitive() == Datatype::string()) return std::nullopt;
    return type->primitive();
  }

  std::optional<TypedValue> read_bound(std::size_t row, std::optional<std::size_t> column, Datatype likeliest) {
    const std::string_view text = column ? table_.value(row, *column) : std::string_view{};
    if (!column || text.empty()) return std::nullopt;
    const std::optional<Datatype> declared = declared_type(*column);
    std::optional<TypedValue> value = likeliest.parse(text);
    // With a type of its own, a misfit breaks genericode's rule 41. NaN fits a double, and is in no order.
    if (value ? std::isnan(value->number) : !declared) {
      const std::string type = likeliest.name();
      warn("LIST-RANGE", row,
           fmt::format("the bound {} is {}, so no value will be in this range", detail::quote(text),
                       type == "decimal" || type == "double" ? "no number (write one as 1000.5)"
                                                             : "no " + type + ", as the others are"));
    }
    return value;
  }

  void check_range(std::size_t row, Datatype likeliest) {
    if (is_unbounded(table_, bounds_, row)) {
      return warn("NIEM-4-16", row,
                  "the row has no bounds, so every value is in its range; remove it if it is only a note");
    }
    std::array<std::optional<TypedValue>, 4> values;
    for (std::size_t i = 0; i < values.size(); ++i) values.at(i) = read_bound(row, bounds_.at(i), likeliest);
    for (const auto& [low, high] : {std::pair<std::size_t, std::size_t>{0, 2}, {0, 3}, {1, 2}, {1, 3}}) {
      const std::optional<TypedValue>& least = values.at(low);
      const std::optional<TypedValue>& greatest = values.at(high);
      if (!least || !greatest) continue;
      const std::partial_ordering order = least->compare(*greatest);
      const bool takes_both_ends = low == 0 && high == 2;
      if (!std::is_gt(order) && (takes_both_ends || !std::is_eq(order))) continue;
      const auto written = [&](std::size_t bound) {
        return detail::quote(table_.value(row, bounds_.at(bound).value_or(0)));
      };
      return warn("LIST-RANGE", row,
                  fmt::format("the minimum {} is {} the maximum {}, so no value will be in this range", written(low),
                              std::is_gt(order) ? "above" : "excluded by", written(high)));
    }
  }

  const Table& table_;
  Report& report_;
  BoundColumns bounds_;
  bool is_genericode_;
};

}  // namespace

/// Many published lists declare no key, though genericode demands one.
std::size_t likeliest_code_column(const Table& table) {
  const std::vector<Column>& columns = table.columns;
  auto found = std::ranges::find_if(columns, is_called_code);
  if (found == columns.end()) found = std::ranges::find_if(columns, &Column::required);
  return found == columns.end() ? 0 : static_cast<std::size_t>(found - columns.begin());
}

void note_padded_codes(Table& table) {
  const std::size_t column = likeliest_code_column(table);
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    if (!is_padded(table.value(row, column))) continue;
    table.notes.push_back(
        fmt::format("the code {} has spaces around it, which are kept; `xhe codelist check` names all such codes",
                    detail::quote(table.value(row, column))));
    return;
  }
}

void check_codes_and_ranges(const Table& table, Report& report) { DoubtCheck(table, report).run(); }

}  // namespace xhe::cva::lists
