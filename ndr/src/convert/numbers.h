#pragma once

#include <optional>
#include <string>
#include <string_view>

// Numbers are converted as text, so that no digit is rounded, added or lost.

namespace xhe::ndr {

/// JSON has no `+`, no leading zero and no bare point, so `+007.50` becomes `7.50`, `.5` `0.5` and `5.` `5`.
/// Gives nothing for what is not an `xsd:decimal`.
std::optional<std::string> json_number(std::string_view decimal);

/// `xsd:decimal` has no exponent, so `1.50e2` becomes `150`. `number` is a JSON number. Gives nothing for an
/// exponent beyond a hundred.
std::optional<std::string> xml_decimal(std::string_view number);

}  // namespace xhe::ndr
