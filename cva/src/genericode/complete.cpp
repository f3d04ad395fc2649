#include "cva/src/genericode/complete.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <unordered_set>
#include <utility>

#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/xml/ncname.h"
#include "cva/src/lists/datatype.h"
#include "cva/src/lists/names.h"
#include "cva/src/lists/ranges.h"
#include "cva/src/niem/editions.h"
#include "xhe/error.h"

namespace xhe::cva::lists {
namespace {

/// "Make code" gives "Make-code".
std::string xml_name_for(std::string_view text) {
  if (detail::xml::is_ncname(text)) return std::string(text);
  std::string name;
  while (!text.empty()) {
    const std::string_view rest = text;
    detail::take_character(text);
    const std::string character(rest.substr(0, rest.size() - text.size()));
    if (detail::xml::is_ncname("_" + character)) {
      name += character;
    } else if (!name.empty() && !name.ends_with('-')) {
      name += '-';
    }
  }
  if (name.ends_with('-')) name.pop_back();
  return detail::xml::is_ncname(name) ? name : "_" + name;
}

std::string unused_id(std::string_view wanted, std::set<std::string>& taken) {
  const std::string name = xml_name_for(wanted);
  std::string id = name;
  for (std::size_t n = 2; !taken.insert(id).second; ++n) id = fmt::format("{}-{}", name, n);
  return id;
}

void complete_identification(Identification& names, const GenericodeOptions& options) {
  if (!options.canonical_uri.empty() && !detail::is_absolute_uri(options.canonical_uri)) {
    throw UsageError(fmt::format("the URI of a list must be absolute, as urn:example:colours is; {} is not",
                                 detail::quote(options.canonical_uri)));
  }
  if (!names.xml.empty() && options.canonical_uri.empty() && options.version.empty()) return;
  if (!options.canonical_uri.empty()) names.canonical_uri = options.canonical_uri;
  if (!options.version.empty()) names.version = options.version;
  names.short_name = xml_name_for(names.short_name.empty() ? "list" : names.short_name);
  if (names.version.empty()) names.version = "1";
  if (names.canonical_uri.empty()) names.canonical_uri = "urn:example:code-list:" + names.short_name;
  const bool is_urn = detail::to_lower(names.canonical_uri).starts_with("urn:");
  names.canonical_version_uri = names.canonical_uri + (is_urn ? ":" : names.canonical_uri.ends_with('/') ? "" : "/");
  for (const char c : names.version) names.canonical_version_uri += detail::is_space(c) ? '-' : c;
  names.xml.clear();
}

/// CSV marks NIEM's well-known columns by name, and genericode by URI (NIEM 7). Bounds would compare as text if they
/// were called strings.
void carry_over_niem_meaning(Table& table, std::size_t index) {
  Column& column = table.columns[index];
  const bool is_bound = std::ranges::count(kNiemRangeColumns, column.id) > 0;
  if (is_bound || std::ranges::count(kNiemPlainColumns, column.id) > 0) {
    column.canonical_uri = fmt::format("{}column/{}", kNiem1.base, column.id);
  } else if (column.id == "uri") {
    column.canonical_uri = fmt::format("{}column/uri", kNiem4.base);
  }
  if (!is_bound) return;
  const Datatype type = likeliest_bound_type(table, {index});
  const auto fits = [&](const Cell& cell) { return cell.column != index || type.parse(table.text_of(cell)); };
  if (std::ranges::all_of(table.cells, fits)) column.type = type.name();
}

void complete_columns(Table& table, std::set<std::string>& ids) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    if (table.format != ListFormat::genericode) carry_over_niem_meaning(table, i);
    column.id = unused_id(column.id, ids);
    if (column.short_name.empty()) column.short_name = column.id;
    if (std::ranges::any_of(column.short_name, detail::is_space)) {
      column.long_names.push_back(std::exchange(column.short_name, xml_name_for(column.short_name)));
    }
    if (column.type.empty()) column.type = "string";
    if (column.type_library.empty()) column.type_library = kXsdDatatypes;
  }
}

/// The first row that lacks a value in these columns or repeats an earlier row's.
std::optional<std::size_t> row_that_breaks_key(const Table& table, const std::vector<std::size_t>& columns) {
  std::unordered_set<std::string> seen;
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    std::string joined;
    for (const std::size_t column : columns) {
      const Cell* cell = table.cell(row, column);
      if (cell == nullptr) return row;
      joined.append(table.text_of(*cell)).push_back('\0');
    }
    if (!seen.insert(std::move(joined)).second) return row;
  }
  return std::nullopt;
}

[[noreturn]] void refuse_key(const Table& table, std::size_t row, std::string_view message) {
  throw Error(Finding{
      .rule = "GC-KEY", .message = std::string(message), .position = table.rows[row].position, .file = table.name});
}

/// Starts from the column that NIEM's `#code` means in CSV, and adds others only if it must, so that `#code` means the
/// same column afterwards.
std::vector<std::size_t> likeliest_key(const Table& table) {
  if (table.columns.empty())
    throw Error(Finding{.rule = "GC-R1", .message = "the list has no columns", .file = table.name});
  const auto is_full = [&](std::size_t column) {
    std::size_t row = 0;
    while (row < table.rows.size() && table.cell(row, column) != nullptr) ++row;
    return row == table.rows.size();
  };
  const std::size_t code = table.column_with_id("code").value_or(0);
  std::vector<std::size_t> full;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (is_full(column)) full.insert(column == code ? full.begin() : full.end(), column);
  }
  if (full.empty()) full = {code};
  if (!row_that_breaks_key(table, {full[0]})) return {full[0]};
  for (std::size_t i = 1; i < full.size(); ++i) {
    if (!row_that_breaks_key(table, {full[0], full[i]})) return {full[0], full[i]};
  }
  if (const auto row = row_that_breaks_key(table, full)) {
    refuse_key(table, *row,
               "genericode needs a key, but no columns with a value in every row tell this row from the others");
  }
  return full;
}

std::vector<std::size_t> chosen_key(const CodeList& list, const std::vector<std::string>& names) {
  std::vector<std::size_t> columns;
  columns.reserve(names.size());
  for (const std::string& name : names) columns.push_back(column_called(list, name));
  if (const auto row = row_that_breaks_key(list.table(), columns)) {
    refuse_key(list.table(), *row,
               "the row lacks a value for the key, or has the same as an earlier row; choose other columns");
  }
  return columns;
}

}  // namespace

Table complete_for_genericode(const CodeList& list, const GenericodeOptions& options) {
  Table table = list.table();
  if (table.kind != DocumentKind::code_list) {
    throw UsageError(fmt::format("{} is a {}; only a code list can be written as genericode",
                                 detail::printable(table.name), describe(table.kind)));
  }
  complete_identification(table.identification, options);
  if (!options.key.empty() || (table.keys.empty() && !table.metadata_only)) {
    table.keys = {{"key", "Key", options.key.empty() ? likeliest_key(table) : chosen_key(list, options.key)}};
    for (const std::size_t column : table.keys[0].columns) table.columns[column].required = true;
  }
  std::set<std::string> ids;
  complete_columns(table, ids);
  for (Key& key : table.keys) {
    key.id = unused_id(key.id, ids);
    key.short_name = xml_name_for(key.short_name.empty() ? key.id : key.short_name);
  }
  return table;
}

}  // namespace xhe::cva::lists
