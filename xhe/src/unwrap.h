#pragma once

#include <functional>
#include <string>

#include "xhe/unwrap.h"

namespace xhe::detail {

/// As `unwrap` with a `SinkChooser`, which is given the name that the payload would have in a `Folder`. It takes much
/// less memory for many payloads, since it never holds them all as values.
Report unwrap_by_name(const Source& source, const std::function<Sink(const std::string& file_name)>& sink_for,
                      const UnwrapOptions& options);

}  // namespace xhe::detail
