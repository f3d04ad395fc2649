#include <fmt/format.h>

#include <algorithm>

#include "crypto/src/keys/passwords.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/openpgp/rnp/confined.h"
#include "crypto/src/openpgp/rnp/keyring.h"
#include "crypto/src/secret.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

/// GnuPG exports a key that is offline or on a card as a stub.
bool can_decrypt(const RnpKey& key) {
  return key_is(rnp_key_have_secret, key) && key_encrypts(key) &&
         !key_text(rnp_key_get_protection_type, key).starts_with("GPG-");
}

std::vector<std::string> decryption_keys_in(std::string_view file, const std::string& name) {
  const QuietRnp quiet;
  Keyring keyring;
  keyring.import(file, name, true);
  auto fingerprints = keyring.fingerprints();
  std::erase_if(fingerprints, [&](const std::string& one) { return !can_decrypt(keyring.find(one)); });
  if (fingerprints.empty()) {
    throw Error(
        fmt::format("{} holds no secret OpenPGP key that can decrypt; give what `gpg --export-secret-keys` "
                    "writes",
                    name));
  }
  return fingerprints;
}

std::string key_id_bytes(const RnpKey& key) {
  const std::string hex = key_text(rnp_key_get_keyid, key);
  std::string bytes;
  for (std::size_t i = 0; i + 1 < hex.size(); i += 2) {
    bytes += static_cast<char>(std::stoi(hex.substr(i, 2), nullptr, 16));
  }
  return bytes;
}

class RnpSecretKeys final : public OpenpgpKeys {
 public:
  void add(std::string_view file, const std::string& name, const PasswordCallback& password) override {
    const auto fingerprints = decryption_keys_in(file, name);
    keyring_.import(file, name, true);
    Passwords passwords(password, name);
    for (const std::string& fingerprint : fingerprints) {
      // Asked for outside RNP, where the callback is free to print.
      if (!unlock(fingerprint, nullptr)) passwords.open([&](const Secret& one) { return unlock(fingerprint, &one); });
    }
  }

  [[nodiscard]] const std::vector<std::string>& ids() const override { return ids_; }

  [[nodiscard]] Confined decrypt(const Source& message, Writer& plaintext, EnvelopeAccount& account) const override {
    if (!account.openpgp_worker) {
      account.openpgp_worker = std::make_shared<ConfinedWorker>(
          [this](const Source& input, Writer& output) { return decrypt_here(input, output); });
    }
    return account.openpgp_worker->run(message, plaintext, account.openpgp_time);
  }

 private:
  /// Each child has its own copy of the keyring, so threads need not take turns.
  bool decrypt_here(const Source& message, Writer& plaintext) const {
    const QuietRnp quiet;
    const RnpPipe pipe(message, plaintext);
    rnp_op_verify_t operation = nullptr;
    require_rnp(rnp_op_verify_create(&operation, keyring_.get(), pipe.input(), pipe.output()));
    const Rnp<rnp_op_verify_t> owner(operation);
    // A signature inside the message proves nothing here: there is no key to trust it by.
    require_rnp(rnp_op_verify_set_flags(operation, RNP_VERIFY_IGNORE_SIGS_ON_DECRYPT));
    const rnp_result_t result = rnp_op_verify_execute(operation);
    pipe.finish();
    bool is_intact = false;
    require_rnp(rnp_op_verify_get_protection_info(operation, nullptr, nullptr, &is_intact));
    return result == RNP_SUCCESS && is_intact;
  }

  /// Whether that key can now be used.
  bool unlock(const std::string& fingerprint, const Secret* password) {
    const QuietRnp quiet;
    const RnpKey key = keyring_.find(fingerprint);
    if (key_is(rnp_key_is_locked, key) &&
        (password == nullptr || rnp_key_unlock(key.get(), password->c_str()) != RNP_SUCCESS)) {
      return false;
    }
    if (const std::string id = key_id_bytes(key); std::ranges::find(ids_, id) == ids_.end()) ids_.push_back(id);
    return true;
  }

  Keyring keyring_;
  std::vector<std::string> ids_;
};

}  // namespace

std::unique_ptr<OpenpgpKeys> make_openpgp_keys() { return std::make_unique<RnpSecretKeys>(); }

}  // namespace xhe::crypto
