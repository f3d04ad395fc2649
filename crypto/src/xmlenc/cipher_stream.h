#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "crypto/src/openssl.h"
#include "crypto/src/secret.h"
#include "xhe/io.h"

// The bytes of a `CipherValue` (XML Encryption 1.1, 5.2): the IV, the ciphertext, and under GCM a tag of 128 bits.

namespace xhe::crypto {

bool is_gcm(const EVP_CIPHER* cipher);

class EncryptingStream final : public Writer {
 public:
  /// Writes a fresh IV at once.
  EncryptingStream(const EVP_CIPHER* cipher, const Secret& key, Writer& target);
  void write(std::string_view bytes) override;
  void finish();

 private:
  const EVP_CIPHER* cipher_;
  Openssl<EVP_CIPHER_CTX> context_;
  Writer& target_;
  std::string buffer_;
};

/// What it writes is not to be believed until `finish` says so.
class DecryptingStream final : public Writer {
 public:
  DecryptingStream(const EVP_CIPHER* cipher, Secret key, Writer& target);
  void write(std::string_view bytes) override;
  /// Whether the tag or the padding is right.
  [[nodiscard]] bool finish();

 private:
  void take_iv(std::string_view& bytes);
  bool finish_cbc();

  const EVP_CIPHER* cipher_;
  Secret key_;
  Openssl<EVP_CIPHER_CTX> context_;
  Writer& target_;
  std::string iv_;
  /// The last bytes so far, which may turn out to be the tag or the padded block.
  std::string tail_;
  std::string buffer_;
};

}  // namespace xhe::crypto
