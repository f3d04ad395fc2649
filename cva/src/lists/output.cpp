#include <fmt/core.h>

#include <algorithm>

#include "cva/src/csv/csv.h"
#include "cva/src/lists/words.h"
#include "xhe/cva/list_output.h"
#include "xhe/src/text.h"

namespace xhe::cva {
namespace {

using detail::json_string;

/// `[a,b]`, with `to_item` giving the JSON of each.
template <typename Items, typename ToItem>
std::string json_array_of(const Items& items, const ToItem& to_item) {
  std::string json = "[";
  for (const auto& item : items) json.append(json.size() > 1 ? "," : "").append(to_item(item));
  return json + "]";
}

std::string column_json(const Column& column) {
  const auto facet_json = [](const Facet& facet) {
    return fmt::format(R"({{"name":{},"value":{}}})", json_string(facet.name), json_string(facet.value));
  };
  return fmt::format(R"({{"id":{},"short_name":{},"type":{},"type_library":{},"facets":{},"required":{}}})",
                     json_string(column.id), json_string(column.short_name), json_string(column.type),
                     json_string(column.type_library), json_array_of(column.facets, facet_json), column.required);
}

std::string row_json(const lists::Table& table, std::size_t row) {
  std::string json;
  for (const lists::Cell& cell : table.cells_of(row)) {
    const std::string value = json_string(table.text_of(cell));
    json += fmt::format("{}{}:{}", json.empty() ? "" : ",", json_string(table.columns[cell.column].id),
                        cell.complex ? R"({"xml":)" + value + "}" : value);
  }
  return "{" + json + "}";
}

std::size_t characters_in(std::string_view text) {
  return std::ranges::count_if(text, [](char c) { return (c & 0xC0) != 0x80; });
}

std::string cell_for_terminal(std::string_view value) { return detail::printable(lists::collapsed(value)); }

std::string heading_of(const CodeList& list) {
  const Identification& names = list.identification();
  std::string heading = names.short_name.empty() ? list.name() : names.short_name;
  if (!names.version.empty()) heading += ", version " + names.version;
  if (!names.canonical_version_uri.empty()) heading += " (" + names.canonical_version_uri + ")";
  return fmt::format("{}: {}\n", detail::printable(heading),
                     list.metadata_only() ? "metadata only" : detail::counted(list.size(), "row"));
}

}  // namespace

std::string to_csv(const CodeList& list) { return lists::write_csv(list.table()); }

std::string to_json(const CodeList& list) {
  const Identification& names = list.identification();
  const auto key_json = [&](const Key& key) {
    const auto id_json = [&](std::size_t column) { return json_string(list.columns()[column].id); };
    return fmt::format(R"({{"id":{},"columns":{}}})", json_string(key.id), json_array_of(key.columns, id_json));
  };
  return fmt::format(
      R"({{"file":{},"short_name":{},"long_names":{},"version":{},"canonical_uri":{},"canonical_version_uri":{},)"
      R"("metadata_only":{},"columns":{},"keys":{},"rows":{}}})",
      json_string(list.name()), json_string(names.short_name), json_array_of(names.long_names, json_string),
      json_string(names.version), json_string(names.canonical_uri), json_string(names.canonical_version_uri),
      list.metadata_only(), json_array_of(list.columns(), column_json), json_array_of(list.keys(), key_json),
      json_array_of(list.rows(), [&](const Row& row) { return row_json(list.table(), row.index()); }));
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
