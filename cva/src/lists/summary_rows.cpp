#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/lists/doubts.h"
#include "cva/src/workbook/cell_text.h"

namespace xhe::cva::lists {
namespace {

/// As `Total`, `Grand total:` and `Total (3 rows)` are.
bool is_label_of_total(std::string_view text) {
  constexpr std::string_view kWords[] = {"total",  "totals",         "subtotal",  "sum",   "count",   "summe",
                                         "gesamt", "gesamtergebnis", "insgesamt", "summa", "totalt",  "totaal",
                                         "totale", "somme",          "suma",      "razem", "yhteensä"};
  constexpr std::size_t kLongest = 40;
  if (text.size() > kLongest) return false;
  std::string lower = detail::to_lower(text);
  std::ranges::replace(lower, ':', ' ');
  const std::vector<std::string_view> words = detail::words_of(lower);
  // SUM is a currency's name, and may well be a code.
  if (words.empty() || text == "SUM") return false;
  return std::ranges::count(kWords, words.front()) > 0 || words.back() == "total";
}

/// Whether some column of the row is the sum of the three or more numbers above it.
bool adds_up_the_rest(const Table& table, std::size_t last) {
  std::vector<double> sums(table.columns.size());
  std::vector<std::size_t> terms(table.columns.size());
  for (std::size_t row = 0; row < last; ++row) {
    for (const Cell& cell : table.cells_of(row)) {
      const double number = workbook::number_in(table.text_of(cell)).value_or(0);
      sums[cell.column] += number;
      if (number != 0) ++terms[cell.column];
    }
  }
  return std::ranges::any_of(table.cells_of(last), [&](const Cell& cell) {
    const double number = workbook::number_in(table.text_of(cell)).value_or(0);
    return terms[cell.column] >= 3 && number != 0 && std::abs(number - sums[cell.column]) <= std::abs(number) * 1e-9;
  });
}

}  // namespace

void note_summary_rows(Table& table) {
  constexpr std::size_t kLastRows = 3;
  constexpr std::size_t kMostNotes = 5;
  const std::size_t rows = table.rows.size();
  std::size_t noted = 0;
  for (std::size_t row = 1; row < rows && noted < kMostNotes; ++row) {
    const std::span<const Cell> cells = table.cells_of(row);
    if (cells.empty()) continue;
    const std::string_view label = detail::trim(table.text_of(cells.front()));
    const bool at_end = row + kLastRows >= rows;
    const bool is_sparse = cells.size() < table.rows[0].cells;
    const bool is_last_and_sparse = row + 1 == rows && is_sparse;
    const bool is_total =
        ((at_end || is_sparse) && is_label_of_total(label)) || (is_last_and_sparse && adds_up_the_rest(table, row));
    const bool is_rule = label.size() > 2 && label.find_first_not_of("`-=_*") == std::string_view::npos;
    const bool is_footnote =
        at_end && is_sparse && cells.size() == 1 && (is_rule || detail::words_of(label).size() > 2);
    if (!is_total && !is_footnote) continue;
    ++noted;
    table.notes.push_back(
        fmt::format("{} {}, {}, looks like {}, and is read as a code like the others; remove it if it is none",
                    table.format == ListFormat::workbook ? "row" : "line", table.rows[row].position.line,
                    detail::quote(label), is_total ? "a row of totals" : "a footnote"));
  }
}

}  // namespace xhe::cva::lists
