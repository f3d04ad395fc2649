#include "ndr/src/model/model.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "ndr/src/model/naming.h"
#include "xhe/error.h"

namespace xhe::ndr {
namespace {

/// The model is the document under test here, so a fault in its table is a finding and not a failed run.
std::vector<cva::CodeList> load_tables(const Source& source, const Limits& limits, const std::string& file) {
  try {
    return cva::CodeList::load_sheets(source, {.limits = limits});
  } catch (const Error& error) {
    if (error.finding() == nullptr) throw;
    Finding finding = *error.finding();
    if (finding.file == source.name()) finding.file = file;
    throw detail::Rejected(std::move(finding));
  }
}

std::optional<Entity::Kind> kind_named(std::string_view type) {
  if (type == "ABIE") return Entity::Kind::aggregate;
  if (type == "BBIE") return Entity::Kind::basic;
  if (type == "ASBIE") return Entity::Kind::association;
  return std::nullopt;
}

std::optional<std::size_t> column_headed(const cva::CodeList& table, std::string_view heading) {
  if (const auto exact = table.find_column(heading)) return exact;
  const std::string wanted = detail::to_lower(compact(heading));
  for (std::size_t i = 0; i < table.columns().size(); ++i) {
    if (detail::to_lower(compact(table.columns()[i].short_name)) == wanted) return i;
  }
  return std::nullopt;
}

constexpr std::size_t index_of(Field field) { return static_cast<std::size_t>(field); }

std::string representation_terms() { return detail::joined(data_types(), ", ", &DataType::term); }

}  // namespace

Model::Model(const Source& source, const ReadOptions& options, Report& report)
    : file_(options.names_its_file ? source.name() : "") {
  add_sheets(load_tables(source, options.limits, file_), report);
  for (const Sheet& sheet : sheets_) read_sheet(sheet, options, report);
  if (options.subset_column.empty()) {
    note_unused_subsets(report);
  } else if (has_column(options.subset_column)) {
    narrow_to_subset(options, report);
  }
  group_members(report);
  guessed_documents_ = !mark_documents(aggregates_, options.library);
}

const Entity* Model::aggregate(const std::string& qualified_class) const {
  const auto found = by_class_.find(qualified_class);
  return found == by_class_.end() ? nullptr : found->second;
}

bool Model::has_column(std::string_view heading) const {
  return std::ranges::any_of(sheets_,
                             [&](const Sheet& sheet) { return column_headed(sheet.table, heading).has_value(); });
}

bool Model::has_column(Field field) const {
  return std::ranges::any_of(sheets_,
                             [&](const Sheet& sheet) { return sheet.columns.at(index_of(field)).has_value(); });
}

Finding Model::finding(const Entity& entity, std::string rule, std::string_view message, Severity severity) const {
  const std::string_view label = entity[Field::entry_name].empty() ? entity[Field::name] : entity[Field::entry_name];
  const bool genericode = sheets_.front().table.format() == cva::ListFormat::genericode;
  return {.rule = std::move(rule),
          .message = fmt::format("{}{}: {}", entity.place(), label.empty() ? "" : ", " + detail::quote(label), message),
          .position = entity.position,
          .path = genericode ? fmt::format("/CodeList/SimpleCodeList/Row[{}]", entity.row) : "",
          .severity = severity,
          .file = file_};
}

Finding Model::finding(std::string rule, std::string message) const {
  return {.rule = std::move(rule), .message = std::move(message), .file = file_};
}

/// A workbook may also have a cover or a legend. A sheet with several of a model's columns is none of those, and
/// passing it over would lose a document.
void Model::add_sheets(const std::vector<cva::CodeList>& tables, Report& report) {
  constexpr std::ptrdiff_t kColumnsOfAModel = 4;
  constexpr Field kNeeded[] = {Field::component_type, Field::name, Field::object_class};
  std::vector<std::string> passed_over;
  for (const cva::CodeList& table : tables) {
    Columns columns;
    for (std::size_t i = 0; i < kFieldCount; ++i) columns.at(i) = column_headed(table, column_name(Field{i}));
    if (auto& name = columns.at(index_of(Field::name)); !name) name = column_headed(table, "UBLName");
    const Field* lacking = std::ranges::find_if(kNeeded, [&](Field field) { return !columns.at(index_of(field)); });
    if (lacking == std::end(kNeeded)) {
      sheets_.push_back({table, columns});
      report.notes.insert(report.notes.end(), table.notes().begin(), table.notes().end());
      continue;
    }
    const bool is_last_hope = sheets_.empty() && &table == &tables.back();
    if (is_last_hope ||
        std::ranges::count_if(columns, [](const auto& column) { return column.has_value(); }) >= kColumnsOfAModel) {
      throw detail::Rejected(
          finding(*lacking == Field::component_type ? "COM06" : "COM07",
                  fmt::format("the {} has no column {}, so it is not a CCTS model; a model has at "
                              "least ComponentType, ComponentName (or UBLName) and ObjectClass",
                              table.sheet().empty() ? "table" : "sheet " + detail::quote(table.sheet()),
                              column_name(*lacking))));
    }
    passed_over.push_back(detail::quote(table.sheet()));
  }
  if (passed_over.empty()) return;
  report.notes.push_back("sheets without the columns of a model are passed over: " +
                         detail::listed(passed_over, "and"));
}

void Model::read_sheet(const Sheet& sheet, const ReadOptions& options, Report& report) {
  const cva::CodeList& table = sheet.table;
  const auto subset = options.subset_column.empty() ? std::nullopt : column_headed(table, options.subset_column);
  // A sheet's name stands in for ModelName. That of a lone sheet, such as "Sheet1", may say nothing of the model.
  const bool is_named = sheets_.size() > 1 || table.sheet() == options.library ||
                        detail::to_lower(table.sheet()).find("library") != std::string::npos;
  for (std::size_t i = 0; i < table.size() && !report.full(); ++i) {
    const cva::Row row = table.row(i);
    Entity entity{.row = table.sheet().empty() ? i + 1 : row.position().line,
                  .sheet = table.sheet(),
                  .order = entities_.size(),
                  .position = row.position()};
    if (subset) entity.subset_mark = detail::trim(row.value(*subset).value_or(""));
    const std::size_t before = entities_.size();
    read_row(std::move(entity), sheet, row, report);
    if (is_named && entities_.size() > before && entities_.back()[Field::model_name].empty()) {
      entities_.back().cells.at(index_of(Field::model_name)) = table.sheet();
    }
  }
}

void Model::read_row(Entity entity, const Sheet& sheet, const cva::Row& row, Report& report) {
  for (std::size_t i = 0; i < kFieldCount; ++i) {
    const std::optional<std::size_t>& place = sheet.columns.at(i);
    if (!place) continue;
    entity.cells.at(i) = row.value(*place).value_or("");
    if (!row.is_complex(*place)) continue;
    report.add(finding(entity, "COM01", fmt::format("{} holds markup; give a SimpleValue", column_name(Field{i}))));
  }
  const std::string_view type = entity[Field::component_type];
  // The published spreadsheets close each sheet with a row of the type END.
  if (std::ranges::all_of(entity.cells, detail::is_blank) || (type == "END" && entity[Field::name].empty())) return;
  const auto kind = kind_named(type);
  if (!kind) {
    report.add(
        finding(entity, "COM06", fmt::format("ComponentType is {}; use ABIE, BBIE or ASBIE", detail::quote(type))));
    return;
  }
  entity.kind = *kind;
  if (entity.kind != Entity::Kind::aggregate) read_member_values(entity, report);
  entities_.push_back(std::move(entity));
}

void Model::read_member_values(Entity& entity, Report& report) const {
  if (const auto cardinality = Cardinality::parse(entity[Field::cardinality])) {
    entity.cardinality = *cardinality;
  } else {
    report.add(finding(
        entity, entity.dictionary_rule(),
        fmt::format("Cardinality is {}; use 1, 0..1, 0..n or 1..n", detail::quote(entity[Field::cardinality]))));
  }
  if (entity.kind != Entity::Kind::basic) return;
  entity.data_type = find_data_type(entity[Field::representation_term]);
  if (entity.data_type != nullptr) return;
  report.add(finding(entity, "COM08",
                     fmt::format("RepresentationTerm is {}; use one of {}",
                                 detail::quote(entity[Field::representation_term]), representation_terms())));
}

void Model::group_members(Report& report) {
  for (Entity& entity : entities_) {
    if (entity.kind != Entity::Kind::aggregate) continue;
    aggregates_.push_back(&entity);
    by_class_.emplace(entity.own_class(), &entity);
  }
  Entity* above = nullptr;
  for (Entity& entity : entities_) {
    const std::string own_class = entity.own_class();
    if (entity.kind == Entity::Kind::aggregate) {
      above = &entity;
    } else if (above != nullptr && above->own_class() == own_class) {
      above->members.push_back(&entity);
    } else if (const auto owner = by_class_.find(own_class); owner != by_class_.end()) {
      owner->second->members.push_back(&entity);
    } else {
      report.add(finding(entity, entity.dictionary_rule(),
                         fmt::format("no ABIE has the object class {}; give that of the ABIE to which this row belongs",
                                     detail::quote(own_class))));
    }
  }
}

}  // namespace xhe::ndr
