#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "cva/src/lists/table.h"

namespace xhe::cva::lists {

/// Reads CSV as spreadsheets save it (NIEM rule 5-5). With a report, says there how the file departs from RFC 4180.
/// Throws `Rejected` for a fault that leaves its meaning in doubt.
Table read_csv(std::string_view bytes, const std::filesystem::path& path, Report* report);

/// RFC 4180 in UTF-8, with the IDs of the columns as its header.
std::string write_csv(const Table& table);

/// `value` with an apostrophe before whatever a spreadsheet could take for a formula.
std::string guard_formulas(std::string_view value);
/// The exact inverse.
std::string unguard_formulas(std::string_view value);

}  // namespace xhe::cva::lists
