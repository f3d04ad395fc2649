#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/text.h"
#include "ndr/src/model/rules.h"

namespace xhe::ndr {
namespace {

void check_one_document_each(const Model& model, Report& report) {
  std::map<std::string_view, const Entity*> first_of_sheet;
  for (const Entity* aggregate : model.aggregates()) {
    if (!aggregate->is_document) continue;
    const std::string_view sheet = (*aggregate)[Field::model_name];
    const auto [first, is_new] = first_of_sheet.emplace(sheet, aggregate);
    if (is_new || sheet.empty()) continue;
    report.add(model.finding(*aggregate, "MOD01",
                             fmt::format("{} already has the document ABIE of {}; move this ABIE to the library, "
                                         "or give it a ModelName of its own",
                                         detail::quote(sheet), first->second->place())));
  }
  if (!first_of_sheet.empty()) return;
  report.add(model.finding("MOD01", "the model has no document ABIE; add one, under a ModelName of its own"));
}

/// Each ABIE that should come before the one above it, with that one.
using Inversions = std::vector<std::pair<const Entity*, const Entity*>>;

Inversions inversions(const Model& model, std::string (*key)(const Entity&)) {
  Inversions found;
  std::map<std::string_view, const Entity*> last_of_sheet;
  for (const Entity* aggregate : model.aggregates()) {
    if (aggregate->is_document) continue;
    const Entity* above = std::exchange(last_of_sheet[(*aggregate)[Field::model_name]], aggregate);
    if (above != nullptr && key(*aggregate) < key(*above)) found.emplace_back(aggregate, above);
  }
  return found;
}

/// MOD03 allows two orders and does not say how punctuation counts: UBL puts "Address. Details" before
/// "Address Line. Details". The library is held to the reading that it comes closest to.
void check_library_order(const Model& model, Report& report) {
  const std::vector<Inversions> readings = {
      inversions(model, [](const Entity& e) { return detail::to_lower(e.own_class()); }),
      inversions(model, [](const Entity& e) { return detail::to_lower(compact(e.own_class())); }),
      inversions(model, [](const Entity& e) { return detail::to_lower(derive_entry_name(e)); }),
      inversions(model, [](const Entity& e) { return e.own_class(); }),
      inversions(model, derive_entry_name),
  };
  for (const auto& [aggregate, above] : *std::ranges::min_element(readings, {}, &Inversions::size)) {
    report.add(model.finding(*aggregate, "MOD03",
                             fmt::format("it follows {} ({}); keep the library in alphabetical order",
                                         detail::quote(derive_entry_name(*above)), above->place())));
  }
}

void check_association(const Model& model, const Model* base, const Entity& association, Report& report) {
  if (association[Field::associated_class].empty()) return;
  const std::string associated = association.associated_class();
  const Entity* target = model.aggregate(associated);
  if (target == nullptr && base != nullptr) target = base->aggregate(associated);
  if (target == nullptr) {
    report.add(model.finding(association, "COM09",
                             fmt::format("no ABIE has the associated object class {}; add it to the library, or name "
                                         "the model that has it as \"base\" in the configuration",
                                         detail::quote(associated))));
  } else if (target->is_document) {
    report.add(model.finding(association, "MOD02",
                             fmt::format("{} is a document ABIE; an ASBIE may only refer to one in the library",
                                         detail::quote(associated))));
  }
}

void check_members(const Model& model, const Model* base, const Entity& aggregate, Report& report) {
  if (aggregate.members.empty()) {
    report.add(model.finding(aggregate, "COM13", "the ABIE is empty; give it at least one BBIE or ASBIE"));
  }
  const Entity* first_association = nullptr;
  for (const Entity* member : aggregate.members) {
    if (member->kind == Entity::Kind::association) {
      if (first_association == nullptr) first_association = member;
      check_association(model, base, *member, report);
    } else if (first_association != nullptr) {
      report.add(model.finding(
          *member, "COM14",
          fmt::format("a BBIE follows the ASBIE of {}; put all BBIEs first", first_association->place())));
    }
  }
}

}  // namespace

void check_structure(const Model& model, const Model* base, Report& report) {
  check_one_document_each(model, report);
  check_library_order(model, report);
  for (const Entity* aggregate : model.aggregates()) check_members(model, base, *aggregate, report);
}

}  // namespace xhe::ndr
