#include "crypto/src/encryption/opening.h"

#include <fmt/format.h>
#include <openssl/core_names.h>
#include <openssl/x509v3.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"
#include "xhe/src/read/document.h"

namespace xhe::crypto {
namespace {

std::string modulus_of(const EVP_PKEY* key) {
  BIGNUM* number = nullptr;
  require(EVP_PKEY_get_bn_param(key, OSSL_PKEY_PARAM_RSA_N, &number), "read an RSA key");
  const Openssl<BIGNUM> modulus(number);
  std::string bytes(static_cast<std::size_t>(BN_num_bytes(number)), '\0');
  BN_bn2bin(number, as_writable_bytes(bytes));
  return bytes;
}

bool names_certificate(const RecipientName& name, const Certificate& certificate) {
  X509* x509 = Internals::x509(certificate);
  const ASN1_OCTET_STRING* key_id = X509_get0_subject_key_id(x509);
  if (key_id != nullptr && !name.key_id.empty() && as_text(key_id) == name.key_id) return true;
  return !name.serial.empty() && name.serial == serial_number(certificate) &&
         is_same_name(name.issuer, X509_get_issuer_name(x509));
}

std::string describe_recipient(const RecipientName& name) {
  std::vector<Certificate> chain;
  for (const std::string& der : name.certificates) {
    if (auto certificate = Internals::parse_certificate(der)) chain.push_back(std::move(*certificate));
  }
  if (const auto leaves = end_entities(chain); !leaves.empty()) return describe(leaves.front());
  if (!name.label.empty()) return describe_name(name.label);
  if (!name.serial.empty()) {
    return fmt::format("serial number {} from {}", describe_serial(name.serial), describe_name(name.issuer));
  }
  if (name.key_id.empty()) return name.certificates.empty() ? "a key with no name" : "a damaged certificate";
  // In capitals, as GnuPG and OpenSSL print it.
  std::string id;
  for (const char byte : name.key_id.substr(0, 32)) id += fmt::format("{:02X}", static_cast<unsigned char>(byte));
  return "key ID " + id;
}

std::string list_recipients(const std::vector<RecipientName>& names) {
  constexpr std::size_t kMostListed = 20;
  std::string list =
      detail::joined(std::span(names).first(std::min(names.size(), kMostListed)), ", ", describe_recipient);
  if (names.size() > kMostListed) list += fmt::format(" and {} more", names.size() - kMostListed);
  return list;
}

}  // namespace

DecryptionKey::DecryptionKey(PrivateKey key) : key_(std::move(key)) {
  if (EVP_PKEY_get_base_id(get()) == EVP_PKEY_RSA) modulus_ = modulus_of(get());
}

EVP_PKEY* DecryptionKey::get() const { return Internals::private_key(key_); }

Match DecryptionKey::match(const RecipientName& name) const {
  if (!name.certificates.empty()) {
    // The name only says which wrapped key to try, so a search for the modulus does as well as parsing a thousand
    // certificates.
    const auto holds_key = [&](const std::string& der) {
      return memmem(der.data(), der.size(), modulus_.data(), modulus_.size()) != nullptr;
    };
    return is_rsa() && std::ranges::any_of(name.certificates, holds_key) ? Match::yes : Match::no;
  }
  for (const Certificate& certificate : key_.certificates()) {
    if (names_certificate(name, certificate) && key_.matches(certificate)) return Match::yes;
  }
  return Match::maybe;
}

const Limits& Opening::limits() const { return ciphertext_.document.limits(); }

void Opening::count_recipients(std::size_t count) const {
  if (count <= limits().recipients) return;
  throw detail::Rejected("LIMIT", fmt::format("the payload is encrypted to more than {}, which is the limit",
                                              detail::counted(limits().recipients, "recipient")));
}

void Opening::require_cbc_allowed() const {
  if (ciphertext_.verified || allow_weak_) return;
  throw detail::Rejected("ENC-WEAK",
                         "the payload is encrypted in CBC mode, which does not detect changes, and no verified "
                         "signature covers it; verify the envelope with --trust, ask the sender for AES-GCM, or give "
                         "--allow-weak if no stranger can learn whether decryption succeeds");
}

std::vector<Attempt> Opening::plan(const std::vector<RecipientName>& names,
                                   const std::function<bool(const Attempt&)>& fits) {
  std::vector<Attempt> sure;
  std::vector<Attempt> possible;
  for (std::size_t recipient = 0; recipient < names.size(); ++recipient) {
    for (const DecryptionKey& key : keys_) {
      const Attempt attempt{recipient, &key};
      const Match match = key.match(names[recipient]);
      if (match == Match::yes) sure.push_back(attempt);
      if (match == Match::maybe && fits(attempt)) possible.push_back(attempt);
    }
  }
  if (!sure.empty()) return sure;
  if (possible.empty()) reject_keys(names);
  expect_wrong_key(names);
  return possible;
}

void Opening::reject_keys(const std::vector<RecipientName>& names) {
  throw detail::Rejected(
      "ENC-RECIPIENT", names.empty()
                           ? "the payload is encrypted to no public key; ask the sender to encrypt it to yours"
                           : fmt::format("no key that was given opens the payload, which was encrypted to {}; give the "
                                         "private key of a recipient with --decrypt-key",
                                         list_recipients(names)));
}

void Opening::expect_wrong_key(const std::vector<RecipientName>& names) {
  failure_.message += fmt::format(" (it was encrypted to {})", list_recipients(names));
  if (ciphertext_.failure != nullptr) *ciphertext_.failure = failure_;
}

void Opening::fail() const {
  drain_openssl_errors();
  throw detail::Rejected(failure_);
}

}  // namespace xhe::crypto
