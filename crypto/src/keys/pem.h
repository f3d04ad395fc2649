#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/secret.h"

namespace xhe::crypto {

/// The label that `read_blocks` gives to a file in one of Java's own formats, JKS and JCEKS.
inline constexpr std::string_view kJavaKeyStore = "Java key store";

/// One object from a key, certificate or revocation file.
struct Block {
  /// As in `-----BEGIN CERTIFICATE-----`. Empty for a DER file, or for base64 with no such lines.
  std::string label{};
  /// The `DEK-Info` header of a key that is encrypted in OpenSSL's traditional way (RFC 1421).
  std::string encryption{};
  Secret der{};
};

/// The ASCII characters of a text file in any encoding that people save, UTF-16 included, with line feeds.
Secret ascii_text(std::string_view file);

/// Splits a file into its objects. Text between them is ignored. Throws `Error`, about `name`, for a damaged one.
std::vector<Block> read_blocks(std::string_view file, const std::string& name);

/// What a file holds instead of what was wanted, for a message: "it holds a private key".
std::string describe_contents(std::string_view file, const std::vector<Block>& blocks);

/// Whether a file holds OpenPGP keys, armoured or binary.
bool is_openpgp_key_file(std::string_view file);

}  // namespace xhe::crypto
