#pragma once

#include <memory>

#include "crypto/src/encryption/opening.h"
#include "crypto/src/encryption/recipients.h"

// XML Encryption 1.1. xmlsec is not used: it holds the ciphertext in memory and lacks xmlenc11#rsa-oaep.

namespace xhe::crypto {

std::shared_ptr<const PayloadEncryptor> xmlenc_encryptor(Recipients recipients, Cipher cipher, KeyTransport transport);

/// The payload's content must be an `xenc:EncryptedData`.
detail::PlaintextForm decrypt_xmlenc(Opening& opening, Writer& plaintext);
/// The recipients of an `xenc:EncryptedData`. Throws `Rejected` past a limit.
void read_xmlenc_names(const detail::Markup& content, const Limits& limits, const NameTaker& take);

}  // namespace xhe::crypto
