#pragma once

#include <string>

#include "crypto/src/openpgp/rnp/keyring.h"
#include "xhe/crypto/keys.h"

// RNP only says whether a key is valid. These find out why it is not, and what its owner can do about it.

namespace xhe::crypto {

/// `Time::max()` for a key that never expires.
Time expiry_of(const RnpKey& key);
/// For a primary key that is neither revoked nor expired, and yet not valid.
std::string why_invalid(const Keyring& keyring, const RnpKey& primary);
/// For a valid primary key of which no part can encrypt.
std::string why_no_encryption(const Keyring& keyring, const RnpKey& primary);

}  // namespace xhe::crypto
