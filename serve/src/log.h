#pragma once

#include <string_view>

#include "base/src/json/writer.h"

// The log is one line of JSON for each event, on standard error.

namespace xhe::serve {

/// A line that has the time and the kind of event so far.
detail::JsonObject log_line(std::string_view event);
/// From any thread. A log that cannot be written does not stop the service.
void write_log(const detail::JsonObject& line);

}  // namespace xhe::serve
