#include <fmt/format.h>

#include "base/src/io/background_writer.h"
#include "base/src/io/base64.h"
#include "base/src/namespaces.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/xmlenc/algorithms.h"
#include "crypto/src/xmlenc/cipher_stream.h"
#include "crypto/src/xmlenc/xmlenc.h"

namespace xhe::crypto {
namespace {

std::string type_attribute(detail::PlaintextForm form) {
  if (form == detail::PlaintextForm::octets) return {};
  return fmt::format(R"( Type="{}")", form == detail::PlaintextForm::element ? kTypeElement : kTypeContent);
}

std::string transport_method(KeyTransport transport) {
  if (transport == KeyTransport::rsa_oaep_mgf1p) {
    return fmt::format(R"(<xenc:EncryptionMethod Algorithm="{}"/>)", kRsaOaepMgf1p);
  }
  // Both are stated, because both default to SHA-1.
  return fmt::format(R"(<xenc:EncryptionMethod Algorithm="{}"><ds:DigestMethod Algorithm="{}"/>)"
                     R"(<xenc11:MGF xmlns:xenc11="{}" Algorithm="{}"/></xenc:EncryptionMethod>)",
                     kRsaOaep, kXencSha256, kXenc11Namespace, kMgf1Sha256);
}

class XmlencEncryptor final : public PayloadEncryptor {
 public:
  XmlencEncryptor(Recipients recipients, Cipher cipher, KeyTransport transport)
      : recipients_(std::move(recipients)),
        cipher_uri_(cipher == Cipher::aes256_gcm ? kAes256Gcm : kAes256Cbc),
        oaep_(transport == KeyTransport::rsa_oaep ? Oaep{EVP_sha256(), EVP_sha256()} : Oaep{}),
        transport_method_(transport_method(transport)) {}

  [[nodiscard]] std::size_t recipients() const override { return recipients_.certificates().size(); }
  [[nodiscard]] std::string method() const override { return std::string(cipher_uri_); }
  [[nodiscard]] bool encrypts_markup() const override { return true; }

  void encrypt(const detail::Plaintext& plaintext, Writer& markup) const override {
    recipients_.require_current();
    const EVP_CIPHER* cipher = content_cipher(cipher_uri_);
    const Secret key = Secret::random(static_cast<std::size_t>(EVP_CIPHER_get_key_length(cipher)));

    markup.write(fmt::format(R"(<xenc:EncryptedData xmlns:xenc="{}" xmlns:ds="{}"{}>)"
                             "\n"
                             R"(<xenc:EncryptionMethod Algorithm="{}"/>)"
                             "\n<ds:KeyInfo>\n",
                             detail::kXencNamespace, detail::kDsigNamespace, type_attribute(plaintext.form),
                             cipher_uri_));
    for (const Certificate& recipient : recipients_.certificates()) markup.write(encrypted_key(recipient, key));
    markup.write("</ds:KeyInfo>\n<xenc:CipherData><xenc:CipherValue>");
    detail::BackgroundWriter ciphertext(markup);
    detail::Base64Encoder base64(ciphertext);
    EncryptingStream stream(cipher, key, base64);
    plaintext.bytes.copy_to(stream);
    stream.finish();
    base64.finish();
    ciphertext.drain();
    markup.write("</xenc:CipherValue></xenc:CipherData>\n</xenc:EncryptedData>");
  }

 private:
  /// Names the recipient by the whole certificate: a serial number of 20 bytes fails libxml2's schema check.
  [[nodiscard]] std::string encrypted_key(const Certificate& recipient, const Secret& key) const {
    return fmt::format(
        "<xenc:EncryptedKey>\n{}\n"
        "<ds:KeyInfo><ds:X509Data><ds:X509Certificate>{}</ds:X509Certificate></ds:X509Data></ds:KeyInfo>\n"
        "<xenc:CipherData><xenc:CipherValue>{}</xenc:CipherValue></xenc:CipherData>\n"
        "</xenc:EncryptedKey>\n",
        transport_method_, detail::to_base64(recipient.der()),
        detail::to_base64(wrap_key(Internals::public_key(recipient), oaep_, key)));
  }

  Recipients recipients_;
  std::string_view cipher_uri_;
  Oaep oaep_;
  std::string transport_method_;
};

}  // namespace

std::shared_ptr<const PayloadEncryptor> xmlenc_encryptor(Recipients recipients, Cipher cipher, KeyTransport transport) {
  return std::make_shared<XmlencEncryptor>(std::move(recipients), cipher, transport);
}

}  // namespace xhe::crypto
