#include "crypto/src/encryption/opening.h"

#include <fmt/format.h>
#include <openssl/core_names.h>
#include <openssl/x509v3.h>

#include <algorithm>
#include <cmath>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "crypto/src/keys/internals.h"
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

/// Enough for one payload with as many recipients as may be, and a few seconds in all. A larger envelope has more, so
/// that the cost of a byte stays the same.
EnvelopeAccount open_account(const detail::Document& document) {
  constexpr double kSmallEnvelope = 10e6;
  constexpr double kPlaintextPerExpansion = (256 << 20) / 200.0;
  const Limits& limits = document.limits();
  const double scale = std::max(1.0, static_cast<double>(document.text().size()) / kSmallEnvelope);
  const double work = 1.2 * static_cast<double>(std::max(limits.recipients, Limits().recipients)) * scale;
  // Squared, so that from some 80 MB on only the ratio of each message counts.
  const double plaintext = kPlaintextPerExpansion * static_cast<double>(limits.expansion) * scale * scale;
  const auto whole = [](double number) { return static_cast<std::uint64_t>(std::min(std::round(number), 1e18)); };
  return {whole(work), std::chrono::microseconds(whole(4e6 * scale)), whole(plaintext)};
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

Opening::Opening(const detail::Ciphertext& ciphertext, const std::vector<DecryptionKey>& keys, bool allow_weak)
    : ciphertext_(ciphertext), keys_(keys), allow_weak_(allow_weak) {
  if (ciphertext.memo != nullptr) account_ = std::static_pointer_cast<EnvelopeAccount>(*ciphertext.memo);
  if (!account_) account_ = std::make_shared<EnvelopeAccount>(open_account(ciphertext.document));
  if (ciphertext.memo != nullptr) *ciphertext.memo = account_;
}

const Limits& Opening::limits() const { return ciphertext_.document.limits(); }

void Opening::count_recipients(std::size_t count) const {
  // An entry may be as short as two bytes, so even noting them adds up.
  constexpr std::size_t kEntriesForOneUse = 64;
  if (count % kEntriesForOneUse == kEntriesForOneUse - 1) pay(1);
  if (count <= limits().recipients) return;
  throw detail::Rejected("LIMIT", fmt::format("the payload is encrypted to more than {}, which is the limit",
                                              detail::counted(limits().recipients, "recipient")));
}

std::string Opening::advised_cipher(std::string_view usual) const {
  if (ciphertext_.required_cipher.empty()) return std::string(usual);
  return fmt::format("XML Encryption with {}, as the network requires", ciphertext_.required_cipher);
}

void Opening::require_cbc_allowed(std::string_view with_gcm) const {
  if (ciphertext_.verified || allow_weak_) return;
  std::string remedy = ciphertext_.document.signatures().empty()
                           ? "ask the sender to sign the envelope, and verify it with --trust"
                           : "verify the envelope with --trust";
  if (!ciphertext_.required_cipher.ends_with("cbc")) remedy += "; or ask the sender for " + advised_cipher(with_gcm);
  throw detail::Rejected("ENC-WEAK", fmt::format("the payload is encrypted in CBC mode, which does not detect changes, "
                                                 "and no verified signature covers it; {}; or give --allow-weak if no "
                                                 "stranger can learn whether decryption succeeds",
                                                 remedy));
}

void Opening::pay(std::uint64_t work) const {
  if (work <= account_->work) {
    account_->work -= work;
    return;
  }
  throw detail::Rejected("LIMIT",
                         "the envelope has more wrapped keys to try than the limit for its size; keep each key's "
                         "certificate in the key's file so that only its own are tried, take one payload at a time "
                         "with --payload, or ask the sender for fewer payloads and recipients in an envelope");
}

void Opening::pay_for(const std::vector<Attempt>& attempts) const {
  std::uint64_t work = 0;
  for (const Attempt& attempt : attempts) {
    // The time grows with the cube of the size. An agreement on P-256 costs about twice what RSA does.
    const bool is_rsa = attempt.key->is_rsa();
    const double size = EVP_PKEY_get_bits(attempt.key->get()) / (is_rsa ? 2048.0 : 256.0);
    work += static_cast<std::uint64_t>(std::ceil(size * size * size)) + (is_rsa ? 0 : 1);
  }
  pay(work);
}

std::string Opening::list_recipients(const std::vector<RecipientName>& names) const {
  constexpr std::size_t kMostListed = 20;
  const auto describe = [&](const RecipientName& name) {
    const bool can_afford = cost_of_reading(name) <= account_->work;
    if (can_afford) pay(cost_of_reading(name));
    return describe_recipient(name, can_afford ? named_certificate(name) : std::nullopt);
  };
  std::string list = detail::joined(std::span(names).first(std::min(names.size(), kMostListed)), ", ", describe);
  if (names.size() > kMostListed) list += fmt::format(" and {} more", names.size() - kMostListed);
  return list;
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

void Opening::reject_keys(const std::vector<RecipientName>& names) const {
  if (std::ranges::none_of(names, &RecipientName::is_public_key)) {
    throw detail::Rejected(
        "ENC-RECIPIENT",
        fmt::format("the payload is encrypted to no public key{}; ask the sender to encrypt it to yours",
                    names.empty() ? "" : " that can be read, but to " + list_recipients(names)));
  }
  throw detail::Rejected("ENC-RECIPIENT",
                         fmt::format("no key that was given opens the payload, which was encrypted to {}; give the "
                                     "private key of a recipient with --decrypt-key, or send your current certificate "
                                     "or key to the sender",
                                     list_recipients(names)));
}

void Opening::expect_wrong_key(const std::vector<RecipientName>& names) {
  failure_.message += fmt::format(
      " (it was encrypted to {}; if that is another key of yours, add it with --decrypt-key)", list_recipients(names));
  if (ciphertext_.failure != nullptr) *ciphertext_.failure = failure_;
}

void Opening::fail() const {
  drain_openssl_errors();
  throw detail::Rejected(failure_);
}

}  // namespace xhe::crypto
