#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "xhe/crypto/keys.h"
#include "xhe/crypto/trust.h"
#include "xhe/io.h"
#include "xhe/services.h"

// One encrypted payload that each recipient opens with their own key (XHE, appendix D). Pass an `Encryptor` to
// `xhe::wrap` or `xhe::encrypt`, and a `Decryptor` to `xhe::unwrap` or `xhe::decrypt`.

namespace xhe::crypto {

enum class Technology {
  /// XML Encryption, to RSA certificates.
  xmlenc,
  /// Cryptographic Message Syntax (RFC 5652 and 5083), to RSA and elliptic-curve certificates.
  cms,
  /// OpenPGP (RFC 4880), to OpenPGP keys.
  openpgp
};

enum class Cipher {
  aes256_gcm,
  /// Detects no change to the ciphertext, so the envelope must be signed.
  aes256_cbc
};

enum class KeyTransport {
  /// RSA-OAEP with SHA-256 for both the digest and the mask.
  rsa_oaep,
  /// RSA-OAEP with SHA-1, as in XML Encryption 1.0. Not for CMS.
  rsa_oaep_mgf1p
};

struct EncryptorOptions {
  Technology technology = Technology::xmlenc;
  /// Each is the first of its kind by default. OpenPGP takes neither.
  std::optional<Cipher> cipher{};
  std::optional<KeyTransport> key_transport{};
  /// If set, each recipient's certificate must pass it, when it is loaded and whenever it is used. The issuers in
  /// the recipients' files may complete a chain. Not for OpenPGP.
  std::optional<TrustStore> trust{};
};

/// A cheap, immutable handle that serves many threads.
class Encryptor final : public PayloadEncryptor {
 public:
  /// Each file holds certificates, or for OpenPGP public keys. Every one is a recipient, except that the issuers in
  /// a chain are passed over, as is a certificate that another has renewed. Throws `Error`, naming the recipient, for
  /// one that is out of date, weak or untrusted or cannot encrypt, and `UsageError` for options that conflict.
  static Encryptor load(const std::vector<Source>& recipients, const EncryptorOptions& options = {});

  [[nodiscard]] std::size_t recipients() const override { return scheme_->recipients(); }
  [[nodiscard]] std::string method() const override { return scheme_->method(); }
  [[nodiscard]] bool encrypts_markup() const override { return scheme_->encrypts_markup(); }
  void encrypt(const detail::Plaintext& plaintext, Writer& markup) const override {
    scheme_->encrypt(plaintext, markup);
  }

 private:
  explicit Encryptor(std::shared_ptr<const PayloadEncryptor> scheme) : scheme_(std::move(scheme)) {}
  std::shared_ptr<const PayloadEncryptor> scheme_;
};

struct DecryptorOptions {
  PasswordCallback password{};
  /// Decrypts CBC ciphertext that no verified signature covers. Whoever can send such envelopes and learn which are
  /// accepted can then read any payload that was encrypted to these keys.
  bool allow_weak = false;
};

/// Opens payloads of every technology, which it tells from their content. A cheap, immutable handle that serves many
/// threads.
class Decryptor final : public PayloadDecryptor {
 public:
  /// Each file holds private keys as `PrivateKey::load_all` reads them, or OpenPGP secret keys. All are tried. Throws
  /// `Error` for a file with none that can decrypt.
  static Decryptor load(const std::vector<Source>& keys, const DecryptorOptions& options = {});

  detail::PlaintextForm decrypt(const detail::Ciphertext& ciphertext, Writer& plaintext) const override;

 private:
  struct State;
  explicit Decryptor(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

/// The version of RNP, or "" if the library was built without OpenPGP.
std::string openpgp_version();

}  // namespace xhe::crypto
