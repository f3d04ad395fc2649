#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/encryption/recipient_name.h"
#include "crypto/src/openssl.h"
#include "xhe/crypto/keys.h"
#include "xhe/src/services.h"

// What the three technologies share when they decrypt. The rule that shapes it: a finding may depend on what anyone
// can read in the envelope, but once a private key has been used, every failure is the same one.

namespace xhe::crypto {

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

class ConfinedWorker;
class KeyIndex;

/// What the payloads of one envelope share. Above all that is what may still be spent on them: a limit for each payload
/// would let a stranger multiply it by sending many.
struct EnvelopeAccount {
  /// Counted in uses of an RSA key of 2048 bits, which take about half a millisecond.
  std::uint64_t work = 0;
  std::chrono::microseconds openpgp_time{};
  std::uint64_t openpgp_plaintext = 0;
  std::shared_ptr<ConfinedWorker> openpgp_worker{};
  /// Made when a `RetrievalMethod` first needs it; or why it could not be.
  std::shared_ptr<const KeyIndex> key_index{};
  std::optional<Finding> key_index_fault{};
};

/// The decryption of one payload.
class Opening {
 public:
  Opening(const detail::Ciphertext& ciphertext, const std::vector<DecryptionKey>& keys, bool allow_weak);

  [[nodiscard]] const detail::Ciphertext& ciphertext() const { return ciphertext_; }
  [[nodiscard]] const Limits& limits() const;
  [[nodiscard]] EnvelopeAccount& account() const { return *account_; }
  /// What to ask the sender for: `usual`, unless the envelope's network prescribes a cipher.
  [[nodiscard]] std::string advised_cipher(std::string_view usual) const;

  /// Called with each count as it is reached. Throws `LIMIT` if that many recipients are too many.
  void count_recipients(std::size_t count) const;
  /// Throws `ENC-WEAK` unless a signature or the operator vouches for ciphertext that does not authenticate itself.
  /// `with_gcm` is what the sender could use instead.
  void require_cbc_allowed(std::string_view with_gcm) const;
  /// Throws `LIMIT` if the envelope cannot afford that much `EnvelopeAccount::work`.
  void pay(std::uint64_t work) const;
  /// Every attempt is paid for before the first is made, since the number that it takes to find
  /// the right one depends on a secret.
  void pay_for(const std::vector<Attempt>& attempts) const;

  /// The attempts that are sure to be ours or, without one, those that may be. `fits` says whether a key is of the
  /// right kind for a recipient. Throws `ENC-RECIPIENT` if there are none.
  std::vector<Attempt> plan(const std::vector<RecipientName>& names, const std::function<bool(const Attempt&)>& fits);
  /// Throws `ENC-RECIPIENT`, which lists them.
  [[noreturn]] void reject_keys(const std::vector<RecipientName>& names) const;
  /// For when only trying can tell whether our keys are right. From now on every failure lists the recipients, so
  /// that a wrong key is explained and still looks like changed ciphertext.
  void expect_wrong_key(const std::vector<RecipientName>& names);

  /// Throws the one failure.
  [[noreturn]] void fail() const;

 private:
  [[nodiscard]] std::string list_recipients(const std::vector<RecipientName>& names) const;

  const detail::Ciphertext& ciphertext_;
  const std::vector<DecryptionKey>& keys_;
  bool allow_weak_;
  std::shared_ptr<EnvelopeAccount> account_;
  Finding failure_ = detail::decryption_failure();
};

}  // namespace xhe::crypto
