#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/keys/internals.h"

namespace xhe::crypto {
namespace {

/// One wrapped key. A key agreement holds several.
struct CmsRecipient {
  CMS_RecipientInfo* info;
  /// Null for key transport.
  CMS_RecipientEncryptedKey* agreed;
};

struct CmsRecipients {
  std::vector<CmsRecipient> keys;
  std::vector<RecipientName> names;

  void add(const Opening& opening, CmsRecipient key) {
    opening.count_recipients(keys.size() + 1);
    ASN1_OCTET_STRING* key_id = nullptr;
    X509_NAME* issuer = nullptr;
    ASN1_INTEGER* serial = nullptr;
    if (key.agreed == nullptr) {
      CMS_RecipientInfo_ktri_get0_signer_id(key.info, &key_id, &issuer, &serial);
    } else {
      CMS_RecipientEncryptedKey_get0_id(key.agreed, &key_id, nullptr, nullptr, &issuer, &serial);
    }
    keys.push_back(key);
    names.push_back({.key_id = key_id == nullptr ? "" : std::string(as_text(key_id)),
                     .issuer = issuer == nullptr ? "" : to_text(issuer),
                     .serial = serial == nullptr ? "" : to_decimal(serial)});
  }
};

CmsRecipients recipients_of(const Opening& opening, CMS_ContentInfo* message) {
  CmsRecipients recipients;
  const auto* infos = CMS_get0_RecipientInfos(message);
  for (int i = 0; i < sk_CMS_RecipientInfo_num(infos); ++i) {
    CMS_RecipientInfo* info = sk_CMS_RecipientInfo_value(infos, i);
    if (CMS_RecipientInfo_type(info) == CMS_RECIPINFO_TRANS) recipients.add(opening, {info, nullptr});
    if (CMS_RecipientInfo_type(info) != CMS_RECIPINFO_AGREE) continue;
    const auto* agreed = CMS_RecipientInfo_kari_get0_reks(info);
    for (int j = 0; j < sk_CMS_RecipientEncryptedKey_num(agreed); ++j) {
      recipients.add(opening, {info, sk_CMS_RecipientEncryptedKey_value(agreed, j)});
    }
  }
  return recipients;
}

/// On success, the message holds its content key.
bool unwrap_cms_key(CMS_ContentInfo* message, const CmsRecipient& recipient, EVP_PKEY* key) {
  bool opened = false;
  if (recipient.agreed == nullptr) {
    EVP_PKEY_up_ref(key);
    CMS_RecipientInfo_set0_pkey(recipient.info, key);
    opened = CMS_RecipientInfo_decrypt(message, recipient.info) > 0;
    CMS_RecipientInfo_set0_pkey(recipient.info, nullptr);
  } else {
    opened = CMS_RecipientInfo_kari_set0_pkey(recipient.info, key) > 0 &&
             CMS_RecipientInfo_kari_decrypt(message, recipient.info, recipient.agreed) > 0;
    CMS_RecipientInfo_kari_set0_pkey(recipient.info, nullptr);
  }
  drain_openssl_errors();
  return opened;
}

Openssl<CMS_ContentInfo> parse_cms(const Opening& opening, const detail::Slice& message) {
  // OpenSSL counts a string's bytes in an int.
  const std::uint64_t most = std::min(opening.limits().in_memory_size, std::uint64_t{1} << 30);
  if (message.size() > most) {
    throw detail::Rejected("LIMIT", fmt::format("the CMS message has {}, and CMS is decrypted in memory, where the "
                                                "limit is {}; ask the sender for XML Encryption or OpenPGP",
                                                detail::byte_count(message.size()), detail::byte_count(most)));
  }
  const std::string bytes = message.string();
  std::string_view rest = bytes;
  auto parsed = take_der(d2i_CMS_ContentInfo, rest);
  if (!parsed || !rest.empty()) opening.fail();
  return parsed;
}

/// Whether the message is of the kind that authenticates its content.
bool check_cms_kind(CMS_ContentInfo* message) {
  const int type = OBJ_obj2nid(CMS_get0_type(message));
  if (type != NID_pkcs7_enveloped && type != NID_id_smime_ct_authEnvelopedData) {
    throw detail::Rejected("ENC-FORMAT", fmt::format("the payload is a CMS message of type {}, which is not encrypted "
                                                     "to a recipient; it must be AuthEnvelopedData or EnvelopedData",
                                                     OBJ_nid2ln(type)));
  }
  if (CMS_is_detached(message) != 0) {
    throw detail::Rejected("ENC-FORMAT", "the CMS message holds no ciphertext; ask the sender not to detach it");
  }
  return type == NID_id_smime_ct_authEnvelopedData;
}

/// The sender chooses the cipher and the length of the tag, and OpenSSL takes any, so AuthEnvelopedData alone
/// promises nothing. It is only after the key has been set that OpenSSL tells them; they do not depend on it.
void check_cms_cipher(BIO* decrypting, bool authenticated) {
  constexpr int kShortestTag = 12;  // RFC 5084, 3.2
  EVP_CIPHER_CTX* context = nullptr;
  if (decrypting != nullptr) BIO_get_cipher_ctx(decrypting, &context);
  const EVP_CIPHER* cipher = context == nullptr ? nullptr : EVP_CIPHER_CTX_get0_cipher(context);
  const int mode = cipher == nullptr ? 0 : EVP_CIPHER_get_mode(cipher);
  drain_openssl_errors();
  if (authenticated ? mode == EVP_CIPH_GCM_MODE && EVP_CIPHER_CTX_get_tag_length(context) >= kShortestTag
                    : mode == EVP_CIPH_CBC_MODE) {
    return;
  }
  throw detail::Rejected("ENC-ALGORITHM",
                         "the CMS message has a cipher or a length of tag that is not supported; ask the sender for "
                         "AuthEnvelopedData with AES-256-GCM");
}

}  // namespace

bool looks_like_cms(std::string_view head) {
  // A SEQUENCE, its length, and then an object identifier under 1.2.840.113549.1.
  constexpr std::string_view kPkcs = "\x2A\x86\x48\x86\xF7\x0D\x01";
  return head.starts_with('\x30') && head.substr(0, 8 + kPkcs.size()).find(kPkcs) != std::string_view::npos;
}

void decrypt_cms(Opening& opening, const detail::Slice& message, Writer& plaintext) {
  const auto parsed = parse_cms(opening, message);
  const bool authenticated = check_cms_kind(parsed.get());
  if (!authenticated) opening.require_cbc_allowed();
  const CmsRecipients recipients = recipients_of(opening, parsed.get());
  const auto attempts = opening.plan(recipients.names, [&](const Attempt& attempt) {
    return attempt.key->is_rsa() == (recipients.keys[attempt.recipient].agreed == nullptr);
  });

  // With no key and no output this only sets a mode, in which a key of the wrong length does not count as unwrapped.
  CMS_decrypt(parsed.get(), nullptr, nullptr, nullptr, nullptr, CMS_BINARY);
  const bool has_key = std::ranges::any_of(attempts, [&](const Attempt& attempt) {
    return unwrap_cms_key(parsed.get(), recipients.keys[attempt.recipient], attempt.key->get());
  });
  // Without a key OpenSSL goes on under a random one, so that this failure comes no sooner than any other
  // (RFC 3218, 2.3.2).
  const Openssl<BIO> decrypting(CMS_dataInit(parsed.get(), nullptr));
  check_cms_cipher(decrypting.get(), authenticated);
  std::string piece(detail::kChunkSize, '\0');
  for (int size = 0; (size = BIO_read(decrypting.get(), piece.data(), static_cast<int>(piece.size()))) > 0;) {
    plaintext.write({piece.data(), static_cast<std::size_t>(size)});
  }
  if (BIO_get_cipher_status(decrypting.get()) <= 0 || !has_key) opening.fail();
}

}  // namespace xhe::crypto
