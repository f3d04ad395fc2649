#pragma once

#include <vector>

#include "xhe/crypto/encryption.h"

namespace xhe::crypto {

/// The certificates that payloads are encrypted to, each once and each fit for the technology.
class Recipients {
 public:
  /// Throws as `Encryptor::load` does.
  Recipients(const std::vector<Source>& files, Technology technology);

  [[nodiscard]] const std::vector<Certificate>& certificates() const { return certificates_; }
  /// Throws `Error` if a certificate has expired since it was loaded, as it may in a process that runs for months.
  void require_current() const;

 private:
  std::vector<Certificate> certificates_;
};

}  // namespace xhe::crypto
