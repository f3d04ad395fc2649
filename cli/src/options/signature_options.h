#pragma once

#include "cli/src/command.h"
#include "xhe/services.h"

namespace xhe::cli {

/// The sign group, with `--password-file`.
class SignGroup {
 public:
  void declare(Options& /*options*/) {}
  /// Null if no key is given. The signer lives in this object.
  const EnvelopeSigner* load() { return nullptr; }
};

/// The trust group.
class TrustGroup {
 public:
  void declare(Options& /*options*/) {}
  /// Null if there is no `--trust`. The verifier lives in this object.
  const EnvelopeVerifier* load() { return nullptr; }
  [[nodiscard]] bool allow_weak() const { return false; }
};

}  // namespace xhe::cli
