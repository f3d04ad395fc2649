#pragma once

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

/// How an `EncryptedKey` names its recipient.
RecipientName recipient_of(const detail::xml::Node& encrypted_key);
/// Whether it is a `RetrievalMethod` for an `EncryptedKey`.
bool points_to_encrypted_key(const detail::xml::Node& node);

/// Unwraps the key for `cipher` from the `KeyInfo` of an `EncryptedData`. Throws `Rejected` for what can be seen
/// without a private key; gives nothing if using one failed.
std::optional<Secret> open_content_key(Opening& opening, const detail::xml::Node& encrypted_data,
                                       const EVP_CIPHER* cipher);

}  // namespace xhe::crypto
