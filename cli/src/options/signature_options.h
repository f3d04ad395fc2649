#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/password.h"
#include "xhe/services.h"
#include "xhe/sign/signer.h"
#include "xhe/sign/verifier.h"

namespace xhe::cli {

/// The sign group, with `--password-file`.
class SignGroup {
 public:
  void declare(Options& options);
  /// Null if no key is given. The signer lives in this object.
  const EnvelopeSigner* load();

 private:
  std::optional<std::string> key_;
  std::optional<std::string> certificate_;
  PasswordOption password_;
  bool non_final_ = false;
  bool xades_ = false;
  std::optional<std::string> canonicalization_;
  std::optional<std::string> digest_;
  bool allow_relative_namespaces_ = false;
  std::optional<sign::Signer> signer_;
};

/// The trust group.
class TrustGroup {
 public:
  void declare(Options& options);
  /// Null if there is no `--trust`. The verifier lives in this object.
  const EnvelopeVerifier* load();
  [[nodiscard]] bool allow_weak() const { return allow_weak_; }

 private:
  std::vector<std::string> trusted_;
  std::optional<std::string> signers_;
  std::vector<std::string> crls_;
  std::optional<std::string> at_time_;
  bool allow_weak_ = false;
  bool allow_relative_namespaces_ = false;
  std::optional<sign::Verifier> verifier_;
};

}  // namespace xhe::cli
