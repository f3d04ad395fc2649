#pragma once

#include <optional>
#include <vector>

#include "sign/src/syntax/signature.h"
#include "xhe/crypto/trust.h"

// Who made a signature, and whether to believe them. Each function throws `Rejected`.

namespace xhe::sign {

/// The certificates that a `ds:Signature` brings, with those that issued none of the others first.
std::vector<crypto::Certificate> read_certificates(const xml::Node& signature);

/// The certificate whose key made the signature value: one of those `brought`, or if there are none, a trusted one.
crypto::Certificate find_signer(const detail::Document& document, const Signature& signature,
                                const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust);

void check_trust(const Signature& signature, const crypto::Certificate& signer,
                 const std::vector<crypto::Certificate>& brought, const crypto::TrustStore& trust);

}  // namespace xhe::sign
