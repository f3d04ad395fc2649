#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string_view>

#include "xhe/crypto/trust.h"
#include "xhe/io.h"
#include "xhe/services.h"

namespace xhe::sign {

struct VerifierOptions {
  /// Whom to believe. `allow_weak` also admits SHA-1 in signatures.
  crypto::TrustOptions trust{};
  /// Who may sign for which party; docs/signatures.md has the format. With it, a signer of the `FromParty` must have
  /// signed. Without it, anyone who is trusted can sign in any party's name.
  std::optional<Source> signers{};
  /// Verifies what Canonical XML refuses, such as a CS02 envelope, with a warning.
  bool allow_relative_namespaces = false;
};

/// Verifies for `xhe::verify`, `xhe::unwrap` and `xhe::decrypt`. A cheap, immutable handle, so one object serves
/// many threads.
class Verifier final : public EnvelopeVerifier {
 public:
  /// Throws `Error` if a file cannot be used, and `UsageError` if nothing is trusted.
  static Verifier load(const VerifierOptions& options);
  /// Trusts the certificates in one file: a CA, a bundle, or a signer's own certificate.
  static Verifier trusting(const std::filesystem::path& certificates);

  [[nodiscard]] std::unique_ptr<detail::Verification> begin_verification(const Limits& limits) const override;
  [[nodiscard]] bool ties_signer_to_sender() const override;
  [[nodiscard]] bool checks_revocation() const override;

 private:
  struct State;
  explicit Verifier(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

/// Reads `2026-01-31T12:00:00Z`, `2026-01-31T13:00:00.5+01:00` or `2026-01-31`. With no zone, the time is UTC.
std::optional<crypto::Time> parse_time(std::string_view text);

}  // namespace xhe::sign
