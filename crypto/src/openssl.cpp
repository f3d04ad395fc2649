#include "crypto/src/openssl.h"

#include <fmt/format.h>
#include <openssl/err.h>
#include <openssl/provider.h>

#include "xhe/error.h"

namespace xhe::crypto {

void OpensslDeleter::operator()(OSSL_PROVIDER* provider) const { OSSL_PROVIDER_unload(provider); }

std::string drain_openssl_errors() {
  const unsigned long first = ERR_get_error();
  if (first == 0) return {};
  const char* reason = ERR_reason_error_string(first);
  ERR_clear_error();
  return reason != nullptr ? reason : fmt::format("OpenSSL error {:08X}", first);
}

void throw_openssl_error(std::string_view action) {
  const std::string reason = drain_openssl_errors();
  throw Error(fmt::format("cannot {}: {}", action, reason.empty() ? "OpenSSL gives no reason" : reason));
}

std::string digest(const EVP_MD* algorithm, std::string_view bytes) {
  std::string value(static_cast<std::size_t>(EVP_MD_get_size(algorithm)), '\0');
  require(EVP_Digest(bytes.data(), bytes.size(), as_writable_bytes(value), nullptr, algorithm, nullptr),
          "compute a digest");
  return value;
}

}  // namespace xhe::crypto
