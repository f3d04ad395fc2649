#pragma once

#include "cva/src/dom/tree.h"
#include "xhe/src/read/document.h"

namespace xhe::cva::rules {

/// Builds what a profile's rules see: the XHE element with its signatures, every value trimmed. Of payload and
/// extension content there is only the root element's name; but `EncryptedData` is there in full, apart from its
/// cipher text.
void build_header_view(const detail::Document& document, dom::Tree& tree);

}  // namespace xhe::cva::rules
