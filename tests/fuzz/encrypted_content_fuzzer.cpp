#include <cstdint>
#include <cstdlib>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "crypto/src/encryption/addressees.h"
#include "crypto/src/openssl.h"
#include "xhe/crypto/encryption.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

// The input is what a PayloadContent holds if it starts as markup or armour does, and else a binary CMS or OpenPGP
// message. A key that does not unwrap is replaced by a random one, so new keys reach every step but the last.

namespace {

xhe::Source key_file(EVP_PKEY* made) {
  return xhe::Source::bytes(xhe::crypto::to_der(i2d_PrivateKey, xhe::crypto::own(made).get()));
}

std::string envelope_around(std::string_view input) {
  const std::string content =
      input.starts_with('<') || input.starts_with('-') ? std::string(input) : xhe::detail::to_base64(input);
  return "<XHE xmlns='http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope'>"
         "<Payloads xmlns='http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents'><Payload><PayloadContent>" +
         content + "</PayloadContent></Payload></Payloads></XHE>";
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto decryptor =
      xhe::crypto::Decryptor::load({key_file(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", std::size_t{1024})),
                                    key_file(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"))},
                                   {.allow_weak = true});
  try {
    const auto document =
        xhe::detail::Document::read(xhe::Source::bytes(envelope_around(xhe::crypto::as_text(data, size))));
    const auto content = document.payload_content(*document.payloads().front());
    xhe::crypto::AddresseeReader().read({.content = xhe::Content(content)});
    xhe::detail::FunctionWriter nowhere([](std::string_view /*bytes*/) {});
    decryptor.decrypt({*content, document}, nowhere);
  } catch (const xhe::detail::Rejected&) {
    return 0;
  }
  // Nobody has encrypted anything to these keys.
  std::abort();
}
