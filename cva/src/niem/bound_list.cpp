#include "cva/src/niem/bound_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "cva/src/lists/names.h"
#include "cva/src/lists/table.h"
#include "cva/src/niem/targets.h"

namespace xhe::cva::lists {
namespace {

/// Rules 6-5 and 6-6, point 7.
std::optional<Datatype> datatype_of_column(const Column& column, const Declarations& declarations) {
  if (is_xsd_library(column.type_library)) return Datatype::named(column.type);
  const std::string name = expanded_name(column.type_library, column.type);
  const Declaration* element = declarations.element(name);
  const TypeFacts* type = element != nullptr ? element->type : declarations.type(name);
  return type != nullptr ? type->datatype : std::nullopt;
}

/// Rule 4-17. It takes for granted that the document's value has a type; without a schema it has none.
Datatype comparison_type(std::optional<Datatype> instance, std::optional<Datatype> code, bool of_range) {
  Datatype type = of_range ? Datatype::decimal() : Datatype::token();
  if (instance && code) {
    type = instance->common_ancestor(*code).value_or(Datatype::string());
  } else {
    type = instance.value_or(code.value_or(type));
  }
  return of_range ? type.primitive() : type;
}

bool is_range(const Pair& pair) { return pair.column == "#range"; }

/// `order` compares the bound with the value.
bool is_within(std::size_t bound, std::partial_ordering order) {
  const std::string_view name = kNiemRangeColumns.at(bound);
  if (std::is_eq(order)) return name.ends_with("inclusive");
  return name.starts_with("minimum") ? std::is_lt(order) : std::is_gt(order);
}

}  // namespace

BoundList::BoundList(CodeList list, const Declarations& declarations) : list_(std::move(list)), code_(code_column()) {
  const Identification& names = list_.identification();
  identifiers_ = names.location_uris;
  identifiers_.insert(identifiers_.begin(), {names.canonical_uri, names.canonical_version_uri});
  std::erase(identifiers_, "");
  lacks_target_ =
      list_.format() == ListFormat::genericode && !claims(list_.table().conformance_targets, kGenericodeTarget);
  for (const Column& column : list_.columns()) types_.push_back(datatype_of_column(column, declarations));
  const Table& table = list_.table();
  bounds_ = bound_columns(table);
  unread_bounds_ = unread_bounds(table);
  for (std::size_t row = 0; row < list_.size() && !has_unbounded_row_; ++row)
    has_unbounded_row_ = is_unbounded(table, bounds_, row);
  has_numeric_bounds_ = std::ranges::all_of(table.cells, [&](const Cell& cell) {
    return std::ranges::count(bounds_, std::size_t{cell.column}) == 0 || Datatype::decimal().parse(table.text_of(cell));
  });
}

/// Point 6 of rules 5-5 and 6-6.
std::optional<std::size_t> BoundList::code_column() const {
  if (const auto column = well_known_column(list_.table(), "code")) return column;
  if (const auto column = list_.table().column_with_id("code")) return column;
  for (const Key& key : list_.keys()) {
    if (key.columns.size() == 1) return key.columns[0];
  }
  return list_.columns().empty() ? std::nullopt : std::optional<std::size_t>(0);
}

const ColumnIndex& BoundList::index(std::size_t column, Datatype type) const {
  const std::scoped_lock lock(mutex_);
  return indexes_.try_emplace({column, type}, list_, column, types_[column], type).first->second;
}

BoundList::Condition BoundList::condition(const Pair& pair, std::size_t column,
                                          std::optional<std::size_t> bound) const {
  const Datatype type = comparison_type(pair.type, types_[column], bound.has_value());
  return {column, bound, type, &index(column, type), cast_value(pair.value, pair.type, type), pair.value.empty()};
}

std::vector<BoundList::Condition> BoundList::conditions_for(const Pair& pair) const {
  std::vector<Condition> conditions;
  if (is_range(pair)) {
    for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
      if (const auto column = bounds_.at(bound)) conditions.push_back(condition(pair, *column, bound));
    }
  } else if (const auto column = pair.column == "#code" ? code_ : list_.table().column_with_id(pair.column)) {
    conditions.push_back(condition(pair, *column, std::nullopt));
  }
  return conditions;
}

bool BoundList::holds(const Condition& condition, std::size_t row) const {
  const bool undefined = list_.row(row).value(condition.column).value_or("").empty();
  if (undefined) return condition.bound || condition.empty;
  if (!condition.value) return false;
  const std::partial_ordering order = condition.index->compare(row, *condition.value);
  return condition.bound ? is_within(*condition.bound, order) : std::is_eq(order);
}

/// False only if no row of the block can hold: even its least value is too great, or its greatest too small.
bool BoundList::may_hold(const Condition& condition, std::size_t block) {
  const ColumnIndex::Block& rows = condition.index->blocks[block];
  if (rows.has_undefined && (condition.bound || condition.empty)) return true;
  if (!condition.value || !rows.least) return false;
  if (!rows.ordered) return true;
  const bool all_above = std::is_gt(condition.index->compare(rows.least, *condition.value));
  const bool all_below = std::is_lt(condition.index->compare(rows.greatest, *condition.value));
  if (!condition.bound) return !all_above && !all_below;
  return kNiemRangeColumns.at(*condition.bound).starts_with("minimum") ? !all_above : !all_below;
}

void BoundList::each_match(std::span<const Pair> pairs, const std::function<bool(std::size_t)>& take) const {
  std::vector<Condition> conditions;
  for (const Pair& pair : pairs) {
    const std::vector<Condition> own = conditions_for(pair);
    if (own.empty()) return;
    conditions.insert(conditions.end(), own.begin(), own.end());
  }
  const auto goes_on_after = [&](std::size_t row) {
    return !std::ranges::all_of(conditions, [&](const Condition& c) { return holds(c, row); }) || take(row);
  };

  const std::vector<std::size_t>* fewest = nullptr;
  for (const Condition& condition : conditions) {
    if (condition.bound) continue;
    const std::vector<std::size_t>* rows = &condition.index->blank_rows;
    if (!condition.empty) {
      if (!condition.value) return;
      if (condition.value->time) continue;  // Equal moments may be spelt differently.
      const auto found = condition.index->rows_by_value.find(condition.value->canonical);
      if (found == condition.index->rows_by_value.end()) return;
      rows = &found->second;
    }
    if (fewest == nullptr || rows->size() < fewest->size()) fewest = rows;
  }
  if (fewest != nullptr) {
    for (const std::size_t row : *fewest) {
      if (!goes_on_after(row)) return;
    }
    return;
  }
  for (std::size_t block = 0, first = 0; first < list_.size(); ++block, first += ColumnIndex::kBlockRows) {
    if (!std::ranges::all_of(conditions, [&](const Condition& c) { return may_hold(c, block); })) continue;
    for (std::size_t row = first; row < std::min(list_.size(), first + ColumnIndex::kBlockRows); ++row) {
      if (!goes_on_after(row)) return;
    }
  }
}

std::vector<std::size_t> BoundList::find(std::span<const Pair> pairs, std::size_t most) const {
  std::vector<std::size_t> rows;
  each_match(pairs, [&](std::size_t row) {
    rows.push_back(row);
    return rows.size() < most;
  });
  return rows;
}

std::vector<std::string> BoundList::doubts(std::span<const Pair> pairs) const {
  if (std::ranges::none_of(pairs, is_range)) return {};
  std::vector<std::string> sentences = unread_bounds_;
  // Beside a code, a row with no bounds is a choice: that code goes with any value.
  if (!has_unbounded_row_ || !std::ranges::all_of(pairs, is_range)) return sentences;
  std::optional<std::size_t> only_match;
  each_match(pairs, [&](std::size_t row) {
    const bool unbounded = is_unbounded(list_.table(), bounds_, row);
    only_match = unbounded ? std::optional(only_match.value_or(row)) : std::nullopt;
    return unbounded;
  });
  if (only_match) {
    sentences.push_back(
        fmt::format("only the row on its line {} matches, where no bound was read, so that every value "
                    "is in range; give the row bounds, or remove it if it is a note",
                    list_.row(*only_match).position().line));
  }
  return sentences;
}

bool BoundList::orders_numbers_as_text(std::span<const Pair> pairs) const {
  const auto is_textual = [](const Condition& c) { return c.value && c.value->order == TypedValue::Order::text; };
  return has_numeric_bounds_ && std::ranges::any_of(pairs, [&](const Pair& pair) {
           return is_range(pair) && std::ranges::any_of(conditions_for(pair), is_textual);
         });
}

std::string BoundList::explain(const Pair& pair) const {
  const std::vector<Condition> conditions = conditions_for(pair);
  if (conditions.empty()) {
    return is_range(pair) ? "it has none of the well-known columns for ranges, such as minimum-inclusive"
                          : fmt::format("it has no column {}; its columns are {}", detail::quote(pair.column),
                                        list_.table().column_names());
  }
  const std::string value = detail::quote(pair.value);
  for (const Condition& condition : conditions) {
    if (!condition.value && !condition.empty) return fmt::format("{} is not a valid {}", value, condition.type.name());
    if (const auto misfit = condition.index->misfit; misfit && condition.bound) {
      const Row row = list_.row(*misfit);
      return fmt::format("the bound {} on its line {} is not a valid {}",
                         detail::quote(row.value(condition.column).value_or("")), row.position().line,
                         condition.type.name());
    }
  }
  const Condition& first = conditions.front();
  if (first.bound) return fmt::format("{}, compared as {}, is in none of its ranges", value, first.type.name());

  std::string advice;
  const std::string trimmed(detail::trim(pair.value));
  std::string upper = trimmed;
  std::ranges::transform(upper, upper.begin(),
                         [](char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; });
  for (const std::string& near : {detail::to_lower(trimmed), upper, trimmed}) {
    if (first.index->rows_by_value.contains(near)) advice = fmt::format("; did you mean {}?", detail::quote(near));
  }
  return fmt::format("its column {} has no {}{}", detail::quote(list_.columns()[first.column].id), value, advice);
}

std::string BoundList::explain(std::span<const Pair> pairs) const {
  if (list_.metadata_only()) return "its file holds only metadata; map the URI to one that has the rows";
  for (const Pair& pair : pairs) {
    if (find({&pair, 1}, 1).empty()) return explain(pair);
  }
  return "each value is in the list, but no row has them together";
}

}  // namespace xhe::cva::lists
