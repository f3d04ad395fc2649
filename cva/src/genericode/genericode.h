#pragma once

#include <filesystem>

#include "cva/src/lists/table.h"

// In both functions `path` is where `text` came from. If that is empty, references
// are followed through the catalog alone. Both throw `Rejected` for a fault that leaves no list.

namespace xhe::cva::lists {

Table load_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options);
/// Reads `text` twice.
void check_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options,
                      Report& report);

}  // namespace xhe::cva::lists
