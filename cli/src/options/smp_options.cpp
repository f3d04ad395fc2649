#include "cli/src/options/smp_options.h"

#include <utility>

#include "xhe/error.h"

namespace xhe::cli {

void SmpGroup::declare(Options& options) {
  options.group("Published certificates");
  options.values("--smp", "FILE", places_,
                 "Take the parties' certificates from this saved SMP record, or folder of them");
  options.values("--smp-trust", "FILE", trusted_, "The certificate that signs those records, or its CA");
}

void SmpGroup::refuse_idle_trust() const {
  if (!trusted_.empty()) throw UsageError("--smp-trust has no effect without --smp FILE");
}

std::optional<net::SmpRecords> SmpGroup::records(crypto::TrustOptions beside) const {
  if (trusted_.empty() && !given()) return std::nullopt;
  beside.trusted = files_named(trusted_);
  return net::SmpRecords::load({files_named(places_), std::move(beside)});
}

const EnvelopeVerifier* SmpGroup::verifier(TrustGroup& trust, const Network* network) {
  if (!given()) refuse_idle_trust();
  const EnvelopeVerifier* const trusting = trust.load();
  if (!given()) return trusting;
  if (trusting == nullptr) {
    throw UsageError("--smp says whose a certificate is, not that it is valid; give --trust with the signers' CA too");
  }
  return &signer_.emplace(*trusting, records(trust.options()).value(), network);
}

const EncryptorChooser* SmpGroup::chooser(const EncryptGroup& encrypt, const Network* network) {
  if (!given()) {
    refuse_idle_trust();
    return nullptr;
  }
  if (encrypt.has_recipients()) {
    throw UsageError("--smp and --encrypt-to each say whom to encrypt to; give one");
  }
  crypto::EncryptorOptions settings = encrypt.settings(network);
  return &recipients_.emplace(records({.crls = files_named(encrypt.crl_files())}).value(), network,
                              std::move(settings));
}

}  // namespace xhe::cli
