#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/cms/cipher.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/cms/inner_layer.h"
#include "crypto/src/cms/outline.h"

namespace xhe::crypto {
namespace {

std::string cms_in_memory(const Opening& opening, const detail::Slice& message) {
  const std::uint64_t most = opening.limits().in_memory_size;
  if (message.size() <= most) return message.string();
  throw detail::Rejected("LIMIT", fmt::format("the CMS message has {}, and CMS is decrypted in memory, where the limit "
                                              "is {}; raise --max-memory, or ask the sender for XML Encryption",
                                              detail::byte_count(message.size()), detail::byte_count(most)));
}

CmsContent encrypted_content(std::string_view message) {
  const CmsOid type = cms_type(message);
  if (!is_cms_enveloped(type.nid())) {
    throw detail::Rejected("ENC-FORMAT", fmt::format("the payload is a CMS message of type {}, which is not encrypted "
                                                     "to a recipient; it must be AuthEnvelopedData or EnvelopedData",
                                                     type.name()));
  }
  CmsContent content = cms_content(message);
  if (!content.ciphertext) {
    throw detail::Rejected("ENC-FORMAT", "the CMS message holds no ciphertext; ask the sender not to detach it");
  }
  return content;
}

bool is_supported(const CmsRecipient& recipient) {
  const int algorithm = recipient.algorithm.nid();
  if (recipient.kind == CmsRecipient::Kind::transport)
    return algorithm == NID_rsaEncryption || algorithm == NID_rsaesOaep;
  // OpenSSL files each scheme of key agreement as a digest and a kind of derivation.
  int derivation = NID_undef;
  OBJ_find_sigid_algs(algorithm, nullptr, &derivation);
  return derivation == NID_dh_std_kdf || derivation == NID_dh_cofactor_kdf;
}

std::vector<Attempt> plan_cms(Opening& opening, std::string_view message, std::vector<CmsRecipient>& recipients) {
  std::vector<RecipientName> names;
  for_each_cms_recipient(message, [&](const CmsRecipient& recipient) {
    opening.count_recipients(recipients.size() + 1);
    recipients.push_back(recipient);
    names.push_back(recipient.name());
    return true;
  });
  auto attempts = opening.plan(names, [&](const Attempt& attempt) {
    using enum CmsRecipient::Kind;
    return recipients[attempt.recipient].kind == (attempt.key->is_rsa() ? transport : agreement);
  });
  const CmsOid first = recipients[attempts.front().recipient].algorithm;
  std::erase_if(attempts, [&](const Attempt& attempt) { return !is_supported(recipients[attempt.recipient]); });
  if (attempts.empty()) {
    throw detail::Rejected("ENC-ALGORITHM", fmt::format("the payload's key is encrypted with {}, which is not "
                                                        "supported; ask the sender for RSA-OAEP or ECDH",
                                                        first.name()));
  }
  return attempts;
}

/// OpenSSL unwraps a content key only within a message, and hands it only to a cipher. So it is given a message with
/// one recipient, the same cipher, and parameters and content that stand in for the real ones.
class KeyCarrier {
 public:
  KeyCarrier(const CmsRecipient& recipient, const CmsContent& content, const CmsCipher& cipher) {
    using ber::encode;
    const auto oid = [](int nid) { return to_der(i2d_ASN1_OBJECT, static_cast<const ASN1_OBJECT*>(OBJ_nid2obj(nid))); };
    const std::string block(16, '\0');
    const std::string parameters =
        cipher.is_gcm
            ? encode(ber::kSequence, encode(ber::kOctets, block.substr(0, 12)) + encode(ber::kInteger, "\x10"))
            : encode(ber::kOctets, cipher.iv);
    const std::string algorithm = encode(ber::kSequence, std::string(content.cipher.der) + parameters);
    std::string fields = encode(ber::kInteger, block.substr(0, 1)) + encode(ber::kSet, recipient.encoded()) +
                         encode(ber::kSequence, oid(NID_pkcs7_data) + algorithm + encode(ber::field(0), block));
    if (cipher.is_gcm) fields += encode(ber::kOctets, block);
    const int type = cipher.is_gcm ? NID_id_smime_ct_authEnvelopedData : NID_pkcs7_enveloped;
    message_ =
        from_der(d2i_CMS_ContentInfo,
                 encode(ber::kSequence, oid(type) + encode(ber::constructed_field(0), encode(ber::kSequence, fields))));
    // With no key and no output this only sets a mode, in which a key of the wrong length does not count as unwrapped.
    if (message_) CMS_decrypt(message_.get(), nullptr, nullptr, nullptr, nullptr, CMS_BINARY);
    drain_openssl_errors();
  }

  bool unwrap(EVP_PKEY* key) {
    if (!message_) return false;
    CMS_RecipientInfo* info = sk_CMS_RecipientInfo_value(CMS_get0_RecipientInfos(message_.get()), 0);
    bool opened = false;
    if (CMS_RecipientInfo_type(info) == CMS_RECIPINFO_TRANS) {
      EVP_PKEY_up_ref(key);
      CMS_RecipientInfo_set0_pkey(info, key);
      opened = CMS_RecipientInfo_decrypt(message_.get(), info) > 0;
    } else {
      auto* wrapped = sk_CMS_RecipientEncryptedKey_value(CMS_RecipientInfo_kari_get0_reks(info), 0);
      opened = CMS_RecipientInfo_kari_set0_pkey(info, key) > 0 &&
               CMS_RecipientInfo_kari_decrypt(message_.get(), info, wrapped) > 0;
    }
    drain_openssl_errors();
    return opened;
  }

  /// The cipher under the key that was unwrapped. Without one, OpenSSL takes a random key, so that this failure comes
  /// no sooner than any other (RFC 3218, 2.3.2). Null if it cannot read the recipient.
  EVP_CIPHER_CTX* keyed_cipher() {
    if (message_) decrypting_.reset(CMS_dataInit(message_.get(), nullptr));
    EVP_CIPHER_CTX* context = nullptr;
    if (decrypting_) BIO_get_cipher_ctx(decrypting_.get(), &context);
    return context;
  }

 private:
  Openssl<CMS_ContentInfo> message_;
  Openssl<BIO> decrypting_;
};

/// Sets the real nonce, which keeps the key, and passes in what the tag covers beside the content.
bool start_gcm(EVP_CIPHER_CTX* context, CmsCipher& cipher) {
  const auto size_of = [](const std::string& bytes) { return static_cast<int>(bytes.size()); };
  int ignored = 0;
  return EVP_CIPHER_CTX_ctrl(context, EVP_CTRL_AEAD_SET_IVLEN, size_of(cipher.iv), nullptr) > 0 &&
         EVP_DecryptInit_ex(context, nullptr, nullptr, nullptr, as_bytes(cipher.iv)) > 0 &&
         EVP_CIPHER_CTX_ctrl(context, EVP_CTRL_AEAD_SET_TAG, size_of(cipher.tag), cipher.tag.data()) > 0 &&
         EVP_DecryptUpdate(context, nullptr, &ignored, as_bytes(cipher.associated_data),
                           size_of(cipher.associated_data)) > 0;
}

/// Whether the tag or the padding was right.
bool decrypt_content(EVP_CIPHER_CTX* context, const ber::Element& ciphertext, std::size_t left, Writer& plaintext) {
  std::string buffer(std::min(left, detail::kChunkSize) + EVP_MAX_BLOCK_LENGTH, '\0');
  int size = 0;
  ber::for_each_piece(ciphertext, [&](std::string_view piece) {
    while (left != 0 && !piece.empty()) {
      const std::size_t taken = std::min({piece.size(), left, detail::kChunkSize});
      require(EVP_DecryptUpdate(context, as_writable_bytes(buffer), &size, as_bytes(piece), static_cast<int>(taken)),
              "run a cipher");
      plaintext.write({buffer.data(), static_cast<std::size_t>(size)});
      piece.remove_prefix(taken);
      left -= taken;
    }
  });
  if (EVP_DecryptFinal_ex(context, as_writable_bytes(buffer), &size) <= 0) return false;
  plaintext.write({buffer.data(), static_cast<std::size_t>(size)});
  return true;
}

void open_cms(Opening& opening, std::string_view message, Writer& plaintext) {
  const CmsContent content = encrypted_content(message);
  CmsCipher cipher = check_cms_cipher(opening, content);
  std::vector<CmsRecipient> recipients;
  const auto attempts = plan_cms(opening, message, recipients);
  if (!cipher.is_gcm) opening.require_cbc_allowed("AuthEnvelopedData with AES-GCM");
  opening.pay_for(attempts);

  std::unique_ptr<KeyCarrier> carrier;
  const bool has_key = std::ranges::any_of(attempts, [&](const Attempt& attempt) {
    carrier = std::make_unique<KeyCarrier>(recipients[attempt.recipient], content, cipher);
    return carrier->unwrap(attempt.key->get());
  });
  EVP_CIPHER_CTX* context = carrier ? carrier->keyed_cipher() : nullptr;
  if (context == nullptr || (cipher.is_gcm && !start_gcm(context, cipher))) opening.fail();

  std::string start;
  detail::FunctionWriter noting_start([&](std::string_view bytes) {
    start += bytes.substr(0, kInnerLayerStart - start.size());
    plaintext.write(bytes);
  });
  const bool is_intact = decrypt_content(context, content.ciphertext.value(), cipher.ciphertext_size, noting_start);
  if (!is_intact || !has_key) opening.fail();
  warn_about_inner_layer(opening.ciphertext(), content.type, start);
}

}  // namespace

bool looks_like_cms(std::string_view head) {
  // A SEQUENCE, its length, and then an object identifier under 1.2.840.113549.1.
  constexpr std::string_view kPkcs = "\x2A\x86\x48\x86\xF7\x0D\x01";
  return head.starts_with('\x30') && head.substr(0, 8 + kPkcs.size()).find(kPkcs) != std::string_view::npos;
}

bool is_cms_enveloped(int type) { return type == NID_pkcs7_enveloped || type == NID_id_smime_ct_authEnvelopedData; }

void decrypt_cms(Opening& opening, const detail::Slice& message, Writer& plaintext) {
  try {
    open_cms(opening, cms_in_memory(opening, message), plaintext);
  } catch (const ber::Malformed&) {
    opening.fail();
  }
}

}  // namespace xhe::crypto
