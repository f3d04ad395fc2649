#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/csv/csv.h"
#include "cva/src/csv/layout.h"
#include "cva/src/csv/records.h"
#include "cva/src/lists/names.h"

namespace xhe::cva::lists {
namespace {

/// As "1.000" and "2.500,5" may.
bool may_group_thousands(std::string_view number) {
  const std::size_t point = number.rfind('.');
  return point != std::string_view::npos && number.find_first_not_of("+-0123456789.,") == std::string_view::npos &&
         std::min(number.size(), number.find(',')) == point + 4;
}

/// Makes a table from records, of which the first that is not blank is the header.
class CsvTable {
 public:
  CsvTable(char separator, Report* report) : separator_(separator), report_(report) {}

  void add(const Record& record) {
    limit_columns(record.fields.size(), {record.line, 1});
    if (record.filled() == 0) return depart(record.line, "blank rows are passed over; RFC 4180 has none");
    if (report_ != nullptr) check_syntax(record);
    if (header_line_ == 0) {
      add_header(record);
    } else {
      add_row(record);
    }
  }

  Table finish() {
    if (header_line_ == 0) throw detail::Rejected("NIEM-5-2", "the file is empty; a list starts with its column names");
    if (has_decimal_commas_ && grouped_bound_) throw detail::Rejected(*grouped_bound_);
    // Spreadsheets write out cells that were once used.
    while (!used_[table_.columns.size() - 1]) {
      table_.columns.pop_back();
      depart(header_line_, "empty columns with no name follow the table, and are passed over", "NIEM-5-3");
    }
    name_columns();
    return std::move(table_);
  }

  /// Warns of a habit once, where it first shows.
  void depart(std::uint64_t line, const std::string& message, const char* rule = "NIEM-5-1") {
    if (report_ != nullptr && said_.insert(message).second) report_->warning(rule, message, {line, 1});
  }

 private:
  void fault(const char* rule, std::uint64_t line, std::string message) {
    if (report_ != nullptr) report_->error(rule, std::move(message), {line, 1});
  }

  void check_syntax(const Record& record) {
    if (has_stray_quote(record, separator_)) {
      fault("NIEM-5-1", record.line, "a field has a stray quote; put the field in quotes, and double those inside it");
    } else if (has_padding(record, separator_)) {
      depart(record.line,
             "spaces around a field are dropped, which RFC 4180 would keep; put it in quotes to keep them");
    }
    const bool bare_end =
        record.text.ends_with('\r') || (record.text.ends_with('\n') && !record.text.ends_with("\r\n"));
    if (bare_end && report_->notes.empty()) {
      report_->notes.push_back(
          fmt::format("lines end in {}, where RFC 4180 has CRLF", record.text.ends_with('\r') ? "CR" : "LF"));
    }
  }

  void add_header(const Record& record) {
    header_line_ = record.line;
    for (const std::string& field : record.fields) {
      table_.columns.push_back({.id = unguard_formulas(detail::trim(field))});
      if (std::ranges::count(kNiemRangeColumns, table_.columns.back().id) > 0) bounds_.push_back(used_.size());
      used_.push_back(!field.empty());
    }
  }

  void add_row(const Record& record) {
    const std::size_t width = table_.columns.size();
    if (record.fields.size() != width) check_width(record);
    table_.add_row({record.line, 1});
    for (std::size_t i = 0; i < std::min(width, record.fields.size()); ++i) {
      if (record.fields[i].empty()) continue;
      std::string value = unguard_formulas(record.fields[i]);
      if (std::ranges::binary_search(bounds_, i)) read_bound(value, record.line);
      table_.add_cell(i, value);
      used_[i] = true;
    }
    const auto is_given = [&](std::size_t column) { return table_.cell(table_.rows.size() - 1, column) != nullptr; };
    if (!bounds_.empty() && std::ranges::none_of(bounds_, is_given)) {
      depart(record.line, "the row has no bounds, so every value is in its range; remove it if it is only a note",
             "NIEM-4-16");
    }
  }

  void read_bound(std::string& value, std::uint64_t line) {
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
  void check_width(const Record& record) {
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
  [[nodiscard]] bool has_decimal_comma(std::string_view value) const {
    const std::size_t comma = value.find(',');
    if (separator_ == ',' || comma == std::string_view::npos || comma != value.rfind(',')) return false;
    return value.find_first_not_of("+-0123456789,") == std::string_view::npos &&
           (separator_ == ';' || value.size() - comma != 4);
  }

  void name_columns() {
    std::set<std::string> names;
    for (std::size_t i = 0; i < table_.columns.size(); ++i) {
      Column& column = table_.columns[i];
      if (column.id.empty()) {
        fault("NIEM-5-3", header_line_, fmt::format("column {} has no name; give it one in the header", i + 1));
        column.id = fmt::format("column{}", i + 1);
      } else if (!names.insert(column.id).second) {
        fault("NIEM-5-5", header_line_,
              fmt::format("two columns have the name {}, so rename one", detail::quote(column.id)));
        column.id += fmt::format("-{}", i + 1);
      }
      column.short_name = column.id;
      const std::string lower = detail::to_lower(column.id);
      if (lower == column.id || (std::ranges::count(kNiemRangeColumns, lower) == 0 && (lower != "code" || i == 0)))
        continue;
      depart(header_line_, fmt::format("{} is not NIEM's well-known column unless it is spelt {}", column.id, lower),
             "NIEM-5-5");
    }
  }

  char separator_;
  Report* report_;
  Table table_;
  std::uint64_t header_line_ = 0;
  /// For each column, whether it has a name or a value.
  std::vector<bool> used_;
  /// The columns that hold the bounds of ranges, in order.
  std::vector<std::size_t> bounds_;
  bool has_decimal_commas_ = false;
  /// About the first bound that decimal commas would put in doubt.
  std::optional<Finding> grouped_bound_;
  std::set<std::string> said_;
};

std::string name_of_separator(char separator) {
  if (separator == ';') return "semicolons";
  return separator == '\t' ? "tabs" : detail::quote({&separator, 1});
}

}  // namespace

Table read_csv(std::string_view bytes, const std::filesystem::path& path, Report* report) {
  const DecodedText decoded = decode_text(bytes);
  const Layout layout = detect_layout(decoded.text);
  CsvTable builder(layout.separator, report);
  if (decoded.encoding != "UTF-8") {
    builder.depart(1, fmt::format("the file is read as {}; other tools expect UTF-8", decoded.encoding));
  } else if (decoded.has_mark) {
    builder.depart(1, "the file starts with a byte-order mark (BOM), which other tools take for part of a column name");
  }
  if (layout.separator != ',') {
    builder.depart(layout.header_line,
                   fmt::format("fields are separated by {}; RFC 4180 has commas", name_of_separator(layout.separator)));
  }
  if (layout.header_line > 1) {
    builder.depart(1,
                   fmt::format("the header is taken to be line {}, and the title or blank rows above it are passed "
                               "over; RFC 4180 has the header first",
                               layout.header_line),
                   "NIEM-5-2");
  }

  const auto unclosed = split_records(layout.table, layout.separator, layout.header_line, [&](const Record& record) {
    builder.add(record);
    return true;
  });
  if (unclosed) throw detail::Rejected("NIEM-5-1", "a quote in this row is never closed", {*unclosed, 1});
  Table table = builder.finish();
  table.format = ListFormat::csv;
  table.identification.short_name = path.stem().string();
  return table;
}

}  // namespace xhe::cva::lists
