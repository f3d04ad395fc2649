#pragma once

#include "cva/src/lists/table.h"

// What is allowed in a list, but will not match as its author meant it to.

namespace xhe::cva::lists {

/// The column that values are likeliest to be looked up in, for a list that declares no key.
std::size_t likeliest_code_column(const Table& table);

/// Adds a note for each row that seems to be a total or a footnote, and that is read as a code all the same.
void note_summary_rows(Table& table);

/// Adds a note if a code has spaces around it, which a sheet does not show.
void note_padded_codes(Table& table);

/// Warns of codes that are padded, empty or repeated, and of bounds that are not read, no numbers or reversed.
void check_codes_and_ranges(const Table& table, Report& report);

}  // namespace xhe::cva::lists
