#include "sign/src/verifying/value_fault.h"

#include <fmt/format.h>

#include <vector>

#include "crypto/src/keys/internals.h"

namespace xhe::sign {
namespace {

/// Whether the value is some RSA signature by this key, whatever it was made over: only then is its padding right.
bool has_padding_under(EVP_PKEY* key, std::string_view value) {
  const auto context = crypto::own(EVP_PKEY_CTX_new(key, nullptr));
  std::vector<unsigned char> recovered(value.size());
  std::size_t size = recovered.size();
  const bool padded =
      EVP_PKEY_verify_recover_init(context.get()) == 1 &&
      EVP_PKEY_verify_recover(context.get(), recovered.data(), &size, crypto::as_bytes(value), value.size()) == 1;
  crypto::drain_openssl_errors();
  return padded;
}

/// Whether the value is a SEQUENCE that starts with an INTEGER, as general-purpose libraries write ECDSA.
bool looks_like_der(std::string_view value) {
  if (value.size() < 8 || value[0] != '\x30') return false;
  const std::size_t header = value[1] == '\x81' ? 3 : 2;
  return static_cast<unsigned char>(value[header - 1]) == value.size() - header && value[header] == '\x02';
}

std::string cause_of_mismatch(const Signature& signature, EVP_PKEY* key) {
  const bool rsa = signature.method->key_type == EVP_PKEY_RSA;
  if (EVP_PKEY_get_base_id(key) != signature.method->key_type) {
    return fmt::format(
        "the method is {}, and the certificate's key is {}; the signer must send the certificate of the "
        "key that signs",
        rsa ? "RSA" : "ECDSA", crypto::describe_key(key));
  }
  if (!rsa && looks_like_der(signature.value)) {
    return "it is ECDSA in DER, where XML Signature takes the two numbers side by side (IEEE P1363); the signer must "
           "write it in that form";
  }
  if (!rsa) {
    return "content was changed after signing (reformatting or pretty-printing does that), or another key made it; "
           "ask for the file as it was signed";
  }
  const bool whole = signature.value.size() == static_cast<std::size_t>(EVP_PKEY_get_size(key));
  if (whole && has_padding_under(key, signature.value)) {
    return "its key made the value, but content was changed after signing, in SignedInfo or in the namespace "
           "declarations around it (reformatting or pretty-printing does that); ask for the file as it was signed";
  }
  return "another key made it, or the value is damaged; the signer must send the certificate of the key that signs";
}

}  // namespace

std::string value_fault(const Signature& signature, const crypto::Certificate& certificate) {
  return fmt::format("the signature value does not match the certificate of {}: {}", crypto::describe(certificate),
                     cause_of_mismatch(signature, crypto::Internals::public_key(certificate)));
}

}  // namespace xhe::sign
