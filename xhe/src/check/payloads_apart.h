#pragma once

#include "xhe/src/read/document.h"

namespace xhe::detail {

/// Whether a payload is encrypted, or is XML that travels as text. A replay of the envelope shows nothing of such a
/// payload: a value checker gets it as a document of its own.
bool has_payloads_checked_apart(const Document& document);

}  // namespace xhe::detail
