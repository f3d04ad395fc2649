#include <csv.h>

#include <algorithm>

#include "base/src/text.h"
#include "cva/src/csv/csv.h"

namespace xhe::cva::lists {
namespace {

/// Whether a cell may start here. A spreadsheet that expects semicolons or tabs ignores our commas, and with them
/// the quotes.
bool may_start_cell(std::string_view value, std::size_t at) {
  return at == 0 || std::string_view(";\t\n\r").find(value[at - 1]) != std::string_view::npos;
}

/// Apostrophes are looked past, so that a value which starts like a guarded one is guarded in its turn.
bool looks_like_formula(std::string_view cell) {
  cell.remove_prefix(std::min(cell.size(), cell.find_first_not_of("'\" ")));
  const bool is_negative_number =
      cell.size() > 1 && cell[0] == '-' && cell.find_first_not_of("0123456789.", 1) == std::string_view::npos;
  // East Asian editions of Excel also take the full-width signs.
  constexpr std::string_view kSigns[] = {"=", "+", "-", "@", "\uFF1D", "\uFF0B", "\uFF0D", "\uFF20"};
  return !is_negative_number && std::ranges::any_of(kSigns, [&](std::string_view s) { return cell.starts_with(s); });
}

bool needs_guard(std::string_view value, std::size_t at) {
  if (!may_start_cell(value, at)) return false;
  if (at > 0) return looks_like_formula(value.substr(at));
  // Some spreadsheets drop a leading tab or line end before they look.
  const std::size_t first = std::min(value.size(), value.find_first_not_of("'\" \t\r\n"));
  return looks_like_formula(value.substr(first));
}

void append_field(std::string& out, std::string_view value) {
  const std::string field = guard_formulas(value);
  if (field.find_first_of(",;\t\"\r\n") == std::string::npos && detail::trim(field).size() == field.size()) {
    out += field;
    return;
  }
  const std::size_t begin = out.size();
  out.resize(begin + csv_write(nullptr, 0, field.data(), field.size()));
  csv_write(&out[begin], out.size() - begin, field.data(), field.size());
}

}  // namespace

std::string guard_formulas(std::string_view value) {
  std::string guarded;
  for (std::size_t at = 0; at < value.size(); ++at) {
    if (needs_guard(value, at)) guarded += '\'';
    guarded += value[at];
  }
  return guarded;
}

std::string unguard_formulas(std::string_view value) {
  std::string plain;
  for (std::size_t at = 0; at < value.size(); ++at) {
    if (value[at] != '\'' || !needs_guard(value, at)) plain += value[at];
  }
  return plain;
}

std::string write_csv(const Table& table) {
  std::string out;
  const auto append_record = [&](const auto& field_in) {
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      if (column > 0) out += ',';
      append_field(out, field_in(column));
    }
    out += "\r\n";
  };
  append_record([&](std::size_t column) -> std::string_view { return table.columns[column].id; });
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    append_record([&](std::size_t column) { return table.value(row, column); });
  }
  return out;
}

}  // namespace xhe::cva::lists
