#include <openssl/ec.h>
#include <openssl/rsa.h>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

constexpr std::string_view kCmsAction = "encrypt with CMS";

/// OpenSSL's defaults are PKCS#1 v1.5 and SHA-1.
void add_cms_recipient(CMS_ContentInfo* message, const Certificate& certificate) {
  CMS_RecipientInfo* info = CMS_add1_recipient_cert(message, Internals::x509(certificate), CMS_KEY_PARAM);
  if (info == nullptr) throw_openssl_error("encrypt to " + describe(certificate));
  EVP_PKEY_CTX* context = CMS_RecipientInfo_get0_pkey_ctx(info);
  if (CMS_RecipientInfo_type(info) == CMS_RECIPINFO_AGREE) {
    require(EVP_PKEY_CTX_set_ecdh_kdf_md(context, EVP_sha256()), kCmsAction);
    return;
  }
  require(EVP_PKEY_CTX_set_rsa_padding(context, RSA_PKCS1_OAEP_PADDING), kCmsAction);
  require(EVP_PKEY_CTX_set_rsa_oaep_md(context, EVP_sha256()), kCmsAction);
  require(EVP_PKEY_CTX_set_rsa_mgf1_md(context, EVP_sha256()), kCmsAction);
}

/// Streams a message's content through OpenSSL, and the message to a writer.
class CmsStream final : public Writer {
 public:
  CmsStream(CMS_ContentInfo* message, Writer& target) : target_(target), output_(own(BIO_new(BIO_s_mem()))) {
    BIO* chain = BIO_new_CMS(output_.get(), message);
    if (chain == nullptr) throw_openssl_error(kCmsAction);
    // The chain ends in the output, and frees it too.
    BIO_up_ref(output_.get());
    input_.reset(chain);
  }

  void write(std::string_view bytes) override {
    if (bytes.empty()) return;
    require(BIO_write(input_.get(), bytes.data(), static_cast<int>(bytes.size())), kCmsAction);
    pass_on();
  }

  void finish() {
    require(BIO_flush(input_.get()), kCmsAction);
    pass_on();
  }

 private:
  void pass_on() {
    char* data = nullptr;
    const long size = BIO_get_mem_data(output_.get(), &data);
    target_.write({data, static_cast<std::size_t>(size)});
    BIO_reset(output_.get());
  }

  Writer& target_;
  Openssl<BIO> output_;
  Openssl<BIO> input_;
};

class CmsEncryptor final : public PayloadEncryptor {
 public:
  CmsEncryptor(Recipients recipients, Cipher cipher) : recipients_(std::move(recipients)), cipher_(cipher) {}

  [[nodiscard]] std::size_t recipients() const override { return recipients_.certificates().size(); }
  [[nodiscard]] std::string method() const override { return "urn:ietf:rfc:5652"; }
  [[nodiscard]] bool encrypts_markup() const override { return false; }

  void encrypt(const detail::Plaintext& plaintext, Writer& markup) const override {
    recipients_.require_current();
    // OpenSSL's stream starts the message with the first byte of ciphertext.
    if (plaintext.bytes.size() == 0) throw Error("an empty payload cannot be encrypted with CMS");
    const EVP_CIPHER* cipher = cipher_ == Cipher::aes256_gcm ? EVP_aes_256_gcm() : EVP_aes_256_cbc();
    const auto message = own(CMS_encrypt(nullptr, nullptr, cipher, CMS_BINARY | CMS_STREAM | CMS_PARTIAL), kCmsAction);
    for (const Certificate& recipient : recipients_.certificates()) add_cms_recipient(message.get(), recipient);

    detail::Base64Encoder base64(markup);
    CmsStream stream(message.get(), base64);
    plaintext.bytes.copy_to(stream);
    stream.finish();
    base64.finish();
  }

 private:
  Recipients recipients_;
  Cipher cipher_;
};

}  // namespace

std::shared_ptr<const PayloadEncryptor> cms_encryptor(Recipients recipients, Cipher cipher) {
  return std::make_shared<CmsEncryptor>(std::move(recipients), cipher);
}

}  // namespace xhe::crypto
