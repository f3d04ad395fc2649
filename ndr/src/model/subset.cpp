#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/text.h"
#include "ndr/src/model/model.h"

// The published spreadsheets have a column in which a community writes the cardinalities of its subset.

namespace xhe::ndr {
namespace {

bool means_left_out(std::string_view cardinality) { return cardinality == "0" || cardinality == "0..0"; }

std::string_view subset_cell(const cva::CodeList& table, const Entity& entity, std::size_t column) {
  return detail::trim(table.row(entity.row - 1).value(column).value_or(""));
}

}  // namespace

void Model::narrow_to_subset(std::size_t column, Report& report) {
  std::set<std::string> left_out;
  for (const Entity& entity : entities_) {
    if (entity.kind == Entity::Kind::aggregate && means_left_out(subset_cell(table_, entity, column)))
      left_out.insert(entity.own_class());
  }
  std::deque<Entity> kept;
  for (Entity& entity : entities_) {
    if (left_out.contains(entity.own_class())) continue;
    if (entity.kind == Entity::Kind::aggregate || stays_in_subset(entity, subset_cell(table_, entity, column), report))
      kept.push_back(std::move(entity));
  }
  entities_ = std::move(kept);
}

/// MOD07.
bool Model::stays_in_subset(Entity& member, std::string_view wanted, Report& report) const {
  if (wanted.empty()) return true;
  const auto refuse = [&](std::string_view remedy) {
    report.add(finding(member, "MOD07",
                       fmt::format("the subset has {} for the cardinality {}; {}", detail::quote(wanted),
                                   member.cardinality.text(), remedy)));
  };
  if (means_left_out(wanted)) {
    if (!member.cardinality.required) return false;
    refuse("a subset may omit only what is optional");
  } else if (const auto narrower = Cardinality::parse(wanted); !narrower) {
    refuse("use 0, 1, 0..1, 0..n or 1..n");
  } else if (!member.cardinality.includes(*narrower)) {
    refuse("a subset may only narrow it");
  } else {
    member.cardinality = *narrower;
    member.cells.at(static_cast<std::size_t>(Field::cardinality)) = wanted;
  }
  return true;
}

void Model::note_unused_subsets(Report& report) const {
  for (std::size_t i = 0; i < table_.columns().size(); ++i) {
    const std::string& heading = table_.columns()[i].short_name;
    const auto has_cardinality = [&](const Entity& entity) {
      const std::string_view cell = subset_cell(table_, entity, i);
      return means_left_out(cell) || Cardinality::parse(cell);
    };
    if (!detail::to_lower(heading).starts_with("subset") || std::ranges::none_of(entities_, has_cardinality)) continue;
    report.notes.push_back(fmt::format(
        R"(the cardinalities in the column {} were not read; to check or generate that subset, name it as "subset_column" in the configuration)",
        detail::quote(heading)));
  }
}

}  // namespace xhe::ndr
