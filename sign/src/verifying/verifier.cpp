#include "xhe/sign/verifier.h"

#include "sign/src/verifying/verification.h"

namespace xhe::sign {

struct Verifier::State : Expectations {};

Verifier Verifier::load(const VerifierOptions& options) {
  State state{{crypto::TrustStore::load(options.trust), std::nullopt, options.allow_relative_namespaces,
               !options.trust.crls.empty()}};
  if (options.signers) state.signers = SignerMap::load(*options.signers);
  return Verifier(std::make_shared<State>(std::move(state)));
}

Verifier Verifier::trusting(const std::filesystem::path& certificates) {
  return load({.trust = {.trusted = {Source::file(certificates)}}});
}

std::unique_ptr<detail::Verification> Verifier::begin_verification(const Limits& /*limits*/) const {
  return make_verification(state_);
}

bool Verifier::ties_signer_to_sender() const { return state_->signers.has_value(); }

bool Verifier::checks_revocation() const { return state_->has_revocation_lists; }

}  // namespace xhe::sign
