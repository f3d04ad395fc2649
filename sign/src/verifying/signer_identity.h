#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "sign/src/syntax/signature.h"
#include "xhe/crypto/trust.h"

// Who made a signature, and whether to believe them. Each function throws `Rejected`.

namespace xhe::sign {

/// The certificates that a `ds:Signature` brings, with those that issued none of the others first.
std::vector<crypto::Certificate> read_certificates(const xml::Node& signature);

/// Finds the keys that made one document's signatures, with a bound on the effort that wrong keys may waste.
class SignerSearch {
 public:
  SignerSearch(const SignedText& document, const crypto::TrustStore& trust);

  /// Every certificate of the key that made the signature value, best first: of those `brought`, or if there are
  /// none, of the trusted ones.
  std::vector<crypto::Certificate> find_signers(const Signature& signature,
                                                const std::vector<crypto::Certificate>& brought);

 private:
  void pay(std::uint64_t cost, const Signature& signature);

  const SignedText& document_;
  const crypto::TrustStore& trust_;
  std::uint64_t effort_left_;
};

/// The certificates of one key that are to be believed, best first.
struct Signers {
  std::vector<crypto::Certificate> certificates{};
  /// Set if they are only as good as trusted: nothing is wrong but the operator's own files, such as a stale list.
  std::optional<Finding> doubt{};
};

/// If none of `signers` is trusted or as good as trusted, the finding is about the first.
Signers keep_trusted(const Signature& signature, const std::vector<crypto::Certificate>& signers,
                     const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust);

}  // namespace xhe::sign
