#include "cva/src/niem/bound_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "cva/src/genericode/fragment.h"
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
Datatype comparison_type(std::optional<Datatype> instance, std::optional<Datatype> code, bool is_range) {
  Datatype type = is_range ? Datatype::decimal() : Datatype::token();
  if (instance && code) {
    type = instance->common_ancestor(*code).value_or(Datatype::string());
  } else {
    type = instance.value_or(code.value_or(type));
  }
  return is_range ? type.primitive() : type;
}

std::optional<TypedValue> cast_value(std::string_view text, std::optional<Datatype> from, Datatype to) {
  if (!from) return to.parse(text);
  return to.parse(to == Datatype::string() ? from->as_string(text) : normalized(text, from->whitespace()));
}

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
  for (const std::string_view name : kNiemRangeColumns) bounds_.push_back(well_known(name));
}

/// Point 5 of rules 5-5 and 6-6.
std::optional<std::size_t> BoundList::well_known(std::string_view name) const {
  if (list_.format() == ListFormat::csv) return list_.table().column_with_id(name);
  const std::string uri = std::string(kNiemColumn).append(name);
  for (std::size_t i = 0; i < list_.columns().size(); ++i) {
    if (list_.columns()[i].canonical_uri == uri || list_.columns()[i].canonical_version_uri == uri) return i;
  }
  return std::nullopt;
}

/// Point 6 of the same.
std::optional<std::size_t> BoundList::code_column() const {
  if (const auto column = well_known("code")) return column;
  if (const auto column = list_.table().column_with_id("code")) return column;
  for (const Key& key : list_.keys()) {
    if (key.columns.size() == 1) return key.columns[0];
  }
  return list_.columns().empty() ? std::nullopt : std::optional<std::size_t>(0);
}

const BoundList::Index& BoundList::index(std::size_t column, Datatype type) const {
  const std::scoped_lock lock(mutex_);
  if (const auto known = indexes_.find({column, type}); known != indexes_.end()) return known->second;
  Index made;
  for (const Row& row : list_.rows()) {
    std::optional<TypedValue>& value = made.values.emplace_back();
    const std::optional<std::string_view> text = row.value(column);
    if (!text) continue;
    value = cast_value(row.is_complex(column) ? read_fragment(*text).text : *text, types_[column], type);
    if (value) made.rows_by_value[value->canonical].push_back(row.index());
    if (!value && !made.misfit && !detail::is_blank(*text)) made.misfit = row.index();
  }
  return indexes_.emplace(std::pair(column, type), std::move(made)).first->second;
}

BoundList::Condition BoundList::condition(const Pair& pair, std::size_t column,
                                          std::optional<std::size_t> bound) const {
  const Datatype type = comparison_type(pair.type, types_[column], bound.has_value());
  return {column, bound, type, &index(column, type), cast_value(pair.value, pair.type, type), pair.value.empty()};
}

std::vector<BoundList::Condition> BoundList::conditions_for(const Pair& pair) const {
  std::vector<Condition> conditions;
  if (pair.column == "#range") {
    for (std::size_t bound = 0; bound < bounds_.size(); ++bound) {
      if (const auto column = bounds_[bound]) conditions.push_back(condition(pair, *column, bound));
    }
  } else if (const auto column = pair.column == "#code" ? code_ : list_.table().column_with_id(pair.column)) {
    conditions.push_back(condition(pair, *column, std::nullopt));
  }
  return conditions;
}

bool BoundList::holds(const Condition& condition, std::size_t row) const {
  const bool undefined = list_.row(row).value(condition.column).value_or("").empty();
  if (undefined) return condition.bound || condition.empty;
  const std::optional<TypedValue>& code = condition.index->values[row];
  if (!code || !condition.value) return false;
  const std::partial_ordering order = code->compare(*condition.value);
  return condition.bound ? is_within(*condition.bound, order) : std::is_eq(order);
}

std::vector<std::size_t> BoundList::find(std::span<const Pair> pairs, std::size_t most) const {
  std::vector<Condition> conditions;
  for (const Pair& pair : pairs) {
    const std::vector<Condition> own = conditions_for(pair);
    if (own.empty()) return {};
    conditions.insert(conditions.end(), own.begin(), own.end());
  }

  const std::vector<std::size_t>* fewest = nullptr;
  for (const Condition& condition : conditions) {
    if (condition.bound || condition.empty) continue;
    if (!condition.value) return {};
    if (condition.value->time) continue;
    const auto found = condition.index->rows_by_value.find(condition.value->canonical);
    if (found == condition.index->rows_by_value.end()) return {};
    if (fewest == nullptr || found->second.size() < fewest->size()) fewest = &found->second;
  }

  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < (fewest != nullptr ? fewest->size() : list_.size()) && rows.size() < most; ++i) {
    const std::size_t row = fewest != nullptr ? (*fewest)[i] : i;
    if (std::ranges::all_of(conditions, [&](const Condition& c) { return holds(c, row); })) rows.push_back(row);
  }
  return rows;
}

std::string BoundList::explain(const Pair& pair) const {
  const std::vector<Condition> conditions = conditions_for(pair);
  if (conditions.empty()) {
    return pair.column == "#range" ? "it has none of the well-known columns for ranges, such as minimum-inclusive"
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
