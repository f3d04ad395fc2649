#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/encryption_options.h"
#include "cli/src/options/signature_options.h"
#include "xhe/net/smp.h"

namespace xhe::cli {

/// `--smp` and `--smp-trust`. What it returns lives in this object.
class SmpGroup {
 public:
  void declare(Options& options);
  /// Whether there is an `--smp`.
  [[nodiscard]] bool given() const { return !places_.empty(); }

  /// Instead of `trust.load()`: that verifier, which with `--smp` also requires the sender's published certificate.
  const EnvelopeVerifier* verifier(TrustGroup& trust, const Network* network);
  /// Null without `--smp`; only then is `encrypt.load()` to be called.
  const EncryptorChooser* chooser(const EncryptGroup& encrypt, const Network* network);
  /// For a command that may be given records later: nothing without `--smp-trust`, and no records without `--smp`.
  /// The revocation lists, the time and `allow_weak` are taken from `beside`.
  [[nodiscard]] std::optional<net::SmpRecords> records(crypto::TrustOptions beside = {}) const;

 private:
  void refuse_idle_trust() const;

  std::vector<std::string> places_;
  std::vector<std::string> trusted_;
  std::optional<net::PublishedSigner> signer_;
  std::optional<net::PublishedRecipients> recipients_;
};

}  // namespace xhe::cli
