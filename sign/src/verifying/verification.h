#pragma once

#include <memory>
#include <optional>

#include "sign/src/verifying/signer_map.h"
#include "xhe/crypto/trust.h"
#include "xhe/src/services.h"

namespace xhe::sign {

/// What a verifier accepts.
struct Expectations {
  crypto::TrustStore trust;
  std::optional<SignerMap> signers{};
  bool allow_relative_namespaces = false;
  bool has_revocation_lists = false;
};

/// The verification of one document.
std::unique_ptr<detail::Verification> make_verification(std::shared_ptr<const Expectations> expectations);

}  // namespace xhe::sign
