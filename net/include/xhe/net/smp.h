#pragma once

#include <filesystem>
#include <memory>
#include <string_view>
#include <vector>

#include "xhe/crypto/encryption.h"
#include "xhe/crypto/trust.h"
#include "xhe/io.h"
#include "xhe/network.h"
#include "xhe/services.h"
#include "xhe/values.h"

// Certificates that a network's members publish in signed SMP (Service Metadata Publishing) records. The operator
// fetches and saves the records; nothing here connects anywhere. Every object serves many threads.

namespace xhe::net {

struct SmpOptions {
  /// Records of SMP 1.0 or 2.0. `Source::file` may name a folder, which stands for the records in and below it,
  /// whatever they are called. Files and folders are looked at anew for each envelope.
  std::vector<Source> records{};
  /// Who may sign records. Unlike an envelope's signer, one whose issuer has no list among the `crls` passes.
  crypto::TrustOptions trust{};
};

/// The operator's saved records. A record is verified when it is used, and only then. A cheap handle.
class SmpRecords {
 public:
  /// Throws `Error` if a file cannot be read or is no record, and `UsageError` if nothing is trusted.
  static SmpRecords load(const SmpOptions& options);

  /// These records and further ones, under the same trust. The further ones are read now, and come first.
  [[nodiscard]] SmpRecords with(const std::vector<Source>& records) const;

  /// The certificates with that `TypeCode` that are in force in the participant's record for a document type.
  /// Identifiers are compared without regard to case. Throws `UsageError` if the record is missing or redirects, and
  /// `Error` if it is forged, untrusted or damaged.
  [[nodiscard]] std::vector<crypto::Certificate> certificates(const Identifier& participant,
                                                              const Identifier& document_type,
                                                              std::string_view type_code) const;

 private:
  friend struct SmpLookup;
  struct State;
  explicit SmpRecords(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

// The network's profile says which record and which certificate in it count. With no `network`, that is the built-in
// one that the envelope names. The network and the verifier must outlive these objects.

/// Makes every check of `verifier`, and then requires a signature by the sender's published certificate.
class PublishedSigner final : public EnvelopeVerifier {
 public:
  /// Throws `UsageError` if the network publishes no signing certificates.
  PublishedSigner(const EnvelopeVerifier& verifier, SmpRecords records, const Network* network);

  [[nodiscard]] std::unique_ptr<detail::Verification> begin_verification(const Limits& limits) const override;
  [[nodiscard]] bool ties_signer_to_sender() const override { return true; }
  [[nodiscard]] bool checks_revocation() const override { return verifier_->checks_revocation(); }

 private:
  const EnvelopeVerifier* verifier_;
  SmpRecords records_;
  const Network* network_;
};

/// Encrypts to each recipient's published certificate, and throws where there is none.
class PublishedRecipients final : public EncryptorChooser {
 public:
  /// Algorithms that `options` leaves open are the network's. Throws `UsageError` if the network publishes no
  /// encryption certificates.
  PublishedRecipients(SmpRecords records, const Network* network, crypto::EncryptorOptions options = {});

  [[nodiscard]] std::shared_ptr<const PayloadEncryptor> choose(const detail::Draft& draft,
                                                               Report& report) const override;

 private:
  SmpRecords records_;
  const Network* network_;
  crypto::EncryptorOptions options_;
};

}  // namespace xhe::net
