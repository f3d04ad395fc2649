#include "xhe/cva/code_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/encoding.h"
#include "cva/src/csv/csv.h"
#include "cva/src/genericode/genericode.h"
#include "cva/src/lists/doubts.h"
#include "cva/src/lists/table.h"
#include "cva/src/workbook/workbook.h"
#include "xhe/error.h"

namespace xhe::cva {
namespace {

/// A list is held in memory.
std::uint64_t most_list_bytes(const Limits& limits) { return std::min(limits.size, limits.in_memory_size); }

bool is_markup(std::string_view head) { return detail::trim(detail::xml::ascii_head(head)).starts_with('<'); }

void refuse_sheet_option(const Source& source, const ListOptions& options) {
  if (options.sheet.empty()) return;
  throw UsageError(fmt::format("{} is no workbook, so it has no sheet {}", detail::printable(source.name()),
                               detail::quote(options.sheet)));
}

/// CSV, or the chosen sheet of a workbook.
lists::Table read_rows(std::string_view bytes, const Source& source, const ListOptions& options, Report* report) {
  if (workbook::is_archive(bytes)) return workbook::read_list(bytes, source.path(), options, report);
  refuse_sheet_option(source, options);
  return lists::read_csv(bytes, source.path(), report);
}

/// Unlike a finding, a note is printed with no file beside it.
void name_notes(std::vector<std::string>& notes, const std::string& file, const std::string& sheet) {
  const std::string place = file + (sheet.empty() ? "" : "#" + sheet);
  for (std::string& note : notes) note.insert(0, place.empty() ? "" : place + ": ");
}

/// Looks at the start of the source, and then streams genericode, which is many times the size of its values.
std::vector<lists::Table> read_tables(const Source& source, ListOptions options, bool every_sheet) {
  options.limits.size = most_list_bytes(options.limits);
  std::unique_ptr<Reader> reader = source.open();
  std::string head(4096, '\0');
  head.resize(detail::read_fully(*reader, head.data(), head.size()));
  const Source parts = detail::concatenate({Source::bytes(head), Source("", [&] { return std::move(reader); })});
  const Source whole(source.name(), [&] { return parts.open(); });
  std::vector<lists::Table> tables;
  if (is_markup(head)) {
    refuse_sheet_option(source, options);
    tables.push_back(lists::load_genericode(whole, source.path(), options));
  } else if (every_sheet && workbook::is_archive(head)) {
    tables = workbook::read_lists(detail::read_all(whole, options.limits.size), options);
  } else {
    tables.push_back(read_rows(detail::read_all(whole, options.limits.size), source, options, nullptr));
  }
  return tables;
}

std::vector<lists::Table> load_tables(const Source& source, const ListOptions& options, bool every_sheet) {
  try {
    std::vector<lists::Table> tables = read_tables(source, options, every_sheet);
    for (lists::Table& table : tables) {
      table.name = source.name();
      if (table.format != ListFormat::genericode) lists::note_summary_rows(table);
      if (table.format == ListFormat::workbook) lists::note_padded_codes(table);
      name_notes(table.notes, table.name, table.sheet);
    }
    return tables;
  } catch (detail::Rejected& rejected) {
    if (rejected.finding.file.empty()) rejected.finding.file = source.name();
    throw Error(rejected.finding);
  }
}

}  // namespace

std::optional<std::string_view> Row::value(std::size_t column) const {
  const lists::Cell* cell = table_->cell(index_, column);
  if (cell == nullptr) return std::nullopt;
  return table_->text_of(*cell);
}

bool Row::is_complex(std::size_t column) const {
  const lists::Cell* cell = table_->cell(index_, column);
  return cell != nullptr && cell->complex;
}

Position Row::position() const { return table_->rows[index_].position; }

CodeList CodeList::load(const Source& source, const ListOptions& options) {
  return CodeList(std::make_shared<lists::Table>(std::move(load_tables(source, options, false).front())));
}

std::vector<CodeList> CodeList::load_sheets(const Source& source, const ListOptions& options) {
  std::vector<lists::Table> tables = load_tables(source, options, options.sheet.empty());
  std::vector<CodeList> sheets;
  sheets.reserve(tables.size());
  for (lists::Table& table : tables) sheets.push_back(CodeList(std::make_shared<lists::Table>(std::move(table))));
  return sheets;
}

const std::string& CodeList::name() const { return table_->name; }
ListFormat CodeList::format() const { return table_->format; }
const std::string& CodeList::sheet() const { return table_->sheet; }
const std::vector<std::string>& CodeList::notes() const { return table_->notes; }
const Identification& CodeList::identification() const { return table_->identification; }
const std::vector<Column>& CodeList::columns() const { return table_->columns; }
const std::vector<Key>& CodeList::keys() const { return table_->keys; }
bool CodeList::metadata_only() const { return table_->metadata_only; }
std::size_t CodeList::size() const { return table_->rows.size(); }

std::optional<std::size_t> CodeList::find_column(std::string_view name) const {
  if (const auto exact = table_->column_with_id(name)) return exact;
  auto found = std::ranges::find(columns(), name, &Column::short_name);
  if (found == columns().end()) {
    found = std::ranges::find_if(columns(), [lower = detail::to_lower(name)](const Column& column) {
      return detail::to_lower(column.id) == lower || detail::to_lower(column.short_name) == lower;
    });
  }
  if (found == columns().end()) return std::nullopt;
  return found - columns().begin();
}

std::vector<Row> CodeList::rows() const {
  std::vector<Row> all;
  all.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) all.push_back(row(i));
  return all;
}

std::size_t lists::column_called(const CodeList& list, std::string_view name) {
  if (const auto index = list.find_column(name)) return *index;
  throw UsageError(fmt::format("{} has no column {}; its columns are {}", detail::printable(list.name()),
                               detail::quote(name), list.table().column_names()));
}

CodeList CodeList::where(std::string_view column, std::string_view value) const {
  const std::size_t index = lists::column_called(*this, column);
  auto selected = std::make_shared<lists::Table>(*table_);
  selected->rows.clear();
  for (std::size_t i = 0; i < size(); ++i) {
    if (detail::trim(row(i).value(index).value_or("")) == detail::trim(value)) {
      selected->rows.push_back(table_->rows[i]);
    }
  }
  if (selected->rows.size() < size()) selected->rows_in_whole = std::max(table_->rows_in_whole, size());
  return CodeList(std::move(selected));
}

Report check_code_list(const Source& source, const ListOptions& options) {
  return detail::collect(Report(options.strict, options.limits), [&](Report& report) {
    std::string bytes = detail::read_all(source, most_list_bytes(options.limits));
    std::string sheet;
    if (is_markup(bytes)) {
      refuse_sheet_option(source, options);
      lists::check_genericode(Source::bytes(std::move(bytes), source.name()), source.path(), options, report);
    } else {
      lists::Table table = read_rows(bytes, source, options, &report);
      lists::note_summary_rows(table);
      report.notes.insert(report.notes.end(), table.notes.begin(), table.notes.end());
      lists::check_codes_and_ranges(table, report);
      sheet = table.sheet;
    }
    name_notes(report.notes, source.name(), sheet);
  });
}

}  // namespace xhe::cva
