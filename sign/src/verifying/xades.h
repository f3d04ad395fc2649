#pragma once

#include <string>
#include <vector>

#include "sign/src/syntax/signature.h"
#include "xhe/crypto/keys.h"

namespace xhe::sign {

/// The signature's XAdES `SignedProperties`; null if it has none. Throws `Rejected` unless the element in its proper
/// place is the very one that a reference signs.
const xml::Node* find_signed_properties(const Signature& signature);

/// Of one key's certificates, keeps those that the properties name, if they name any.
void prefer_named_certificates(const xml::Node& properties, std::vector<crypto::Certificate>& signers);

/// Throws `Rejected` unless the properties name `signer` by its digest.
void check_signing_certificate(const Signature& signature, const xml::Node& properties,
                               const crypto::Certificate& signer, bool allow_weak);

/// In UTC; empty if none is stated. Throws `Rejected` if it is not a time.
std::string read_signing_time(const xml::Node& properties);

}  // namespace xhe::sign
