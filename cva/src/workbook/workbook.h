#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "cva/src/lists/table.h"

// Lists in ODS and XLSX. Both functions throw `Rejected` for a fault that leaves no list.

namespace xhe::cva::workbook {

/// Whether a file starts as a ZIP archive does.
inline bool is_archive(std::string_view head) {
  return head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06");
}

/// The list on the sheet that the options choose. With a report, says there what is wrong with it.
lists::Table read_list(std::string_view bytes, const std::filesystem::path& path, const ListOptions& options,
                       Report* report);
/// One list for each sheet that has cells.
std::vector<lists::Table> read_lists(std::string_view bytes, const ListOptions& options);

}  // namespace xhe::cva::workbook
