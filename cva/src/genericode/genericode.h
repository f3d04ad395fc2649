#pragma once

#include <filesystem>

#include "cva/src/lists/table.h"

// In both functions `text` can be read more than once, and `path` is where it came from. If that is empty, references
// are followed through the catalog alone. Both throw `Rejected` for a fault that leaves no list.

namespace xhe::cva::lists {

Table load_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options);
void check_genericode(const Source& text, const std::filesystem::path& path, const ListOptions& options,
                      Report& report);

}  // namespace xhe::cva::lists
