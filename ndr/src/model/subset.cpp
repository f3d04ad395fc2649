#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/text.h"
#include "ndr/src/model/model.h"

// The published spreadsheets have a column in which a community writes the cardinalities of its subset.

namespace xhe::ndr {
namespace {

bool means_left_out(std::string_view cardinality) { return cardinality == "0" || cardinality == "0..0"; }
bool is_aggregate(const Entity& entity) { return entity.kind == Entity::Kind::aggregate; }
bool is_marked_in(const Entity& entity) { return !entity.subset_mark.empty() && !means_left_out(entity.subset_mark); }
bool is_blank_member(const Entity& entity) { return !is_aggregate(entity) && entity.subset_mark.empty(); }

/// The object classes of a subset that has only what is marked: those with a marked row, and those that its
/// associations lead to. A mandatory association counts as marked, since no subset may omit it.
std::set<std::string> classes_marked_in(const std::deque<Entity>& entities) {
  std::multimap<std::string, std::string> leads_to;
  std::vector<std::string> waiting;
  for (const Entity& entity : entities) {
    if (is_marked_in(entity)) waiting.push_back(entity.own_class());
    if (entity.kind == Entity::Kind::association && (is_marked_in(entity) || entity.cardinality.required)) {
      leads_to.emplace(entity.own_class(), entity.associated_class());
    }
  }
  std::set<std::string> classes;
  while (!waiting.empty()) {
    const auto [one, is_new] = classes.insert(waiting.back());
    waiting.pop_back();
    if (!is_new) continue;
    for (auto [next, end] = leads_to.equal_range(*one); next != end; ++next) waiting.push_back(next->second);
  }
  return classes;
}

void note_blank_rows(const std::deque<Entity>& kept, const ReadOptions& options, Report& report) {
  const bool omits = options.subset_blank == BlankInSubset::omit;
  const auto count = static_cast<std::uint64_t>(std::ranges::count_if(
      kept, [&](const Entity& entity) { return is_blank_member(entity) && entity.cardinality.required == omits; }));
  if (count == 0 || options.subset_blank == BlankInSubset::keep) return;
  report.notes.push_back(fmt::format(
      "kept {} with nothing in the column {}{}", detail::counted(count, omits ? "mandatory row" : "optional row"),
      detail::quote(options.subset_column),
      omits ? ", since a subset may omit only what is optional"
            : R"(; to leave such rows out, put "subset_blank": "omit" in the configuration)"));
}

}  // namespace

void Model::narrow_to_subset(const ReadOptions& options, Report& report) {
  const bool omits_blanks = options.subset_blank == BlankInSubset::omit;
  const std::set<std::string> marked_in = omits_blanks ? classes_marked_in(entities_) : std::set<std::string>();
  std::set<std::string> left_out;
  for (const Entity& entity : entities_) {
    if (!is_aggregate(entity)) continue;
    if (means_left_out(entity.subset_mark) || (omits_blanks && !marked_in.contains(entity.own_class())))
      left_out.insert(entity.own_class());
  }
  std::deque<Entity> kept;
  for (Entity& entity : entities_) {
    if (left_out.contains(entity.own_class())) continue;
    if (omits_blanks && is_blank_member(entity) && !entity.cardinality.required) continue;
    if (is_aggregate(entity) || stays_in_subset(entity, report)) kept.push_back(std::move(entity));
  }
  entities_ = std::move(kept);
  note_blank_rows(entities_, options, report);
}

/// MOD07.
bool Model::stays_in_subset(Entity& member, Report& report) const {
  const std::string_view wanted = member.subset_mark;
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
  std::set<std::string> headings;
  for (const Sheet& sheet : sheets_) {
    for (std::size_t i = 0; i < sheet.table.columns().size(); ++i) {
      const std::string& heading = sheet.table.columns()[i].short_name;
      const auto has_cardinality = [&](const cva::Row& row) {
        const std::string_view cell = detail::trim(row.value(i).value_or(""));
        return means_left_out(cell) || Cardinality::parse(cell);
      };
      if (detail::to_lower(heading).starts_with("subset") && std::ranges::any_of(sheet.table.rows(), has_cardinality))
        headings.insert(heading);
    }
  }
  for (const std::string& heading : headings) {
    report.notes.push_back(fmt::format(
        R"(the cardinalities in the column {} were not read; to check or generate that subset, name it as "subset_column" in the configuration)",
        detail::quote(heading)));
  }
}

}  // namespace xhe::ndr
