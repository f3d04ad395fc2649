#include <fmt/format.h>

#include "crypto/src/cms/cms.h"
#include "crypto/src/encryption/recipients.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/xmlenc/xmlenc.h"
#include "xhe/crypto/encryption.h"
#include "xhe/error.h"

namespace xhe::crypto {
namespace {

std::shared_ptr<const PayloadEncryptor> make_scheme(const std::vector<Source>& files, const EncryptorOptions& options) {
  const Cipher cipher = options.cipher.value_or(Cipher::aes256_gcm);
  const KeyTransport transport = options.key_transport.value_or(KeyTransport::rsa_oaep);
  if (options.technology == Technology::xmlenc) {
    return xmlenc_encryptor(Recipients(files, options), cipher, transport);
  }
  if (options.technology == Technology::cms) {
    if (transport != KeyTransport::rsa_oaep) {
      throw UsageError("--key-transport rsa-oaep-mgf1p is for XML Encryption; leave it out with --encryption cms");
    }
    return cms_encryptor(Recipients(files, options), cipher);
  }
  if (options.cipher || options.key_transport) {
    throw UsageError("OpenPGP has algorithms of its own; leave out --cipher and --key-transport");
  }
  if (options.trust) {
    throw UsageError("OpenPGP keys have no CA to be checked against; leave out --trust and --crl");
  }
  return openpgp_encryptor(files);
}

}  // namespace

Encryptor Encryptor::load(const std::vector<Source>& recipients, const EncryptorOptions& options) {
  if (recipients.empty()) throw UsageError("there is nobody to encrypt to; give a recipient with --encrypt-to");
  Encryptor encryptor(make_scheme(recipients, options));
  if (encryptor.recipients() > Limits{}.recipients) {
    throw UsageError(fmt::format("{} recipients are more than the {} that a receiver accepts; send several envelopes",
                                 encryptor.recipients(), Limits{}.recipients));
  }
  return encryptor;
}

}  // namespace xhe::crypto
