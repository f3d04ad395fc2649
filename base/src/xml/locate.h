#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "base/src/xml/parser.h"

namespace xhe::detail::xml {

struct Place {
  Position position;
  std::string path;
};

/// Finds elements by their numbers in document order, which must not decrease. `replay` parses the document.
std::vector<Place> locate(const std::vector<std::size_t>& elements, const std::function<void(Handler&)>& replay);

}  // namespace xhe::detail::xml
