#pragma once

#include <openssl/types.h>

#include <memory>
#include <string>
#include <string_view>

#include "xhe/io.h"

namespace xhe::detail {

/// OpenSSL's digest of what is written to it. A copy goes on from the same state. Every failure is an `Error`.
class Digest final : public Writer {
 public:
  /// `algorithm` may be null, as OpenSSL gives it for one that it lacks.
  explicit Digest(const EVP_MD* algorithm);
  Digest(const Digest& other);
  Digest& operator=(const Digest&) = delete;

  void write(std::string_view bytes) override;
  /// The digest's bytes. Nothing more may be written.
  [[nodiscard]] std::string finish();

 private:
  Digest();

  std::unique_ptr<EVP_MD_CTX, void (*)(EVP_MD_CTX*)> context_;
};

}  // namespace xhe::detail
