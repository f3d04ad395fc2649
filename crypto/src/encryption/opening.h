#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/openssl.h"
#include "xhe/crypto/keys.h"
#include "xhe/src/services.h"

// What the three technologies share when they decrypt. The rule that shapes it: a finding may depend on what anyone
// can read in the envelope, but once a private key has been used, every failure is the same one.

namespace xhe::crypto {

/// How a ciphertext names one of its recipients. Any part may be empty.
struct RecipientName {
  /// In DER.
  std::vector<std::string> certificates{};
  /// A subject key identifier, or an OpenPGP key ID.
  std::string key_id{};
  std::string issuer{};
  /// In decimal.
  std::string serial{};
  /// A name that is only good for messages.
  std::string label{};
};

enum class Match { no, maybe, yes };

/// A private key, and what tells whether a ciphertext is meant for it.
class DecryptionKey {
 public:
  /// The key must be RSA or EC.
  explicit DecryptionKey(PrivateKey key);

  [[nodiscard]] EVP_PKEY* get() const;
  [[nodiscard]] bool is_rsa() const { return !modulus_.empty(); }
  /// Only a certificate can rule the key out: any other name may be that of a certificate which we were not given.
  [[nodiscard]] Match match(const RecipientName& name) const;

 private:
  PrivateKey key_;
  std::string modulus_;
};

/// One recipient's wrapped key, with one of our keys to try on it.
struct Attempt {
  std::size_t recipient;
  const DecryptionKey* key;
};

/// The decryption of one payload.
class Opening {
 public:
  Opening(const detail::Ciphertext& ciphertext, const std::vector<DecryptionKey>& keys, bool allow_weak)
      : ciphertext_(ciphertext), keys_(keys), allow_weak_(allow_weak) {}

  [[nodiscard]] const detail::Ciphertext& ciphertext() const { return ciphertext_; }
  [[nodiscard]] const Limits& limits() const;

  /// Throws `LIMIT` if that many recipients are too many.
  void count_recipients(std::size_t count) const;
  /// Throws `ENC-WEAK` unless a signature or the operator vouches for ciphertext that does not authenticate itself.
  void require_cbc_allowed() const;

  /// The attempts that are sure to be ours or, without one, those that may be. `fits` says whether a key is of the
  /// right kind for a recipient. Throws `ENC-RECIPIENT` if there are none.
  std::vector<Attempt> plan(const std::vector<RecipientName>& names, const std::function<bool(const Attempt&)>& fits);
  /// Throws `ENC-RECIPIENT`, which lists them.
  [[noreturn]] static void reject_keys(const std::vector<RecipientName>& names);
  /// For when only trying can tell whether our keys are right. From now on every failure lists the recipients, so
  /// that a wrong key is explained and still looks like changed ciphertext.
  void expect_wrong_key(const std::vector<RecipientName>& names);

  /// Throws the one failure.
  [[noreturn]] void fail() const;

 private:
  const detail::Ciphertext& ciphertext_;
  const std::vector<DecryptionKey>& keys_;
  bool allow_weak_;
  Finding failure_ = detail::decryption_failure();
};

}  // namespace xhe::crypto
