#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/text.h"
#include "base/src/words.h"
#include "ndr/src/model/model.h"

namespace xhe::ndr {
namespace {

/// The ABIEs under each `ModelName`: in a spreadsheet, the sheets.
using Sheets = std::map<std::string_view, std::vector<const Entity*>>;

std::set<std::string> associated_classes(const std::vector<Entity*>& aggregates) {
  std::set<std::string> classes;
  for (const Entity* aggregate : aggregates) {
    for (const Entity* member : aggregate->members) {
      if (member->kind == Entity::Kind::association) classes.insert(member->associated_class());
    }
  }
  return classes;
}

/// "CommonLibrary" is a library; the sheet of a document called "LibraryLoan" is not.
bool is_called_library(std::string_view sheet, const std::vector<const Entity*>& aggregates) {
  const auto says_library = [](std::string_view name) {
    return detail::to_lower(name).find("library") != std::string::npos;
  };
  return says_library(sheet) && (aggregates.size() > 1 || !says_library(aggregates.front()->name()));
}

/// Empty if the sheets do not tell.
std::set<std::string_view> library_sheets(const Sheets& sheets) {
  std::set<std::string_view> names;
  for (const auto& [name, aggregates] : sheets) {
    if (is_called_library(name, aggregates)) names.insert(name);
  }
  if (!names.empty() || sheets.size() < 2) return names;
  const auto largest = std::ranges::max_element(sheets, {}, [](const auto& sheet) { return sheet.second.size(); });
  if (largest->second.size() > 1) names.insert(largest->first);
  return names;
}

}  // namespace

bool mark_documents(const std::vector<Entity*>& aggregates, const std::string& library) {
  Sheets sheets;
  for (const Entity* aggregate : aggregates) sheets[(*aggregate)[Field::model_name]].push_back(aggregate);
  const std::set<std::string_view> libraries =
      library.empty() ? library_sheets(sheets) : std::set<std::string_view>{library};
  const std::set<std::string> associated = associated_classes(aggregates);
  for (Entity* aggregate : aggregates) {
    aggregate->is_document = libraries.empty() ? !associated.contains(aggregate->own_class())
                                               : !libraries.contains((*aggregate)[Field::model_name]);
  }
  return !libraries.empty();
}

void note_guessed_documents(const Model& model, Report& report) {
  std::vector<std::string> names;
  for (const Entity* aggregate : model.aggregates()) {
    if (aggregate->is_document) names.push_back(aggregate->name());
  }
  if (!model.guessed_documents() || names.size() < 2) return;
  report.notes.push_back(
      fmt::format("{} ABIEs are taken for documents only because no ASBIE refers to them: {}; if this is "
                  "one sheet of a workbook, give the workbook itself, or else add a ModelName column",
                  names.size(), detail::listed(names, "and")));
}

}  // namespace xhe::ndr
