#pragma once

#include "xhe/rewrite.h"
#include "xhe/src/write/edits.h"

namespace xhe::detail {

/// Adds the edits for what `convert` is asked to change in an XHE that has passed the schema: its fields, what the
/// network fills in, and how its payloads travel there. Returns whether there was any. Throws `UsageError` for what the
/// network needs and did not get.
bool readdress(const Document& document, const ConvertOptions& options, Edits& edits, Report& report);

}  // namespace xhe::detail
