#pragma once

#include <string>
#include <utility>
#include <vector>

namespace xhe {

/// Of these libraries, as `1.0.0`.
std::string version();

/// The name and version of each library that xhe::xhe stands on.
std::vector<std::pair<std::string, std::string>> dependency_versions();

}  // namespace xhe
