#pragma once

#include <cstddef>
#include <string_view>

// Tells key material from ordinary files, with no password. Neither function throws for any content.

namespace xhe::crypto {

/// How much of a file's start the functions below look at.
inline constexpr std::size_t kRecognisedSize = std::size_t{256} << 10;

/// PEM, DER, PKCS#12, a Java key store, OpenPGP, OpenSSH or PuTTY; encrypted or not.
bool holds_private_key(std::string_view start);
/// What `--encrypt-to` takes: X.509 certificates, or OpenPGP public keys. A document that only quotes one does not.
bool holds_certificate(std::string_view start);

}  // namespace xhe::crypto
