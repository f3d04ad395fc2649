#pragma once

#include "serve/src/answer.h"
#include "xhe/io.h"
#include "xhe/unwrap.h"

// The two forms of the answer to `/v1/unwrap`.

namespace xhe::serve {

/// The report, with `content_base64` in each payload that was taken out.
Answer unwrap_into_report(const Source& envelope, const UnwrapOptions& options);
/// The bytes of the one payload that is selected, or the report if that is not valid.
Answer unwrap_as_bytes(const Source& envelope, const UnwrapOptions& options);

/// A sink that appends to a spool, which must outlive it.
Sink sink_into(detail::Spool& spool, std::string name = kBodyName);

}  // namespace xhe::serve
