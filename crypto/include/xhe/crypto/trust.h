#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "xhe/crypto/keys.h"
#include "xhe/io.h"

namespace xhe::crypto {

struct TrustOptions {
  /// Certificate files: a CA (a root or an intermediate), a bundle, or a signer's own certificate. Nothing else is
  /// trusted, the system's CAs included, and nor is a certificate that a file marks as rejected. Here and in `crls`,
  /// `Source::file` may name a folder, which stands for the files in it.
  std::vector<Source> trusted{};
  /// Revocation lists in PEM or DER. With any, the signer's issuer must have a current one among them, unless the
  /// signer's own certificate is trusted. CAs further up are checked against the lists that there are.
  std::vector<Source> crls{};
  /// The time at which certificates must be valid. By default, the time of each check.
  std::optional<Time> at_time{};
  /// Accepts RSA keys under 2048 bits, curves under 224, and certificates signed with SHA-1.
  bool allow_weak = false;
};

enum class TrustFault {
  none,
  /// No sound chain leads to a trusted certificate.
  untrusted_issuer,
  expired,
  not_yet_valid,
  revoked,
  /// Revocation lists were given, and none is current and from the certificate's issuer.
  revocation_unknown,
  /// The certificate is not for signing.
  key_usage,
  weak
};

struct TrustVerdict {
  TrustFault fault = TrustFault::untrusted_issuer;
  /// Names the certificate at fault and says what to do. Printable; empty if there is no fault.
  std::string message{};
  /// Whether nothing is wrong but the store's own files: a trusted CA or a revocation list that is out of date.
  bool operators_fault = false;

  [[nodiscard]] bool trusted() const { return fault == TrustFault::none; }
};

/// Decides whether a signer's certificate is to be believed. A cheap handle that serves many threads, and that
/// remembers a bounded number of checked chains, so that a batch from one sender pays for one check.
class TrustStore {
 public:
  /// Throws `Error` if a file cannot be used, and `UsageError` if nothing is trusted.
  static TrustStore load(const TrustOptions& options);

  /// `others` are untrusted certificates that may complete the chain; they may include `signer`. One good chain is
  /// enough, and no order, of files or of `others`, changes the verdict.
  [[nodiscard]] TrustVerdict check(const Certificate& signer, std::span<const Certificate> others = {}) const;
  /// The same for a certificate that is to be encrypted to. Checking its key usage, and naming it in the message, are
  /// left to the caller, as `Encryptor::load` does.
  [[nodiscard]] TrustVerdict check_recipient(const Certificate& recipient,
                                             std::span<const Certificate> others = {}) const;

  /// The trusted certificates, the most current first.
  [[nodiscard]] const std::vector<Certificate>& certificates() const;
  [[nodiscard]] bool allows_weak() const;

 private:
  struct State;
  explicit TrustStore(std::shared_ptr<const State> state) : state_(std::move(state)) {}
  std::shared_ptr<const State> state_;
};

}  // namespace xhe::crypto
