#include "crypto/src/cms/cipher.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"

// The sender chooses the cipher, its parameters and the tag, and anyone on the way can change them. So the type of the
// message promises nothing, and each of them is judged here. All can be read without a key, and are judged before one
// is used, so a refusal may name its cause and tells nothing about a secret.

namespace xhe::crypto {
namespace {

/// RFC 5084, 3.2. A forger succeeds once in 2^96 tries at the least, whatever length the parameters are changed to.
constexpr std::size_t kShortestTag = 12;
constexpr std::size_t kLongestTag = 16;
/// Senders use 12 or 16 bytes.
constexpr std::size_t kLongestNonce = 64;

[[noreturn]] void reject_cms_cipher(const Opening& opening, std::string_view cause) {
  throw detail::Rejected("ENC-ALGORITHM", fmt::format("the CMS message {}; ask the sender for {}", cause,
                                                      opening.advised_cipher("AuthEnvelopedData with AES-256-GCM")));
}

struct GcmParameters {
  std::string nonce;
  /// The default, which DER leaves out.
  std::size_t tag_size = kShortestTag;
};

GcmParameters gcm_parameters(const Opening& opening, const CmsContent& content) {
  if (!content.parameters || content.parameters->tag != ber::kSequence) {
    reject_cms_cipher(opening, "has AES-GCM without the parameters of RFC 5084, as OpenSSL before 3.0 wrote it");
  }
  ber::Cursor fields(content.parameters->content);
  GcmParameters parameters{ber::bytes_of(fields.take_string(ber::kOctets))};
  if (const auto size = fields.take_if(ber::kInteger)) {
    parameters.tag_size = size->content.size() == 1 ? static_cast<unsigned char>(size->content.front()) : 0;
  }
  if (parameters.nonce.empty() || parameters.nonce.size() > kLongestNonce) {
    reject_cms_cipher(opening, fmt::format("has a nonce of {}, where 1 to {} are read",
                                           detail::counted(parameters.nonce.size(), "byte"), kLongestNonce));
  }
  if (parameters.tag_size < kShortestTag || parameters.tag_size > kLongestTag) {
    reject_cms_cipher(opening, fmt::format("states a length of tag outside the {} to {} bytes that RFC 5084 allows",
                                           kShortestTag, kLongestTag));
  }
  return parameters;
}

/// EnvelopedData has no field for a tag, so Bouncy Castle leaves it at the end of the ciphertext.
std::string take_trailing_tag(const ber::Element& ciphertext, std::size_t size, CmsCipher& cipher) {
  std::string tail;
  ber::for_each_piece(ciphertext, [&](std::string_view piece) {
    tail += piece.substr(piece.size() - std::min(piece.size(), size));
    tail.erase(0, tail.size() - std::min(tail.size(), size));
  });
  cipher.ciphertext_size -= tail.size();
  return tail;
}

void read_gcm(const Opening& opening, const CmsContent& content, CmsCipher& cipher) {
  GcmParameters parameters = gcm_parameters(opening, content);
  cipher.is_gcm = true;
  cipher.iv = std::move(parameters.nonce);
  cipher.tag = content.tag ? ber::bytes_of(*content.tag)
                           : take_trailing_tag(content.ciphertext.value(), parameters.tag_size, cipher);
  // The start of a GCM tag is itself a good tag, so OpenSSL would accept one that was cut. One that is longer than
  // stated is checked in full, which is only stricter.
  if (cipher.tag.size() < parameters.tag_size || cipher.tag.size() > kLongestTag) {
    reject_cms_cipher(opening,
                      fmt::format("has a tag of {} where its parameters say {}, so it was cut short or changed",
                                  detail::counted(cipher.tag.size(), "byte"), parameters.tag_size));
  }
  // RFC 5083, 2.2: the tag covers the attributes as a SET, and not under the field's own identifier.
  if (content.authenticated_attributes) {
    cipher.associated_data = ber::encode(ber::kSet, content.authenticated_attributes->content);
  }
}

void read_cbc(const Opening& opening, const CmsContent& content, const EVP_CIPHER* algorithm, CmsCipher& cipher) {
  // Otherwise CBC, which needs a signature, could pass for authenticated.
  if (content.tag) {
    reject_cms_cipher(
        opening, fmt::format("is AuthEnvelopedData, but its cipher {} authenticates nothing", content.cipher.name()));
  }
  if (content.parameters && content.parameters->tag == ber::kOctets) cipher.iv = content.parameters->content;
  if (cipher.iv.size() != static_cast<std::size_t>(EVP_CIPHER_get_iv_length(algorithm))) {
    reject_cms_cipher(opening, fmt::format("lacks the initialisation vector that {} needs", content.cipher.name()));
  }
}

}  // namespace

CmsCipher check_cms_cipher(const Opening& opening, const CmsContent& content) {
  CmsCipher cipher;
  ber::for_each_piece(content.ciphertext.value(),
                      [&](std::string_view piece) { cipher.ciphertext_size += piece.size(); });
  // Only a cipher of OpenSSL's default provider is found, which leaves out single DES, RC2 and RC4.
  const Openssl<EVP_CIPHER> algorithm(EVP_CIPHER_fetch(nullptr, OBJ_nid2sn(content.cipher.nid()), nullptr));
  drain_openssl_errors();
  const int mode = algorithm ? EVP_CIPHER_get_mode(algorithm.get()) : 0;
  if (mode == EVP_CIPH_GCM_MODE) {
    read_gcm(opening, content, cipher);
  } else if (mode == EVP_CIPH_CBC_MODE) {
    read_cbc(opening, content, algorithm.get(), cipher);
  } else {
    reject_cms_cipher(opening, fmt::format("is encrypted with {}, which is not supported", content.cipher.name()));
  }
  return cipher;
}

}  // namespace xhe::crypto
