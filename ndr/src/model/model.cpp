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
cva::CodeList load_table(const Source& source, const Limits& limits, const std::string& file) {
  try {
    return cva::CodeList::load(source, {.limits = limits});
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

std::string representation_terms() { return detail::joined(data_types(), ", ", &DataType::term); }

}  // namespace

Model::Model(const Source& source, const ReadOptions& options, Report& report)
    : file_(options.names_its_file ? source.name() : ""),
      table_(load_table(source, options.limits, file_)),
      columns_(find_columns()) {
  for (std::size_t i = 0; i < table_.size() && !report.full(); ++i) read_row(table_.row(i), report);
  if (options.subset_column.empty()) {
    note_unused_subsets(report);
  } else if (const auto subset = column(options.subset_column)) {
    narrow_to_subset(*subset, report);
  }
  group_members(report);
  mark_documents(aggregates_, options.library);
}

const Entity* Model::aggregate(const std::string& qualified_class) const {
  const auto found = by_class_.find(qualified_class);
  return found == by_class_.end() ? nullptr : found->second;
}

std::optional<std::size_t> Model::column(std::string_view heading) const {
  if (const auto exact = table_.find_column(heading)) return exact;
  for (std::size_t i = 0; i < table_.columns().size(); ++i) {
    if (detail::to_lower(compact(table_.columns()[i].short_name)) == detail::to_lower(compact(heading))) return i;
  }
  return std::nullopt;
}

Finding Model::finding(const Entity& entity, std::string rule, std::string_view message, Severity severity) const {
  const std::string_view label = entity[Field::entry_name].empty() ? entity[Field::name] : entity[Field::entry_name];
  const bool genericode = table_.format() == cva::ListFormat::genericode;
  return {.rule = std::move(rule),
          .message = fmt::format("row {}{}: {}", entity.row, label.empty() ? "" : ", " + detail::quote(label), message),
          .position = entity.position,
          .path = genericode ? fmt::format("/CodeList/SimpleCodeList/Row[{}]", entity.row) : "",
          .severity = severity,
          .file = file_};
}

Finding Model::finding(std::string rule, std::string message) const {
  return {.rule = std::move(rule), .message = std::move(message), .file = file_};
}

Model::Columns Model::find_columns() const {
  Columns columns;
  const auto place = [&](Field field) -> auto& { return columns.at(static_cast<std::size_t>(field)); };
  for (std::size_t i = 0; i < kFieldCount; ++i) columns.at(i) = column(column_name(Field{i}));
  if (!place(Field::name)) place(Field::name) = column("UBLName");
  for (const Field field : {Field::component_type, Field::name, Field::object_class}) {
    if (place(field)) continue;
    throw detail::Rejected(finding(field == Field::component_type ? "COM06" : "COM07",
                                   fmt::format("the table has no column {}, so it is not a CCTS model; a model has at "
                                               "least ComponentType, ComponentName (or UBLName) and ObjectClass",
                                               column_name(field))));
  }
  return columns;
}

void Model::read_row(const cva::Row& row, Report& report) {
  Entity entity{.row = row.index() + 1, .position = row.position()};
  for (std::size_t i = 0; i < kFieldCount; ++i) {
    const std::optional<std::size_t>& place = columns_.at(i);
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
