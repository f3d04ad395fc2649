#include "sign/src/signature_value.h"

#include <xmlsec/keys.h>
#include <xmlsec/openssl/crypto.h>
#include <xmlsec/openssl/evp.h>
#include <xmlsec/transforms.h>

#include <memory>

#include "base/src/xml/libxml.h"
#include "crypto/src/openssl.h"

namespace xhe::sign {
namespace {

struct XmlsecDeleter {
  void operator()(xmlSecKey* key) const { xmlSecKeyDestroy(key); }
  void operator()(xmlSecKeyData* data) const { xmlSecKeyDataDestroy(data); }
  void operator()(xmlSecTransformCtx* context) const { xmlSecTransformCtxDestroy(context); }
};

template <typename T>
using Xmlsec = std::unique_ptr<T, XmlsecDeleter>;

/// The transforms are taken by class, not looked up by name. So `xmlSecInit` is never needed, which would replace
/// libxml2's entity loader for the whole process.
xmlSecTransformId transform_for(const SignatureMethod& method) {
  const bool rsa = method.key_type == EVP_PKEY_RSA;
  switch (method.digest_bits) {
    case 160:
      return rsa ? xmlSecOpenSSLTransformRsaSha1Id : xmlSecOpenSSLTransformEcdsaSha1Id;
    case 224:
      return rsa ? xmlSecOpenSSLTransformRsaSha224Id : xmlSecOpenSSLTransformEcdsaSha224Id;
    case 256:
      return rsa ? xmlSecOpenSSLTransformRsaSha256Id : xmlSecOpenSSLTransformEcdsaSha256Id;
    case 384:
      return rsa ? xmlSecOpenSSLTransformRsaSha384Id : xmlSecOpenSSLTransformEcdsaSha384Id;
    default:
      return rsa ? xmlSecOpenSSLTransformRsaSha512Id : xmlSecOpenSSLTransformEcdsaSha512Id;
  }
}

/// Null if xmlsec does not take the key.
Xmlsec<xmlSecKey> to_xmlsec(EVP_PKEY* key) {
  crypto::require(EVP_PKEY_up_ref(key), "share a key");
  Xmlsec<xmlSecKeyData> data(xmlSecOpenSSLEvpKeyAdopt(key));
  if (!data) {
    EVP_PKEY_free(key);
    return nullptr;
  }
  Xmlsec<xmlSecKey> adopted(xmlSecKeyCreate());
  if (!adopted || xmlSecKeySetValue(adopted.get(), data.release()) < 0) return nullptr;
  return adopted;
}

/// Runs the signature transform over `bytes`. The result belongs to `context`, and is null after a failure.
xmlSecTransform* run_transform(xmlSecTransformCtx* context, xmlSecTransformOperation operation,
                               const SignatureMethod& method, EVP_PKEY* key, std::string_view bytes) {
  if (context == nullptr || EVP_PKEY_get_base_id(key) != method.key_type) return nullptr;
  const Xmlsec<xmlSecKey> adopted = to_xmlsec(key);
  xmlSecTransform* const transform = xmlSecTransformCtxCreateAndAppend(context, transform_for(method));
  if (!adopted || transform == nullptr) return nullptr;
  transform->operation = operation;
  if (xmlSecTransformSetKey(transform, adopted.get()) < 0) return nullptr;
  const auto size = static_cast<xmlSecSize>(bytes.size());
  return xmlSecTransformCtxBinaryExecute(context, crypto::as_bytes(bytes), size) < 0 ? nullptr : transform;
}

}  // namespace

std::string make_signature_value(const SignatureMethod& method, EVP_PKEY* key, std::string_view signed_info) {
  const xml::LibxmlErrors quiet;  // xmlsec reports through libxml2.
  const Xmlsec<xmlSecTransformCtx> context(xmlSecTransformCtxCreate());
  if (run_transform(context.get(), xmlSecTransformOperationSign, method, key, signed_info) == nullptr) {
    crypto::throw_openssl_error("sign with this key");
  }
  return std::string(crypto::as_text(xmlSecBufferGetData(context->result), xmlSecBufferGetSize(context->result)));
}

bool is_signature_value(std::string_view value, const SignatureMethod& method, EVP_PKEY* key,
                        std::string_view signed_info) {
  const xml::LibxmlErrors quiet;
  const Xmlsec<xmlSecTransformCtx> context(xmlSecTransformCtxCreate());
  xmlSecTransform* const transform =
      run_transform(context.get(), xmlSecTransformOperationVerify, method, key, signed_info);
  const auto size = static_cast<xmlSecSize>(value.size());
  // A return of 0 says only that the check ran; the verdict is in `status`.
  const bool good = transform != nullptr && size != 0 &&
                    xmlSecTransformVerify(transform, crypto::as_bytes(value), size, context.get()) == 0 &&
                    transform->status == xmlSecTransformStatusOk;
  crypto::drain_openssl_errors();
  return good;
}

}  // namespace xhe::sign
