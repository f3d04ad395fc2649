#include "cva/src/genericode/table_builder.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

constexpr std::size_t kNotYetMet = SIZE_MAX;

std::string_view language_of(const Node& data) {
  // The drafts, and lists made for them, say xml:lang.
  return detail::trim(data.attribute("Lang").value_or(data.attribute("lang", kXmlNamespace).value_or("")));
}

std::vector<Facet> facets_of(const Node& holder) {
  std::vector<Facet> facets;
  const Node* data = part(holder, "Data");
  if (data == nullptr) return facets;
  for (const Node* child : data->children) {
    if (child->name.local == "Parameter")
      facets.push_back({std::string(attribute_text(*child, "ShortName")), child->text});
  }
  return facets;
}

Column column_defined_by(const Node& node) {
  Column column{.short_name = part_text(node, "ShortName"),
                .long_names = part_texts(node, "LongName"),
                .canonical_uri = part_text(node, "CanonicalUri"),
                .canonical_version_uri = part_text(node, "CanonicalVersionUri"),
                .facets = facets_of(node),
                .required = attribute_text(node, "Use") == "required"};
  if (const Node* data = part(node, "Data")) {
    const std::string_view type = attribute_text(*data, "Type");
    column.type = type.substr(type.find(':') + 1);
    // Rule R21.
    column.type_library = detail::trim(
        data->attribute("DatatypeLibrary").value_or(node.parent->attribute("DatatypeLibrary").value_or(kXsdDatatypes)));
    column.language = language_of(*data);
  }
  return column;
}

Position position_of_value(const WrittenRows& written, std::size_t value) {
  return written.positions.empty() ? Position{} : written.positions[value];
}

}  // namespace

std::string row_path(std::size_t index) { return fmt::format("/CodeList/SimpleCodeList/Row[{}]", index + 1); }

TableBuilder::TableBuilder(ListFile& file, References& references, Report* report)
    : references_(references), report_(report) {
  const Place set = references.column_set(file);
  const std::vector<const Node*> declarations = set.node != nullptr ? set.node->children : std::vector<const Node*>{};
  for (const Node* node : declarations) {
    if (node->name.local == "Column" || node->name.local == "ColumnRef") add_column({set.file, node});
  }
  add_rows(file.written);
  bool has_key = false;
  for (const Node* node : declarations) {
    if (node->name.local != "Key" && node->name.local != "KeyRef") continue;
    add_key({set.file, node});
    has_key = true;
  }
  if (file.has_rows && !has_key) {
    tolerate(file.root().finding("GC-R1", "the list has no key; add a Key that names the column of the codes"));
  }
}

void TableBuilder::tolerate(Finding finding) {
  if (report_ != nullptr) report_->add(std::move(finding));
}

std::vector<Place> TableBuilder::follow(Place declaration) {
  try {
    return references_.chain(declaration);
  } catch (const detail::Rejected& rejected) {
    if (report_ == nullptr || rejected.finding.rule == "LIMIT") throw;
    report_->add(rejected.finding);
    return {};
  }
}

void TableBuilder::add_column(Place declaration) {
  limit_columns(table.columns.size() + 1, declaration.node->position);
  Column column{.required = attribute_text(*declaration.node, "Use") == "required"};
  ColumnOrigin origin{declaration};
  const std::vector<Place> chain = follow(declaration);
  for (auto step = chain.rbegin(); step != chain.rend(); ++step) {
    if (step == chain.rbegin()) {
      column = column_defined_by(*step->node);
      origin.definition = step->node;
    } else {
      restrict_column(*step, column);
    }
    origin.restrictions.push_back(facets_of(*step->node));
  }
  column.id = attribute_text(*declaration.node, "Id");
  by_id_.try_emplace(column.id, table.columns.size());
  table.columns.push_back(std::move(column));
  origins.push_back(std::move(origin));
}

void TableBuilder::restrict_column(Place reference, Column& column) {
  // Rule R13.
  if (reference.node->attribute("Use")) column.required = attribute_text(*reference.node, "Use") == "required";
  const std::vector<Facet> facets = facets_of(*reference.node);
  std::erase_if(column.facets,
                [&](const Facet& old) { return std::ranges::count(facets, old.name, &Facet::name) > 0; });
  column.facets.insert(column.facets.end(), facets.begin(), facets.end());

  const Node* data = part(*reference.node, "Data");
  if (data == nullptr || language_of(*data).empty()) return;
  if (!column.language.empty()) {
    tolerate(references_.finding({reference.file, data}, "GC-R23",
                                 fmt::format("the column already has the language {}; remove Lang from the reference",
                                             detail::quote(column.language))));
  }
  column.language = language_of(*data);
}

void TableBuilder::add_key(Place declaration) {
  const std::vector<Place> chain = follow(declaration);
  if (chain.empty()) return;
  const Place definition = chain.back();
  Key key{std::string(attribute_text(*declaration.node, "Id")), part_text(*definition.node, "ShortName")};
  for (const Node* member : definition.node->children) {
    if (member->name.local != "ColumnRef") continue;
    const std::size_t index = key_column(declaration, definition, *member);
    key.columns.push_back(index);
    if (index >= origins.size() || origins[index].definition == nullptr || table.columns[index].required) continue;
    tolerate(
        references_.finding(chain.size() == 1 ? Place{declaration.file, member} : declaration, "GC-R34",
                            fmt::format(R"(the key {} uses the optional column {}; give that column Use="required")",
                                        detail::quote(key.id), detail::quote(table.columns[index].id))));
  }
  if (!key.columns.empty()) table.keys.push_back(std::move(key));
}

/// A key from another file names columns by their IDs there, which this list may know by other IDs.
std::size_t TableBuilder::key_column(Place declaration, Place definition, const Node& member) {
  const std::string id(attribute_text(member, "Ref"));
  const bool external = definition.node != declaration.node;
  if (const Node* there = external ? references_.definition(*definition.node->parent, id, false) : nullptr) {
    const std::vector<Place> chain = follow({definition.file, there});
    const auto same =
        chain.empty() ? origins.end() : std::ranges::find(origins, chain.back().node, &ColumnOrigin::definition);
    if (same != origins.end()) return same - origins.begin();
  }
  const std::size_t index = column_named(id, declaration.node->position);
  if (index < origins.size()) return index;
  const Finding fault = references_.finding(
      external ? declaration : Place{declaration.file, &member}, external ? "GC-R35" : "GC-COLUMN",
      fmt::format("the key uses the column {}, which the list does not declare", detail::quote(id)));
  if (external && report_ == nullptr) throw detail::Rejected(fault);
  tolerate(fault);
  return index;
}

/// Adds a column that is not declared, so that its values are not lost.
std::size_t TableBuilder::column_named(const std::string& id, Position position) {
  const auto [entry, added] = by_id_.try_emplace(id, table.columns.size());
  if (added) {
    limit_columns(table.columns.size() + 1, position);
    table.columns.push_back({.id = id, .short_name = id});
  }
  return entry->second;
}

void TableBuilder::add_rows(WrittenRows& written) {
  referenced_.assign(written.references.size(), kNotYetMet);
  table.text = std::move(written.text);
  table.rows.reserve(written.rows.size());
  table.cells.reserve(written.values.size());
  for (const Table::Entry& row : written.rows) add_row(written, row);
}

std::size_t TableBuilder::column_of(const WrittenRows& written, std::size_t value, std::size_t implied) {
  const Position position = position_of_value(written, value);
  const std::uint32_t reference = written.values[value].reference;
  if (reference == WrittenRows::kImplied) {
    if (implied < origins.size()) return implied;
    tolerate({"GC-R38", "the value has no ColumnRef, and no column follows that of the value before it", position,
              row_path(table.rows.size() - 1)});
    return column_named(fmt::format("column{}", assigned_.size() + 1), position);
  }
  std::size_t& column = referenced_[reference];
  if (column == kNotYetMet) column = column_named(written.references[reference], position);
  if (column >= origins.size() && report_ != nullptr) {
    report_->error("GC-COLUMN",
                   fmt::format("the value names the column {}, which the list does not declare",
                               detail::quote(written.references[reference])),
                   position, row_path(table.rows.size() - 1));
  }
  return column;
}

void TableBuilder::add_row(const WrittenRows& written, const Table::Entry& row) {
  table.add_row(row.position);
  assigned_.clear();
  for (std::size_t value = row.first_cell; value < row.first_cell + row.cells; ++value) {
    assigned_.emplace_back(column_of(written, value, assigned_.empty() ? 0 : assigned_.back().first + 1), value);
  }
  if (!std::ranges::is_sorted(assigned_)) std::ranges::sort(assigned_);

  for (std::size_t i = 0; i < assigned_.size(); ++i) {
    const auto [column, index] = assigned_[i];
    if (i > 0 && assigned_[i - 1].first == column) {
      tolerate({"GC-COLUMN",
                fmt::format("the row has a second value for the column {}; only the first counts",
                            detail::quote(table.columns[column].id)),
                position_of_value(written, index), row_path(table.rows.size() - 1)});
      continue;
    }
    const WrittenRows::Value& value = written.values[index];
    if (value.content == WrittenRows::Content::undefined) continue;
    table.cells.push_back(
        {static_cast<std::uint32_t>(column), value.content == WrittenRows::Content::complex, value.offset, value.size});
    ++table.rows.back().cells;
    if (!written.positions.empty()) cell_positions.push_back(written.positions[index]);
  }
}

}  // namespace xhe::cva::lists
