#include "cva/src/workbook/workbook.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/workbook/formats.h"
#include "cva/src/workbook/sheet_table.h"
#include "xhe/error.h"

namespace xhe::cva::workbook {
namespace {

Book read_book(std::string_view bytes, const Limits& limits, const std::string& wanted) {
  Archive archive(bytes, limits);
  Book book(limits, wanted);
  if (archive.has("_rels/.rels") || archive.has("xl/workbook.xml")) {
    read_xlsx(archive, book);
  } else if (archive.has("content.xml") || archive.has("encrypted-package")) {
    read_ods(archive, book);
  } else {
    throw detail::Rejected(
        "WORKBOOK", "the file is a ZIP archive, but no ODS or XLSX workbook; unpack it, or export it as one of those");
  }
  return book;
}

bool has_cells(const Sheet& sheet) { return !sheet.grid.rows.empty(); }

[[noreturn]] void reject_as_empty(std::string_view what) {
  throw detail::Rejected("NIEM-5-2", fmt::format("{} is empty; a list starts with its column names", what));
}

template <typename Test>
std::vector<std::string> sheet_names(const Book& book, const Test& test) {
  std::vector<std::string> names;
  for (const Sheet& sheet : book.sheets) {
    if (test(sheet)) names.push_back(detail::quote(sheet.name));
  }
  return names;
}

const Sheet& named_sheet(const Book& book, const std::string& wanted) {
  const auto& sheets = book.sheets;
  auto found = std::ranges::find(sheets, wanted, &Sheet::name);
  if (found == sheets.end()) {
    found = std::ranges::find(sheets, detail::to_lower(wanted),
                              [](const Sheet& sheet) { return detail::to_lower(sheet.name); });
  }
  if (found != sheets.end()) return *found;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    if (std::to_string(i + 1) == wanted) return sheets[i];
  }
  throw UsageError(fmt::format(
      "the workbook has no sheet {}; it has {}", detail::quote(wanted),
      sheets.empty() ? "none" : detail::listed(sheet_names(book, [](const Sheet& /*any*/) { return true; }), "and")));
}

/// A cover, or a few lines to read first, is mostly phrases, with neither columns nor the heading `code`.
bool looks_like_list(const Sheet& sheet) {
  const lists::Table& grid = sheet.grid;
  const auto is_heading = [&](const lists::Cell& cell) {
    return detail::to_lower(detail::trim(grid.text_of(cell))) == "code";
  };
  const auto has_columns = [](const lists::Table::Entry& row) { return row.cells > 1; };
  const auto is_phrase = [&](const lists::Cell& cell) {
    return detail::trim(grid.text_of(cell)).find(' ') != std::string_view::npos;
  };
  return std::ranges::count_if(grid.rows, has_columns) > 1 || std::ranges::any_of(grid.cells, is_heading) ||
         std::ranges::count_if(grid.cells, is_phrase) * 2 < std::ssize(grid.cells);
}

const Sheet& first_sheet(const Book& book) {
  const auto is_shown = [](const Sheet& sheet) { return has_cells(sheet) && !sheet.hidden; };
  auto found =
      std::ranges::find_if(book.sheets, [&](const Sheet& sheet) { return is_shown(sheet) && looks_like_list(sheet); });
  if (found == book.sheets.end()) found = std::ranges::find_if(book.sheets, is_shown);
  if (found == book.sheets.end()) found = std::ranges::find_if(book.sheets, has_cells);
  if (found == book.sheets.end()) reject_as_empty("the workbook");
  return *found;
}

}  // namespace

lists::Table read_list(std::string_view bytes, const std::filesystem::path& path, const ListOptions& options,
                       Report* report) {
  Book book = read_book(bytes, options.limits, options.sheet);
  const Sheet& sheet = options.sheet.empty() ? first_sheet(book) : named_sheet(book, options.sheet);
  if (!has_cells(sheet)) reject_as_empty("the sheet " + detail::quote(sheet.name));
  lists::Table table = table_on(sheet, book, report);

  const std::vector<std::string> others =
      sheet_names(book, [&](const Sheet& other) { return &other != &sheet && has_cells(other); });
  table.identification.short_name = others.empty() && options.sheet.empty() ? path.stem().string() : sheet.name;
  if (options.sheet.empty() && !others.empty()) {
    table.notes.insert(
        table.notes.begin(),
        fmt::format("only the sheet {} is read, not {}; choose another with --sheet, or in a catalog with FILE#SHEET",
                    detail::quote(sheet.name), detail::listed(others, "or")));
  }
  return table;
}

std::vector<lists::Table> read_lists(std::string_view bytes, const ListOptions& options) {
  Book book = read_book(bytes, options.limits, "");
  std::vector<lists::Table> tables;
  for (Sheet& sheet : book.sheets) {
    if (!has_cells(sheet)) continue;
    lists::Table& table = tables.emplace_back(table_on(sheet, book, nullptr));
    book.charge(table.columns.size() * sizeof(Column));
    table.identification.short_name = sheet.name;
    if (sheet.hidden) table.notes.emplace_back("it is hidden, and is read like the others");
    sheet.grid = {};
  }
  if (tables.empty()) reject_as_empty("the workbook");
  return tables;
}

}  // namespace xhe::cva::workbook
