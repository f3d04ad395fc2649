#pragma once

#include "xhe/src/write/edits.h"

namespace xhe::detail {

/// Adds the edits that move an envelope to the other edition's namespaces. Its payloads keep their meaning.
void edit_edition(const Document& document, Edition target, Edits& edits);

}  // namespace xhe::detail
