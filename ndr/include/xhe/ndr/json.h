#pragma once

#include "xhe/io.h"
#include "xhe/report.h"
#include "xhe/rewrite.h"

// Between XML and the JSON form of BDNDR section 6, for an envelope or for any document that follows those rules.
// XHE's schemas are built in; another document needs `options.check.schemas`, or the call is a `UsageError`.
// The XML side is validated, and the sink is written only if the report is valid.

namespace xhe::ndr {

/// Streams, whatever the size. What JSON cannot carry, such as a comment, gets a warning.
Report xml_to_json(const Source& source, const Sink& sink, const ConvertOptions& options = {});

/// Holds the JSON in memory, up to `Limits::in_memory_size`. The path of each finding is a JSON pointer.
Report json_to_xml(const Source& source, const Sink& sink, const ConvertOptions& options = {});

}  // namespace xhe::ndr
