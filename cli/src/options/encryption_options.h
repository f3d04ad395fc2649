#pragma once

#include "cli/src/command.h"
#include "xhe/network.h"
#include "xhe/services.h"

namespace xhe::cli {

/// The encrypt group.
class EncryptGroup {
 public:
  void declare(Options& /*options*/) {}
  /// Null if there is no `--encrypt-to`. `network`, if any, gives the default algorithms. The encryptor lives in
  /// this object.
  const PayloadEncryptor* load(const Network* /*network*/) { return nullptr; }
};

/// `--decrypt-key`, with `--password-file`.
class DecryptGroup {
 public:
  void declare(Options& /*options*/) {}
  /// Null if no key is given. The decryptor lives in this object.
  const PayloadDecryptor* load(bool /*allow_weak*/) { return nullptr; }
};

}  // namespace xhe::cli
