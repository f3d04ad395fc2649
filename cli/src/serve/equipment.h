#pragma once

#include <optional>
#include <string>

#include "cli/src/command.h"
#include "cli/src/options/check_options.h"
#include "cli/src/options/encryption_options.h"
#include "cli/src/options/signature_options.h"
#include "cli/src/options/smp_options.h"
#include "serve/src/token.h"

namespace xhe::cli {

/// The options of `serve` that are read from files, and what they give: keys, trust, rules and the token.
/// Once loaded it never changes, and any number of requests use it.
class Equipment {
 public:
  /// Loads nothing: for `declare`.
  Equipment() = default;
  /// Reads every file that a parsed command line names. Throws as a command does.
  explicit Equipment(const Options& command_line);
  Equipment(const Equipment&) = delete;
  Equipment& operator=(const Equipment&) = delete;

  void declare(Options& options, bool only_signs = false);

  std::optional<serve::Token> token;
  CheckOptions check;
  const EnvelopeVerifier* verifier = nullptr;
  const PayloadDecryptor* decryptor = nullptr;
  const EnvelopeSigner* signer = nullptr;
  /// For `--encrypt-to` and for `--smp`, where a request names no recipients itself.
  const PayloadEncryptor* encryptor = nullptr;
  const EncryptorChooser* chooser = nullptr;
  /// For those that it does name. There are records whenever `--smp-trust` is given.
  crypto::EncryptorOptions encryption;
  std::optional<net::SmpRecords> records;
  /// Why not, if `--smp` asks for an encryption that cannot be had. Plaintext must not go out in its place.
  std::string cannot_wrap;

 private:
  void take_values(const Options& command_line);
  void use_records();

  std::optional<std::string> token_file_;
  CheckGroup check_;
  TrustGroup trust_;
  SmpGroup smp_;
  DecryptGroup decrypt_;
  EncryptGroup encrypt_;
  SignGroup sign_;
  std::optional<net::PublishedSigner> published_signer_;
  std::optional<net::PublishedRecipients> published_recipients_;
};

}  // namespace xhe::cli
