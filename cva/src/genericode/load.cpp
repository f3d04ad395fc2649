#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/words.h"
#include "cva/src/genericode/genericode.h"
#include "cva/src/genericode/table_builder.h"

namespace xhe::cva::lists {
namespace {

Identification identification_in(const Node& document) {
  const Node* node = part(document, "Identification");
  if (node == nullptr) return {};
  return {.short_name = part_text(*node, "ShortName"),
          .long_names = part_texts(*node, "LongName"),
          .version = part_text(*node, "Version"),
          .canonical_uri = part_text(*node, "CanonicalUri"),
          .canonical_version_uri = part_text(*node, "CanonicalVersionUri"),
          .location_uris = part_texts(*node, "LocationUri")};
}

void add_members(const Node& set, Table& table) {
  for (const Node* member : set.children) {
    const std::string_view kind = member->name.local;
    const Node* names = kind == "CodeListSet" ? part(*member, "Identification") : member;
    if (!kind.starts_with("CodeList") || names == nullptr) continue;
    table.add_row(member->position);
    table.add_cell(0, kind);
    for (std::size_t column = 1; column < table.columns.size(); ++column) {
      const std::vector<std::string> uris = part_texts(*names, table.columns[column].id);
      if (!uris.empty()) table.add_cell(column, detail::collapsed(detail::joined(uris, " ")));
    }
    if (kind == "CodeListSet") add_members(*member, table);
  }
}

Table table_of_members(const Node& set) {
  Table table;
  for (const char* id : {"Kind", "CanonicalUri", "CanonicalVersionUri", "LocationUri"}) {
    table.columns.push_back({.id = id, .short_name = id});
  }
  add_members(set, table);
  return table;
}

/// A list with no rows constrains nothing, so one whose rows we merely fail to see must not pass for that.
void refuse_unread_content(const ListFile& file) {
  for (const Node* child : file.root().children) {
    const std::string_view name = child->name.local;
    if (name == "Identification" || name == "ColumnSet" || name == "ColumnSetRef") continue;
    const std::string_view stray = name == "SimpleCodeList" ? std::string_view(file.written.stray) : name;
    if (stray.empty()) continue;
    throw detail::Rejected(child->finding(
        "XSD", fmt::format("the list has {} where its rows should be, each a Row in a SimpleCodeList", stray)));
  }
}

}  // namespace

Table load_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options) {
  const auto file = read_list_file(text, path, Reading::rows, options.limits);
  if (file->kind != DocumentKind::code_list && !options.allow_sets) {
    throw detail::Rejected(file->root().finding(
        std::string(kNotGenericode), fmt::format("this is a {}, where a code list is needed", describe(file->kind))));
  }
  if (file->kind == DocumentKind::code_list && file->written.rows.empty()) refuse_unread_content(*file);

  References references(*file, options);
  Table table = file->kind == DocumentKind::code_list_set ? table_of_members(file->root())
                                                          : std::move(TableBuilder(*file, references, nullptr).table);
  table.kind = file->kind;
  table.metadata_only = !file->has_rows && file->kind != DocumentKind::code_list_set;
  table.identification = identification_in(file->root());
  table.identification.xml = std::move(file->identification_xml);
  table.annotation_xml = std::move(file->annotation_xml);
  table.conformance_targets = std::move(file->conformance_targets);
  return table;
}

}  // namespace xhe::cva::lists
