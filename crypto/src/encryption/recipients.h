#pragma once

#include <optional>
#include <string>
#include <vector>

#include "xhe/crypto/encryption.h"

namespace xhe::crypto {

/// The certificates that payloads are encrypted to, each once and each fit for the technology.
class Recipients {
 public:
  /// Throws as `Encryptor::load` does.
  Recipients(const std::vector<Source>& files, const EncryptorOptions& options);

  [[nodiscard]] const std::vector<Certificate>& certificates() const { return certificates_; }
  /// Throws `Error` if a certificate or a list has expired since it was loaded, as it may in a long-lived process.
  void require_current() const;

 private:
  /// Why a payload cannot be encrypted to it now, if there is a reason that time can change.
  [[nodiscard]] std::optional<std::string> standing_fault(const Certificate& certificate) const;
  /// Whether it is out of date, and a good one of the recipients has its key.
  [[nodiscard]] bool is_replaced(const Certificate& certificate) const;

  std::vector<Certificate> certificates_;
  /// The other certificates of the recipients' files.
  std::vector<Certificate> issuers_;
  std::optional<TrustStore> trust_;
};

}  // namespace xhe::crypto
