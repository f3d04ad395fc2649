#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/password.h"
#include "xhe/crypto/encryption.h"
#include "xhe/network.h"
#include "xhe/services.h"

namespace xhe::cli {

/// The encrypt group.
class EncryptGroup {
 public:
  void declare(Options& options);
  /// Null if there is no `--encrypt-to`. `network`, if any, gives the default algorithms. The encryptor lives in
  /// this object.
  const PayloadEncryptor* load(const Network* network);

 private:
  void follow(const Network& network);

  std::vector<std::string> recipients_;
  std::optional<std::string> technology_;
  std::optional<std::string> cipher_;
  std::optional<std::string> key_transport_;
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
