#include <cstdint>

#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/keys/recognise.h"
#include "xhe/crypto/trust.h"
#include "xhe/error.h"

// The input is read as a file of certificates, and as a distinguished name such as a sender writes in a KeyInfo.

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace crypto = xhe::crypto;
  const std::string_view input = crypto::as_text(data, size);
  crypto::is_same_name(input, crypto::own(X509_NAME_new()).get());
  crypto::is_openpgp_key_file(input);
  crypto::holds_private_key(input);
  crypto::holds_certificate(input);
  try {
    const auto certificates = crypto::parse_certificates(input, "input");
    const auto store = crypto::TrustStore::load({.trusted = {xhe::Source::bytes(certificates.back().der())}});
    for (const crypto::Certificate& signer : crypto::end_entities(certificates)) {
      crypto::is_same_name(signer.issuer(), X509_get_issuer_name(crypto::Internals::x509(signer)));
      static_cast<void>(store.check(signer, certificates));
    }
  } catch (const xhe::Error&) {
    return 0;
  }
  return 0;
}
