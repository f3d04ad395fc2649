#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <vector>

#include "xhe/crypto/keys.h"
#include "xhe/services.h"

namespace xhe::sign {

enum class Canonicalization {
  /// Canonical XML 1.0, which every verifier has, and which signs every namespace declaration.
  inclusive,
  /// Canonical XML 1.1.
  inclusive_1_1,
  /// Exclusive XML Canonicalization. Prefixes that payloads use only in values are listed, so that they are signed.
  exclusive
};

enum class Digest {
  /// SHA-384 for a key on P-384, SHA-512 for one on P-521, else SHA-256.
  automatic,
  sha256,
  sha384,
  sha512
};

struct SignerOptions {
  /// A final signature covers the signatures before it, and none can follow it (XHE 3.1).
  bool final = true;
  /// Adds the signed properties of XAdES baseline B.
  bool xades = false;
  Canonicalization canonicalization = Canonicalization::inclusive;
  Digest digest = Digest::automatic;
  /// Signs what Canonical XML refuses, such as a CS02 envelope. Standard verifiers will refuse the result.
  bool allow_relative_namespaces = false;
  /// The time that XAdES states. By default, the time of each signature.
  std::optional<crypto::Time> signing_time{};
  /// For `from_files`, if the key has a password.
  crypto::PasswordCallback password{};
};

/// Signs for `xhe::wrap` and `xhe::add_signature`. A cheap, immutable handle, so one object serves many threads.
class Signer final : public EnvelopeSigner {
 public:
  /// `key` is PEM, DER or PKCS#12. `certificates` holds the key's certificate and its issuers, and may be left empty
  /// if the key's file has them. Of several keys, that of `certificates` signs, or else the only one that is fit to.
  /// Throws as `create` does, and if a file cannot be used.
  static Signer from_files(const std::filesystem::path& key, const std::filesystem::path& certificates = {},
                           const SignerOptions& options = {});

  /// With no `certificates`, takes those that came with the key. Throws `UsageError` if there are none either, and
  /// `Error` if none matches the key, or the key is neither RSA of 2048 bits or more nor on P-256, P-384 or P-521.
  static Signer create(const crypto::PrivateKey& key, const std::vector<crypto::Certificate>& certificates = {},
                       const SignerOptions& options = {});

  /// The certificate of the key; of several, a current one.
  [[nodiscard]] const crypto::Certificate& certificate() const;

  [[nodiscard]] std::unique_ptr<detail::Signing> begin_signing(const Limits& limits) const override;

 private:
  struct State;
  explicit Signer(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::sign
