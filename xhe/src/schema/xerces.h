#pragma once

#include <string>
#include <string_view>
#include <xercesc/util/XercesDefs.hpp>

namespace xhe::detail {

/// Starts Xerces-C++, once, and for the rest of the process. Call it before any other use of Xerces.
void start_xerces();

/// Null gives "".
std::string from_xerces(const XMLCh* text);
std::basic_string<XMLCh> to_xerces(std::string_view utf8);

}  // namespace xhe::detail
