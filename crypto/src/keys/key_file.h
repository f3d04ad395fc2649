#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/keys/passwords.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/openssl.h"

namespace xhe::crypto {

/// What a key file holds, decrypted. As DER, it belongs to no library context of OpenSSL.
struct KeyFileContents {
  struct Key {
    Secret der;
    std::string alias{};
  };
  std::vector<Key> keys;
  /// Those that were inside a PKCS#12 store.
  std::vector<Block> certificates;
};

/// Asks for a password only where one is needed. Throws `Error` if none fits.
KeyFileContents open_key_file(const std::vector<Block>& blocks, const std::string& name, Passwords& passwords);

}  // namespace xhe::crypto
