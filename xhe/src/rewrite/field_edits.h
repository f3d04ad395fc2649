#pragma once

#include "xhe/envelope.h"
#include "xhe/src/write/edits.h"

namespace xhe::detail {

/// Adds the edits that give a document the fields of `wanted`. A field that is the same keeps its bytes, and so does
/// all payload content. The document has passed the schema, `old` is its model, and `wanted` has its edition and as
/// many payloads. Returns whether there was any edit.
bool edit_fields(const Document& document, const Envelope& old, const Envelope& wanted, Edits& edits);

}  // namespace xhe::detail
