#pragma once

#include <memory>
#include <string_view>

#include "crypto/src/encryption/opening.h"
#include "crypto/src/encryption/recipients.h"

// AuthEnvelopedData (RFC 5083) and EnvelopedData (RFC 5652), as base64.

namespace xhe::crypto {

std::shared_ptr<const PayloadEncryptor> cms_encryptor(Recipients recipients, Cipher cipher);

/// Whether the first bytes of a message are those of a ContentInfo.
bool looks_like_cms(std::string_view head);
/// Whether that is the number of EnvelopedData or AuthEnvelopedData.
bool is_cms_enveloped(int type);
/// The message must fit `Limits::in_memory_size`.
void decrypt_cms(Opening& opening, const detail::Slice& message, Writer& plaintext);

}  // namespace xhe::crypto
