#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/encryption/opening.h"

// OpenPGP (RFC 4880). In a build without it, whatever needs RNP throws an `Error` that says so.

namespace xhe::crypto {

std::shared_ptr<const PayloadEncryptor> openpgp_encryptor(const std::vector<Source>& key_files);

/// How work ended whose time and memory were bounded.
enum class Confined { succeeded, failed, too_costly };

/// Unlocked secret keys. Once they have been added, any number of threads may decrypt.
class OpenpgpKeys {
 public:
  virtual ~OpenpgpKeys() = default;
  /// Throws `Error`, about `name`, unless the file holds a secret key that can decrypt.
  virtual void add(std::string_view file, const std::string& name, const PasswordCallback& password) = 0;
  /// Of eight bytes each.
  [[nodiscard]] virtual const std::vector<std::string>& ids() const = 0;
  /// Succeeds if a binary message decrypted, and proved to be unchanged. The time is taken from `account`.
  [[nodiscard]] virtual Confined decrypt(const Source& message, Writer& plaintext, EnvelopeAccount& account) const = 0;
};

std::unique_ptr<OpenpgpKeys> make_openpgp_keys();

/// Whether the first bytes of a message are those of a packet that starts one.
bool looks_like_openpgp(std::string_view head);
/// The recipients of a message, from its start. Returns false if that is damaged.
bool read_openpgp_names(const detail::Slice& message, const NameTaker& take);
/// `keys` may be null.
void decrypt_openpgp(Opening& opening, const OpenpgpKeys* keys, const detail::Slice& message, Writer& plaintext);

}  // namespace xhe::crypto
