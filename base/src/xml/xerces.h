#pragma once

#include <string>
#include <string_view>
#include <xercesc/util/XercesDefs.hpp>

namespace xhe::detail {

/// Starts Xerces-C++, once, and for the rest of the process. Call it before any other use of Xerces.
void start_xerces();

/// Whether a date and time has 60 seconds, which Xerces accepts and libxml2 and the JDK do not. We side with them.
bool has_leap_second(std::basic_string_view<XMLCh> date_time);

/// Null gives "".
std::string from_xerces(const XMLCh* text);
std::basic_string<XMLCh> to_xerces(std::string_view utf8);

}  // namespace xhe::detail
