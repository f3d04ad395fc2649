#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "crypto/src/openssl.h"
#include "crypto/src/secret.h"

// The algorithms of XML Encryption 1.1, section 5.

namespace xhe::crypto {

inline constexpr std::string_view kXenc11Namespace = "http://www.w3.org/2009/xmlenc11#";
inline constexpr std::string_view kTypeElement = "http://www.w3.org/2001/04/xmlenc#Element";
inline constexpr std::string_view kTypeContent = "http://www.w3.org/2001/04/xmlenc#Content";
inline constexpr std::string_view kAes256Gcm = "http://www.w3.org/2009/xmlenc11#aes256-gcm";
inline constexpr std::string_view kAes256Cbc = "http://www.w3.org/2001/04/xmlenc#aes256-cbc";
inline constexpr std::string_view kRsaOaep = "http://www.w3.org/2009/xmlenc11#rsa-oaep";
inline constexpr std::string_view kRsaOaepMgf1p = "http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p";
inline constexpr std::string_view kRsaPkcs1 = "http://www.w3.org/2001/04/xmlenc#rsa-1_5";
inline constexpr std::string_view kXencSha256 = "http://www.w3.org/2001/04/xmlenc#sha256";
inline constexpr std::string_view kMgf1Sha256 = "http://www.w3.org/2009/xmlenc11#mgf1sha256";

/// Each gives null for a URI that it does not know.
const EVP_CIPHER* content_cipher(std::string_view uri);
const EVP_MD* oaep_digest(std::string_view uri);
const EVP_MD* oaep_mask(std::string_view uri);

/// The parameters of RSA-OAEP, with the defaults of 5.5.2.
struct Oaep {
  const EVP_MD* digest = EVP_sha1();
  const EVP_MD* mask = EVP_sha1();
  std::string label{};
};

std::string wrap_key(EVP_PKEY* public_key, const Oaep& oaep, const Secret& key);
/// Nothing unless `wrapped` holds a key of `size` bytes.
std::optional<Secret> unwrap_key(EVP_PKEY* private_key, const Oaep& oaep, std::string_view wrapped, std::size_t size);

}  // namespace xhe::crypto
