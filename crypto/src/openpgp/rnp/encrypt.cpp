#include <fmt/format.h>

#include <algorithm>
#include <mutex>
#include <unordered_set>

#include "base/src/io/streams.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/openpgp/rnp/key_faults.h"
#include "crypto/src/openpgp/rnp/keyring.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

bool is_weak_openpgp_key(const RnpKey& key) {
  std::uint32_t bits = 0;
  require_rnp(rnp_key_get_bits(key.get(), &bits));
  return bits < (key_text(rnp_key_get_curve, key).empty() ? 2048 : 224);
}

struct OpenpgpRecipient {
  /// For messages.
  std::string name;
  RnpKey key;
  Time expiry;

  [[noreturn]] void refuse(std::string_view reason) const {
    refuse_with_remedy(fmt::format("{}; ask the recipient for a current encryption key", reason));
  }
  [[noreturn]] void refuse_with_remedy(std::string_view reason) const {
    throw Error(fmt::format("cannot encrypt to {}: {}", name, reason));
  }
  void require_current() const {
    if (expiry < now()) refuse("it expired on " + to_text(expiry));
  }
};

/// The part of a key that encrypts: as in GnuPG the newest valid subkey, or else the key itself.
OpenpgpRecipient openpgp_recipient(const Keyring& keyring, const RnpKey& primary, const std::string& file_name) {
  // RNP counts no user ID of an expired key as primary.
  const auto first_user = [](rnp_key_handle_t key, char** user) { return rnp_key_get_uid_at(key, 0, user); };
  OpenpgpRecipient recipient{fmt::format("{} (key ID {}) in {}", describe_name(key_text(first_user, primary)),
                                         key_text(rnp_key_get_keyid, primary), file_name),
                             nullptr, expiry_of(primary)};
  if (key_is(rnp_key_is_revoked, primary)) recipient.refuse("it was revoked");
  recipient.require_current();
  if (!key_is(rnp_key_is_valid, primary)) recipient.refuse_with_remedy(why_invalid(keyring, primary));

  rnp_key_handle_t key = nullptr;
  if (rnp_key_get_default_key(primary.get(), "encrypt", RNP_KEY_SUBKEYS_ONLY, &key) != RNP_SUCCESS &&
      rnp_key_get_default_key(primary.get(), "encrypt", 0, &key) != RNP_SUCCESS) {
    recipient.refuse_with_remedy(why_no_encryption(keyring, primary));
  }
  recipient.key.reset(key);
  if (is_weak_openpgp_key(recipient.key)) recipient.refuse("its encryption key is too weak, being under 2048 bits");
  recipient.expiry = std::min(recipient.expiry, expiry_of(recipient.key));
  return recipient;
}

/// The fingerprints of the primary keys in a file. RNP only tells what a whole keyring holds.
std::vector<std::string> primary_keys_in(std::string_view file, const std::string& name) {
  if (!is_openpgp_key_file(file)) {
    throw Error(
        fmt::format("{} holds no OpenPGP key; give what `gpg --export` writes or, for a certificate, use "
                    "--encryption xmlenc or cms",
                    name));
  }
  Keyring keyring;
  keyring.import(file, name, false);
  auto fingerprints = keyring.fingerprints();
  std::erase_if(fingerprints, [&](const std::string& one) { return !key_is(rnp_key_is_primary, keyring.find(one)); });
  if (fingerprints.empty()) throw Error(fmt::format("{} holds no OpenPGP primary key; export it again", name));
  return fingerprints;
}

class OpenpgpEncryptor final : public PayloadEncryptor {
 public:
  explicit OpenpgpEncryptor(const std::vector<Source>& key_files) {
    std::vector<std::pair<std::string, std::string>> keys_and_files;
    std::unordered_set<std::string> seen;
    for (const Source& source : key_files) {
      const Secret file = Secret::read(source);
      const QuietRnp quiet;
      for (const std::string& fingerprint : primary_keys_in(file.view(), name_of(source))) {
        if (seen.insert(fingerprint).second) keys_and_files.emplace_back(fingerprint, name_of(source));
      }
      keyring_.import(file.view(), name_of(source), false);
    }
    // Judged last, since a later file may bring a key's revocation.
    const QuietRnp quiet;
    for (const auto& [fingerprint, file_name] : keys_and_files) {
      recipients_.push_back(openpgp_recipient(keyring_, keyring_.find(fingerprint), file_name));
    }
  }

  [[nodiscard]] std::size_t recipients() const override { return recipients_.size(); }
  [[nodiscard]] std::string method() const override { return "urn:ietf:rfc:4880"; }
  [[nodiscard]] bool encrypts_markup() const override { return false; }

  void encrypt(const detail::Plaintext& plaintext, Writer& markup) const override {
    // RNP ends lines with CR LF, which an XML parser would not give back.
    std::string lines;
    detail::FunctionWriter without_returns([&](std::string_view text) {
      lines.assign(text);
      std::erase(lines, '\r');
      markup.write(lines);
    });
    const std::lock_guard lock(mutex_);
    const QuietRnp quiet;
    const RnpPipe pipe(plaintext.bytes.source(), without_returns);
    rnp_op_encrypt_t operation = nullptr;
    require_rnp(rnp_op_encrypt_create(&operation, keyring_.get(), pipe.input(), pipe.output()));
    const Rnp<rnp_op_encrypt_t> owner(operation);
    for (const OpenpgpRecipient& recipient : recipients_) {
      recipient.require_current();
      require_rnp(rnp_op_encrypt_add_recipient(operation, recipient.key.get()));
    }
    require_rnp(rnp_op_encrypt_set_armor(operation, true));
    require_rnp(rnp_op_encrypt_set_cipher(operation, "AES256"));
    // With no AEAD, RNP writes RFC 4880's integrity-protected packet, which every implementation reads.
    require_rnp(rnp_op_encrypt_set_aead(operation, "None"));
    // Compression would show something of the content in the size, and could pass a receiver's limit on expansion.
    require_rnp(rnp_op_encrypt_set_compression(operation, "Uncompressed", 0));
    const rnp_result_t result = rnp_op_encrypt_execute(operation);
    pipe.finish();
    require_rnp(result);
  }

 private:
  mutable std::mutex mutex_;
  Keyring keyring_;
  std::vector<OpenpgpRecipient> recipients_;
};

}  // namespace

std::shared_ptr<const PayloadEncryptor> openpgp_encryptor(const std::vector<Source>& key_files) {
  return std::make_shared<OpenpgpEncryptor>(key_files);
}

}  // namespace xhe::crypto
