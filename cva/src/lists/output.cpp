#include <fmt/format.h>

#include <algorithm>

#include "base/src/json/writer.h"
#include "base/src/words.h"
#include "cva/src/csv/csv.h"
#include "xhe/cva/list_output.h"

namespace xhe::cva {
namespace {

using detail::json_array;
using detail::JsonObject;

std::string column_json(const Column& column) {
  const auto facet_json = [](const Facet& facet) {
    return JsonObject().string("name", facet.name).string("value", facet.value).json();
  };
  return JsonObject()
      .string("id", column.id)
      .string("short_name", column.short_name)
      .string("type", column.type)
      .string("type_library", column.type_library)
      .raw("facets", json_array(column.facets, facet_json))
      .boolean("required", column.required)
      .json();
}

std::string row_json(const lists::Table& table, std::size_t row) {
  JsonObject object;
  for (const lists::Cell& cell : table.cells_of(row)) {
    const std::string_view value = table.text_of(cell);
    object.raw(table.columns[cell.column].id,
               cell.complex ? JsonObject().string("xml", value).json() : detail::json_string(value));
  }
  return object.json();
}

std::size_t characters_in(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::string cell_for_terminal(std::string_view value) { return detail::printable(detail::collapsed(value)); }

std::string heading_of(const CodeList& list) {
  const Identification& names = list.identification();
  std::string heading = names.short_name.empty() ? list.name() : names.short_name;
  if (!names.version.empty()) heading += ", version " + names.version;
  if (!names.canonical_version_uri.empty()) heading += " (" + names.canonical_version_uri + ")";
  const std::size_t whole = list.table().rows_in_whole;
  return fmt::format("{}: {}{}\n", detail::printable(heading),
                     list.metadata_only() ? "metadata only" : detail::counted(list.size(), "row"),
                     whole == 0 ? "" : fmt::format(", filtered from {}", whole));
}

}  // namespace

std::string to_csv(const CodeList& list) { return lists::write_csv(list.table()); }

std::string to_json(const CodeList& list) {
  const Identification& names = list.identification();
  const auto key_json = [&](const Key& key) {
    const auto id_json = [&](std::size_t column) { return detail::json_string(list.columns()[column].id); };
    return JsonObject().string("id", key.id).raw("columns", json_array(key.columns, id_json)).json();
  };
  return JsonObject()
      .string("file", list.name())
      .string("short_name", names.short_name)
      .raw("long_names", json_array(names.long_names, detail::json_string))
      .string("version", names.version)
      .string("canonical_uri", names.canonical_uri)
      .string("canonical_version_uri", names.canonical_version_uri)
      .boolean("metadata_only", list.metadata_only())
      .raw("columns", json_array(list.columns(), column_json))
      .raw("keys", json_array(list.keys(), key_json))
      .raw("rows", json_array(list.rows(), [&](const Row& row) { return row_json(list.table(), row.index()); }))
      .json();
}

std::string to_text(const CodeList& list) {
  // A longer value is printed whole, and pushes the rest of its own row to the right.
  constexpr std::size_t kWidestColumn = 60;
  const lists::Table& table = list.table();
  std::vector<std::size_t> widths;
  widths.reserve(table.columns.size());
  for (const Column& column : table.columns) widths.push_back(characters_in(cell_for_terminal(column.id)));
  for (const Row& row : list.rows()) {
    for (const lists::Cell& cell : table.cells_of(row.index())) {
      const std::size_t width = characters_in(cell_for_terminal(table.text_of(cell)));
      if (width <= kWidestColumn) widths[cell.column] = std::max(widths[cell.column], width);
    }
  }

  std::string text = heading_of(list);
  const auto append_line = [&](const auto& value_in) {
    std::string line;
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const std::string shown = cell_for_terminal(value_in(column));
      line.append(shown).append(widths[column] + 2 - std::min(widths[column], characters_in(shown)), ' ');
    }
    text.append(line, 0, line.find_last_not_of(' ') + 1).push_back('\n');
  };
  append_line([&](std::size_t column) { return table.columns[column].id; });
  append_line([&](std::size_t column) { return std::string(widths[column], '-'); });
  for (const Row& row : list.rows()) append_line([&](std::size_t column) { return row.value(column).value_or(""); });
  return text;
}

}  // namespace xhe::cva
