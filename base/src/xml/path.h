#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace xhe::detail::xml {

/// The limits on names and depth allow a path of half a megabyte, which each of many findings would hold. No real
/// document comes near this length.
inline constexpr std::size_t kLongestPath = 4096;

struct PathStep {
  std::string_view local;
  /// Among the siblings of that name, from 1; 0 if there is no other.
  std::size_t ordinal = 0;
};

/// As `/XHE/Payloads/Payload[2]`, for steps from the root. In a path that would be too long, `//` stands for those in
/// the middle, as in XPath; they cost no time either.
std::string path_of(std::span<const PathStep> steps);

/// The same for a path that is already text.
std::string shortened_path(std::string path);

}  // namespace xhe::detail::xml
