#pragma once

#include <cstdint>

#include "xhe/src/read/document.h"
#include "xhe/src/write/edits.h"

namespace xhe::detail {

/// Throws `Rejected` (`LIMIT`) if a reading under the document's own limits would refuse the edited text. `growth` is
/// at least the bytes that the edits add to the header. The text is read again only if it comes near a limit.
void refuse_result_past_limits(const Document& document, const Edits& edits, std::uint64_t growth);

}  // namespace xhe::detail
