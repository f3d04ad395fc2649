#pragma once

#include <expat.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace xhe::detail::xml {

/// Where a parse failed.
struct Malformation {
  XML_Error code;
  /// The input on either side of the fault, as far as it is still at hand.
  std::string_view before;
  std::string_view after;
  /// The innermost open element and its line; empty outside the root.
  std::string_view open_element;
  std::uint64_t open_line;
  bool seen_root;
  bool empty_input;
};

/// Says what is wrong in the user's terms, with the likely cause and what would be right.
std::string explain(const Malformation& fault);

}  // namespace xhe::detail::xml
