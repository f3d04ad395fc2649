#include "cva/src/csv/record_table.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/csv/csv.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

/// As "1.000" and "2.500,5" may.
bool may_group_thousands(std::string_view number) {
  const std::size_t point = number.rfind('.');
  return point != std::string_view::npos && number.find_first_not_of("+-0123456789.,") == std::string_view::npos &&
         std::min(number.size(), number.find(',')) == point + 4;
}

}  // namespace

void RecordTable::add(const Record& record) {
  limit_columns(record.fields.size(), {record.line, 1});
  if (record.filled() == 0) return depart(record.line, "blank rows are passed over; RFC 4180 has none");
  if (report_ != nullptr && separator_) check_syntax(record, *separator_);
  if (table_.header_line == 0) {
    add_header(record);
  } else {
    add_row(record);
  }
}

Table RecordTable::finish() {
  if (table_.header_line == 0)
    throw detail::Rejected("NIEM-5-2", "the file is empty; a list starts with its column names");
  if (has_decimal_commas_ && grouped_bound_) throw detail::Rejected(*grouped_bound_);
  // Spreadsheets write out cells that were once used.
  while (!used_[table_.columns.size() - 1]) {
    table_.columns.pop_back();
    depart(table_.header_line, "empty columns with no name follow the table, and are passed over", "NIEM-5-3");
  }
  name_columns();
  return std::move(table_);
}

void RecordTable::depart(std::uint64_t line, const std::string& message, const char* rule) {
  if (report_ != nullptr && said_.insert(message).second) report_->warning(rule, message, {line, 1});
}

void RecordTable::fault(const char* rule, std::uint64_t line, std::string message) {
  if (report_ != nullptr) report_->error(rule, std::move(message), {line, 1});
}

void RecordTable::check_syntax(const Record& record, char separator) {
  if (has_stray_quote(record, separator)) {
    fault("NIEM-5-1", record.line, "a field has a stray quote; put the field in quotes, and double those inside it");
  } else if (has_padding(record, separator)) {
    depart(record.line, "spaces around a field are dropped, which RFC 4180 would keep; put it in quotes to keep them");
  }
  const bool bare_end = record.text.ends_with('\r') || (record.text.ends_with('\n') && !record.text.ends_with("\r\n"));
  if (bare_end && report_->notes.empty()) {
    report_->notes.push_back(
        fmt::format("lines end in {}, where RFC 4180 has CRLF", record.text.ends_with('\r') ? "CR" : "LF"));
  }
}

std::string RecordTable::value_of(std::string_view field) const {
  return separator_ ? unguard_formulas(field) : std::string(field);
}

void RecordTable::add_header(const Record& record) {
  table_.header_line = record.line;
  for (const std::string& field : record.fields) {
    table_.columns.push_back({.id = separator_ ? value_of(detail::trim(field)) : detail::collapsed(field)});
    if (std::ranges::count(kNiemRangeColumns, table_.columns.back().id) > 0) bounds_.push_back(used_.size());
    used_.push_back(!field.empty());
  }
}

void RecordTable::add_row(const Record& record) {
  const std::size_t width = table_.columns.size();
  if (record.fields.size() != width) check_width(record);
  table_.add_row({record.line, 1});
  for (std::size_t i = 0; i < std::min(width, record.fields.size()); ++i) {
    if (record.fields[i].empty()) continue;
    std::string value = value_of(record.fields[i]);
    if (std::ranges::binary_search(bounds_, i)) read_bound(value, record.line);
    table_.add_cell(i, value);
    used_[i] = true;
  }
}

void RecordTable::read_bound(std::string& value, std::uint64_t line) {
  if (has_decimal_comma(value)) {
    depart(line, "the bounds of ranges have decimal commas, which are read as points");
    value[value.find(',')] = '.';
    has_decimal_commas_ = true;
  } else if (!grouped_bound_ && may_group_thousands(value)) {
    grouped_bound_ = Finding{"NIEM-5-1",
                             fmt::format("the bound {} may have a point between thousands, since others have decimal "
                                         "commas; write it without the point, or with a comma",
                                         detail::quote(value)),
                             {line, 1}};
  }
}

/// A short row only lacks values. In a long one they may have slipped into the wrong columns.
void RecordTable::check_width(const Record& record) {
  const std::size_t width = table_.columns.size();
  bool overflows = false;
  for (std::size_t i = width; i < record.fields.size(); ++i) overflows = overflows || !record.fields[i].empty();
  const std::string message =
      fmt::format("the row has {} and the header {}{}", detail::counted(record.fields.size(), "field"), width,
                  overflows ? "; put a field that holds the separator in quotes" : "");
  if (overflows && report_ == nullptr) throw detail::Rejected("NIEM-5-4", message, {record.line, 1});
  fault("NIEM-5-4", record.line, message);
}

/// Spreadsheets that separate with semicolons do so because the comma is their decimal sign. With tabs, "1,000" could
/// be either, and is left as it is.
bool RecordTable::has_decimal_comma(std::string_view value) const {
  const std::size_t comma = value.find(',');
  if (separator_.value_or(',') == ',' || comma == std::string_view::npos || comma != value.rfind(',')) return false;
  return value.find_first_not_of("+-0123456789,") == std::string_view::npos &&
         (separator_ == ';' || value.size() - comma != 4);
}

void RecordTable::name_columns() {
  std::set<std::string> names;
  for (std::size_t i = 0; i < table_.columns.size(); ++i) {
    Column& column = table_.columns[i];
    if (column.id.empty()) {
      fault("NIEM-5-3", table_.header_line, fmt::format("column {} has no name; give it one in the header", i + 1));
      column.id = fmt::format("column{}", i + 1);
    } else if (!names.insert(column.id).second) {
      fault("NIEM-5-5", table_.header_line,
            fmt::format("two columns have the name {}, so rename one", detail::quote(column.id)));
      column.id += fmt::format("-{}", i + 1);
    }
    column.short_name = column.id;
    if (i == 0 || column.id == "code" || detail::to_lower(column.id) != "code") continue;
    depart(table_.header_line, fmt::format("{} is not NIEM's well-known column unless it is spelt code", column.id),
           "NIEM-5-5");
  }
}

}  // namespace xhe::cva::lists
