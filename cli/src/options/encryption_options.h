#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/password.h"
#include "cli/src/options/shared_files.h"
#include "xhe/crypto/encryption.h"
#include "xhe/network.h"
#include "xhe/services.h"

namespace xhe::cli {

/// The encrypt group. Declared after the trust group, it shares `--trust` and `--crl` with it.
class EncryptGroup {
 public:
  void declare(Options& options);
  /// Only the options that say how to encrypt, for a command that learns the recipients later.
  void declare_settings(Options& options);

  /// Null if there is no `--encrypt-to`. `network`, if any, gives the default algorithms. The encryptor lives in
  /// this object.
  const PayloadEncryptor* load(const Network* network);
  /// What `load` gives to `Encryptor::load`, with the files of `--trust` and `--crl` read. It needs no
  /// `--encrypt-to`, and with it any thread can make an encryptor for other recipients.
  [[nodiscard]] crypto::EncryptorOptions settings(const Network* network) const;

  [[nodiscard]] bool has_recipients() const { return !recipients_.empty(); }
  [[nodiscard]] const std::vector<std::string>& crl_files() const { return crls_.get(); }

 private:
  [[nodiscard]] std::optional<crypto::TrustStore> trust() const;
  void refuse_idle_options() const;

  std::vector<std::string> recipients_;
  std::optional<std::string> technology_;
  std::optional<std::string> cipher_;
  std::optional<std::string> key_transport_;
  SharedFiles trusted_;
  SharedFiles crls_;
  std::optional<crypto::Encryptor> encryptor_;
};

/// `--decrypt-key`, with `--password-file`.
class DecryptGroup {
 public:
  void declare(Options& options);
  /// Null if no key is given. The decryptor lives in this object.
  const PayloadDecryptor* load(bool allow_weak);

 private:
  std::vector<std::string> keys_;
  PasswordOption password_;
  std::optional<crypto::Decryptor> decryptor_;
};

}  // namespace xhe::cli
