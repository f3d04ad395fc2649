#include "base/src/io/digest.h"

#include <openssl/err.h>
#include <openssl/evp.h>

#include "xhe/error.h"

namespace xhe::detail {
namespace {

void require_digest(bool succeeded) {
  if (succeeded) return;
  const char* const reason = ERR_reason_error_string(ERR_peek_error());
  ERR_clear_error();
  throw Error(std::string("OpenSSL cannot compute a digest (") + (reason != nullptr ? reason : "no such algorithm") +
              "); check its configuration");
}

}  // namespace

Digest::Digest() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free) { require_digest(context_ != nullptr); }

Digest::Digest(const EVP_MD* algorithm) : Digest() {
  require_digest(algorithm != nullptr && EVP_DigestInit_ex(context_.get(), algorithm, nullptr) == 1);
}

Digest::Digest(const Digest& other) : Digest() {
  require_digest(EVP_MD_CTX_copy_ex(context_.get(), other.context_.get()) == 1);
}

void Digest::write(std::string_view bytes) {
  require_digest(EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size()) == 1);
}

std::string Digest::finish() {
  std::string value(EVP_MAX_MD_SIZE, '\0');
  unsigned size = 0;
  require_digest(EVP_DigestFinal_ex(context_.get(), reinterpret_cast<unsigned char*>(value.data()), &size) == 1);
  value.resize(size);
  return value;
}

}  // namespace xhe::detail
