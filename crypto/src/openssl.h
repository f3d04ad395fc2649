#pragma once

#include <openssl/cms.h>
#include <openssl/evp.h>
#include <openssl/pkcs12.h>
#include <openssl/x509.h>
#include <openssl/x509_vfy.h>

#include <memory>
#include <string>
#include <string_view>

// Ownership and errors for OpenSSL, shared by crypto/ and sign/.

namespace xhe::crypto {

struct OpensslDeleter {
  void operator()(ASN1_OBJECT* object) const { ASN1_OBJECT_free(object); }
  void operator()(ASN1_STRING* value) const { ASN1_STRING_free(value); }
  void operator()(BIGNUM* number) const { BN_free(number); }
  void operator()(BIO* bio) const { BIO_free_all(bio); }
  void operator()(CMS_ContentInfo* message) const { CMS_ContentInfo_free(message); }
  void operator()(EVP_CIPHER* cipher) const { EVP_CIPHER_free(cipher); }
  void operator()(EVP_CIPHER_CTX* context) const { EVP_CIPHER_CTX_free(context); }
  void operator()(EVP_PKEY* key) const { EVP_PKEY_free(key); }
  void operator()(EVP_PKEY_CTX* context) const { EVP_PKEY_CTX_free(context); }
  void operator()(OSSL_LIB_CTX* context) const { OSSL_LIB_CTX_free(context); }
  void operator()(OSSL_PROVIDER* provider) const;
  void operator()(PKCS12* file) const { PKCS12_free(file); }
  void operator()(PKCS7* message) const { PKCS7_free(message); }
  void operator()(PKCS8_PRIV_KEY_INFO* key) const { PKCS8_PRIV_KEY_INFO_free(key); }
  void operator()(X509* certificate) const { X509_free(certificate); }
  void operator()(X509_CRL* list) const { X509_CRL_free(list); }
  void operator()(X509_NAME* name) const { X509_NAME_free(name); }
  void operator()(X509_SIG* encrypted) const { X509_SIG_free(encrypted); }
  void operator()(X509_STORE* store) const { X509_STORE_free(store); }
  void operator()(X509_STORE_CTX* context) const { X509_STORE_CTX_free(context); }
  /// A stack of certificates or lists only borrows them.
  void operator()(STACK_OF(X509) * certificates) const { sk_X509_free(certificates); }
  void operator()(STACK_OF(X509_CRL) * lists) const { sk_X509_CRL_free(lists); }
  /// The parts of a PKCS#12 file are owned by their stacks.
  void operator()(STACK_OF(PKCS7) * safes) const { sk_PKCS7_pop_free(safes, PKCS7_free); }
  void operator()(STACK_OF(PKCS12_SAFEBAG) * bags) const { sk_PKCS12_SAFEBAG_pop_free(bags, PKCS12_SAFEBAG_free); }
  void operator()(char* text) const { OPENSSL_free(text); }
};

template <typename T>
using Openssl = std::unique_ptr<T, OpensslDeleter>;

/// Empties this thread's queue of OpenSSL errors, and returns the reason for the first; "" if there was none.
std::string drain_openssl_errors();

/// Throws `Error`: "cannot <action>: <OpenSSL's reason>". For failures that no document can cause.
[[noreturn]] void throw_openssl_error(std::string_view action);

/// For the calls that return a positive number on success.
inline void require(long result, std::string_view action) {
  if (result <= 0) throw_openssl_error(action);
}

/// Takes what a call made, which must not be null.
template <typename T>
Openssl<T> own(T* made, std::string_view action = "allocate memory") {
  if (made == nullptr) throw_openssl_error(action);
  return Openssl<T>(made);
}

inline const unsigned char* as_bytes(std::string_view text) {
  return reinterpret_cast<const unsigned char*>(text.data());
}
inline unsigned char* as_writable_bytes(std::string& text) { return reinterpret_cast<unsigned char*>(text.data()); }
inline std::string_view as_text(const unsigned char* bytes, std::size_t size) {
  return {reinterpret_cast<const char*>(bytes), size};
}
inline std::string_view as_text(const ASN1_STRING* value) {
  return as_text(ASN1_STRING_get0_data(value), static_cast<std::size_t>(ASN1_STRING_length(value)));
}

/// Parses with a `d2i_` function, and moves `der` past what was read. Null if it is not that structure.
template <typename T>
Openssl<T> take_der(T* (*parse)(T**, const unsigned char**, long), std::string_view& der) {
  const unsigned char* next = as_bytes(der);
  Openssl<T> parsed(parse(nullptr, &next, static_cast<long>(der.size())));
  if (parsed) der.remove_prefix(static_cast<std::size_t>(next - as_bytes(der)));
  drain_openssl_errors();
  return parsed;
}

/// The same, for a structure that starts `der`; whatever follows it is ignored.
template <typename T>
Openssl<T> from_der(T* (*parse)(T**, const unsigned char**, long), std::string_view der) {
  return take_der(parse, der);
}

/// Serialises with an `i2d_` function.
template <typename T>
std::string to_der(int (*write)(const T*, unsigned char**), const T* value) {
  const int size = write(value, nullptr);
  require(size, "encode DER");
  std::string der(static_cast<std::size_t>(size), '\0');
  unsigned char* next = as_writable_bytes(der);
  write(value, &next);
  return der;
}

std::string digest(const EVP_MD* algorithm, std::string_view bytes);

}  // namespace xhe::crypto
