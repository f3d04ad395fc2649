#pragma once

#include "xhe/envelope.h"
#include "xhe/src/write/edits.h"

// Whitespace around a party's ID cannot be seen, and fails routing.

namespace xhe::detail {

/// Trims each party's IDs and schemes.
void trim_parties(Header& header);

/// Adds the edits that trim the IDs in a document that has passed the schema. Returns whether there was any.
bool trim_parties(const Document& document, Edits& edits);

}  // namespace xhe::detail
