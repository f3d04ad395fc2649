#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "base/src/xml/tree.h"
#include "crypto/src/encryption/opening.h"
#include "crypto/src/secret.h"

namespace xhe::crypto {

/// The `Algorithm` of an element; "" if the element or the attribute is missing.
std::string_view algorithm_of(const detail::xml::Node* method);

/// Throws `Rejected` (`ENC-REFERENCE`) if the element points outside the document.
void refuse_outside_reference(const detail::xml::Node& node);

/// Unwraps the key of `size` bytes from the `KeyInfo` of an `EncryptedData`. Throws `Rejected` for what can be seen
/// without a private key; gives nothing if using one failed.
std::optional<Secret> open_content_key(Opening& opening, const detail::xml::Node& encrypted_data, std::size_t size);

}  // namespace xhe::crypto
