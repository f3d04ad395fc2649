#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/password.h"
#include "xhe/services.h"
#include "xhe/sign/signer.h"
#include "xhe/sign/verifier.h"

namespace xhe::cli {

/// `Source::file` of each name.
std::vector<Source> files_named(const std::vector<std::string>& names);

/// `--allow-relative-namespaces`, which a command that both signs and verifies has once.
class RelativeNamespacesFlag {
 public:
  void declare(Options& options, std::string help);
  [[nodiscard]] bool get() const { return borrowed_ != nullptr ? *borrowed_ : own_; }
  /// Whether it is given, and no other group could be meant.
  [[nodiscard]] bool is_own() const { return own_; }

 private:
  bool own_ = false;
  const bool* borrowed_ = nullptr;
};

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
  RelativeNamespacesFlag allow_relative_namespaces_;
  std::optional<sign::Signer> signer_;
};

/// The trust group.
class TrustGroup {
 public:
  void declare(Options& options);
  /// Null if there is no `--trust`. The verifier lives in this object.
  const EnvelopeVerifier* load();
  [[nodiscard]] bool allow_weak() const { return allow_weak_; }
  /// What `load` trusts by. Its revocation lists can be read any number of times.
  [[nodiscard]] crypto::TrustOptions options();

 private:
  std::vector<std::string> trusted_;
  std::optional<std::string> signers_;
  std::vector<std::string> crls_;
  std::optional<std::string> at_time_;
  bool allow_weak_ = false;
  RelativeNamespacesFlag allow_relative_namespaces_;
  std::map<std::string, Source> piped_crls_;
  std::optional<sign::Verifier> verifier_;
};

}  // namespace xhe::cli
