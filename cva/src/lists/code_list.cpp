#include "xhe/cva/code_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/encoding.h"
#include "cva/src/csv/csv.h"
#include "cva/src/genericode/genericode.h"
#include "cva/src/lists/table.h"
#include "xhe/error.h"

namespace xhe::cva {
namespace {

/// A list is held in memory.
std::uint64_t most_list_bytes(const Limits& limits) { return std::min(limits.size, limits.in_memory_size); }

bool is_markup(std::string_view head) { return detail::trim(detail::xml::ascii_head(head)).starts_with('<'); }

/// Looks at the start of the source, and then streams genericode, which is many times the size of its values.
lists::Table load_table(const Source& source, ListOptions options) {
  options.limits.size = most_list_bytes(options.limits);
  std::unique_ptr<Reader> reader = source.open();
  std::string head(4096, '\0');
  head.resize(detail::read_fully(*reader, head.data(), head.size()));
  const Source parts = detail::concatenate({Source::bytes(head), Source("", [&] { return std::move(reader); })});
  const Source whole(source.name(), [&] { return parts.open(); });
  return is_markup(head) ? lists::load_genericode(whole, source.path(), options)
                         : lists::read_csv(detail::read_all(whole, options.limits.size), source.path(), nullptr);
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
  try {
    auto table = std::make_shared<lists::Table>(load_table(source, options));
    table->name = source.name();
    return CodeList(std::move(table));
  } catch (detail::Rejected& rejected) {
    if (rejected.finding.file.empty()) rejected.finding.file = source.name();
    throw Error(rejected.finding);
  }
}

const std::string& CodeList::name() const { return table_->name; }
ListFormat CodeList::format() const { return table_->format; }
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
  return CodeList(std::move(selected));
}

Report check_code_list(const Source& source, const ListOptions& options) {
  return detail::collect(Report(options.strict, options.limits), [&](Report& report) {
    std::string bytes = detail::read_all(source, most_list_bytes(options.limits));
    if (is_markup(bytes)) {
      lists::check_genericode(Source::bytes(std::move(bytes), source.name()), source.path(), options, report);
    } else {
      lists::read_csv(bytes, source.path(), &report);
    }
    // Unlike a finding, a note is printed with no file beside it.
    for (std::string& note : report.notes) note.insert(0, source.name().empty() ? "" : source.name() + ": ");
  });
}

}  // namespace xhe::cva
