#pragma once

#include <openssl/evp.h>

#include <optional>
#include <string_view>

#include "sign/src/names.h"

// The algorithms that are accepted, by their URIs. There is no HMAC among them: its key would be the certificate.

namespace xhe::sign {

struct DigestMethod {
  std::string_view uri;
  /// As in "SHA-256".
  int bits;
  const EVP_MD* (*openssl)();

  [[nodiscard]] bool weak() const { return bits < 224; }
};

struct SignatureMethod {
  std::string_view uri;
  /// `EVP_PKEY_RSA` or `EVP_PKEY_EC`.
  int key_type;
  int digest_bits;
};

/// Null if there is none such. The objects last for ever, so they can be compared by address.
const DigestMethod* find_digest_method(std::string_view uri);
const SignatureMethod* find_signature_method(std::string_view uri);
/// There must be one such.
const DigestMethod& digest_method(int bits);
const SignatureMethod& signature_method(int key_type, int digest_bits);

/// With no prefixes.
std::optional<CanonicalForm> find_canonical_form(std::string_view uri);
std::string_view uri_of(const CanonicalForm& form);

}  // namespace xhe::sign
