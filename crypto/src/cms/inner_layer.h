#pragma once

#include <cstddef>
#include <string_view>

#include "crypto/src/cms/outline.h"
#include "xhe/src/services.h"

namespace xhe::crypto {

/// How much of the plaintext tells what it is.
inline constexpr std::size_t kInnerLayerStart = 2048;

/// Senders sign or compress a document before they encrypt it. What comes out is then not the document that the
/// envelope describes, so this adds a warning that says how to get at it. `type` is what the message says that it
/// holds.
void warn_about_inner_layer(const detail::Ciphertext& ciphertext, const CmsOid& type, std::string_view start);

}  // namespace xhe::crypto
