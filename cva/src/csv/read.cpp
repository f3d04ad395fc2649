#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/csv/csv.h"
#include "cva/src/csv/layout.h"
#include "cva/src/csv/record_table.h"
#include "cva/src/csv/records.h"

namespace xhe::cva::lists {
namespace {

/// Any text at all is a list of one column, so that deserves a word unless the file says that it is one.
bool may_be_no_list(const Table& table, const std::filesystem::path& path) {
  if (table.columns.size() != 1) return false;
  const std::string heading = detail::to_lower(table.columns[0].id);
  const std::string extension = detail::to_lower(path.extension().string());
  const bool is_a_name =
      detail::words_of(heading).size() <= 3 && heading.find_first_of(":={}[]|<>") == std::string::npos;
  return heading != "code" && (!is_a_name || (extension != ".csv" && extension != ".tsv"));
}

std::string name_of_separator(char separator) {
  if (separator == ';') return "semicolons";
  return separator == '\t' ? "tabs" : detail::quote({&separator, 1});
}

}  // namespace

Table read_csv(std::string_view bytes, const std::filesystem::path& path, Report* report) {
  const DecodedText decoded = decode_text(bytes);
  const Layout layout = detect_layout(decoded.text);
  RecordTable builder(layout.separator, report);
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
  // A check has warned of the encoding already.
  if (decoded.encoding != "UTF-8" && !decoded.has_mark && report == nullptr) {
    table.notes.push_back(
        fmt::format("the file is not UTF-8 and does not say what it is, so it is read as {}; if letters look wrong, "
                    "save it as UTF-8",
                    decoded.encoding));
  }
  if (may_be_no_list(table, path)) {
    table.notes.push_back(
        fmt::format("the file is read as CSV with one column, named {}, and each further line as a code",
                    detail::quote(table.columns[0].id)));
  }
  return table;
}

}  // namespace xhe::cva::lists
