#include "crypto/src/xmlenc/algorithms.h"

#include <openssl/rsa.h>

#include <span>

namespace xhe::crypto {
namespace {

template <typename Algorithm>
struct NamedAlgorithm {
  std::string_view uri;
  const Algorithm* (*get)();
};

constexpr NamedAlgorithm<EVP_CIPHER> kContentCiphers[] = {
    {"http://www.w3.org/2009/xmlenc11#aes128-gcm", EVP_aes_128_gcm},
    {"http://www.w3.org/2009/xmlenc11#aes192-gcm", EVP_aes_192_gcm},
    {kAes256Gcm, EVP_aes_256_gcm},
    {"http://www.w3.org/2001/04/xmlenc#aes128-cbc", EVP_aes_128_cbc},
    {"http://www.w3.org/2001/04/xmlenc#aes192-cbc", EVP_aes_192_cbc},
    {kAes256Cbc, EVP_aes_256_cbc}};

constexpr NamedAlgorithm<EVP_MD> kOaepDigests[] = {{"http://www.w3.org/2000/09/xmldsig#sha1", EVP_sha1},
                                                   {"http://www.w3.org/2001/04/xmldsig-more#sha224", EVP_sha224},
                                                   {kXencSha256, EVP_sha256},
                                                   {"http://www.w3.org/2001/04/xmlenc#sha384", EVP_sha384},
                                                   {"http://www.w3.org/2001/04/xmldsig-more#sha384", EVP_sha384},
                                                   {"http://www.w3.org/2001/04/xmlenc#sha512", EVP_sha512},
                                                   {"http://www.w3.org/2001/04/xmlenc#ripemd160", EVP_ripemd160},
                                                   {"http://www.w3.org/2007/05/xmldsig-more#sha3-224", EVP_sha3_224},
                                                   {"http://www.w3.org/2007/05/xmldsig-more#sha3-256", EVP_sha3_256},
                                                   {"http://www.w3.org/2007/05/xmldsig-more#sha3-384", EVP_sha3_384},
                                                   {"http://www.w3.org/2007/05/xmldsig-more#sha3-512", EVP_sha3_512}};

constexpr NamedAlgorithm<EVP_MD> kOaepMasks[] = {{"http://www.w3.org/2009/xmlenc11#mgf1sha1", EVP_sha1},
                                                 {"http://www.w3.org/2009/xmlenc11#mgf1sha224", EVP_sha224},
                                                 {kMgf1Sha256, EVP_sha256},
                                                 {"http://www.w3.org/2009/xmlenc11#mgf1sha384", EVP_sha384},
                                                 {"http://www.w3.org/2009/xmlenc11#mgf1sha512", EVP_sha512}};

template <typename Algorithm>
const Algorithm* algorithm_named(std::span<const NamedAlgorithm<Algorithm>> table, std::string_view uri) {
  for (const auto& entry : table) {
    if (entry.uri == uri) return entry.get();
  }
  return nullptr;
}

/// Null if OpenSSL does not take the parameters.
Openssl<EVP_PKEY_CTX> oaep_context(EVP_PKEY* key, int (*start)(EVP_PKEY_CTX*), const Oaep& oaep) {
  auto context = own(EVP_PKEY_CTX_new(key, nullptr));
  if (start(context.get()) <= 0 || EVP_PKEY_CTX_set_rsa_padding(context.get(), RSA_PKCS1_OAEP_PADDING) <= 0 ||
      EVP_PKEY_CTX_set_rsa_oaep_md(context.get(), oaep.digest) <= 0 ||
      EVP_PKEY_CTX_set_rsa_mgf1_md(context.get(), oaep.mask) <= 0) {
    return nullptr;
  }
  if (oaep.label.empty()) return context;
  void* label = OPENSSL_memdup(oaep.label.data(), oaep.label.size());
  if (EVP_PKEY_CTX_set0_rsa_oaep_label(context.get(), label, static_cast<int>(oaep.label.size())) > 0) return context;
  OPENSSL_free(label);
  return nullptr;
}

}  // namespace

const EVP_CIPHER* content_cipher(std::string_view uri) { return algorithm_named<EVP_CIPHER>(kContentCiphers, uri); }
const EVP_MD* oaep_digest(std::string_view uri) { return algorithm_named<EVP_MD>(kOaepDigests, uri); }
const EVP_MD* oaep_mask(std::string_view uri) { return algorithm_named<EVP_MD>(kOaepMasks, uri); }

std::string wrap_key(EVP_PKEY* public_key, const Oaep& oaep, const Secret& key) {
  const auto context = oaep_context(public_key, EVP_PKEY_encrypt_init, oaep);
  std::string wrapped(static_cast<std::size_t>(EVP_PKEY_get_size(public_key)), '\0');
  std::size_t size = wrapped.size();
  require(context ? EVP_PKEY_encrypt(context.get(), as_writable_bytes(wrapped), &size, as_bytes(key.view()), key.size())
                  : 0,
          "encrypt a key to a recipient");
  wrapped.resize(size);
  return wrapped;
}

std::optional<Secret> unwrap_key(EVP_PKEY* private_key, const Oaep& oaep, std::string_view wrapped, std::size_t size) {
  const auto context = oaep_context(private_key, EVP_PKEY_decrypt_init, oaep);
  Secret key(static_cast<std::size_t>(EVP_PKEY_get_size(private_key)));
  std::size_t found = key.size();
  const bool opened =
      context && EVP_PKEY_decrypt(context.get(), key.bytes(), &found, as_bytes(wrapped), wrapped.size()) > 0;
  drain_openssl_errors();
  if (!opened || found != size) return std::nullopt;
  key.resize(size);
  return key;
}

}  // namespace xhe::crypto
