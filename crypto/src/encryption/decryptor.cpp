#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/encryption/message_text.h"
#include "crypto/src/encryption/opening.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/pem.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/xmlenc/xmlenc.h"
#include "xhe/crypto/encryption.h"
#include "xhe/error.h"
#include "xhe/src/editions.h"

namespace xhe::crypto {

struct Decryptor::State {
  std::vector<DecryptionKey> keys;
  /// Null if no OpenPGP key was given.
  std::unique_ptr<OpenpgpKeys> openpgp;
  bool allow_weak = false;
};

namespace {

/// A store may also hold keys of a kind that only signs.
void add_decryption_keys(const std::vector<PrivateKey>& store, std::vector<DecryptionKey>& keys) {
  const std::size_t before = keys.size();
  for (const PrivateKey& key : store) {
    const int type = EVP_PKEY_get_base_id(Internals::private_key(key));
    if (type == EVP_PKEY_RSA || type == EVP_PKEY_EC) keys.emplace_back(key);
  }
  if (keys.size() > before) return;
  throw Error(fmt::format("the key in {} is {}, which cannot decrypt; give an RSA or EC key", store.front().name(),
                          describe_key(Internals::private_key(store.front()))));
}

[[noreturn]] void reject_technology(std::string_view found) {
  throw detail::Rejected("ENC-FORMAT",
                         fmt::format("the payload is marked as encrypted, but holds {}; only xenc:EncryptedData, CMS "
                                     "and OpenPGP can be decrypted, and `unwrap --no-decrypt` extracts it as it is",
                                     found));
}

/// The bytes of a message that travels as text, in a private store.
detail::Slice message_of(const Opening& opening) {
  const DecodedMessage message = decode_message(opening.ciphertext().content);
  if (message.is_signed_text) reject_technology("text that is signed with OpenPGP and not encrypted");
  const std::string head = message.bytes.head(64);
  if (!looks_like_cms(head) && !looks_like_openpgp(head) && (message.is_sound || !message.is_armoured)) {
    reject_technology(message.mime_type.empty() ? "text that is no encrypted message"
                                                : "a MIME message of type " + detail::quote(message.mime_type));
  }
  if (!message.is_sound) opening.fail();
  return message.bytes;
}

}  // namespace

Decryptor Decryptor::load(const std::vector<Source>& keys, const DecryptorOptions& options) {
  if (keys.empty()) throw UsageError("there is no key to decrypt with; give one with --decrypt-key");
  auto state = std::make_shared<State>();
  state->allow_weak = options.allow_weak;
  for (const Source& source : keys) {
    const Secret file = Secret::read(source);
    if (is_openpgp_key_file(file.view())) {
      if (!state->openpgp) state->openpgp = make_openpgp_keys();
      state->openpgp->add(file.view(), name_of(source), options.password);
    } else {
      add_decryption_keys(Internals::parse_keys(file.view(), name_of(source), options.password), state->keys);
    }
  }
  return Decryptor(std::move(state));
}

detail::PlaintextForm Decryptor::decrypt(const detail::Ciphertext& ciphertext, Writer& plaintext) const {
  Opening opening(ciphertext, state_->keys, state_->allow_weak);
  const detail::Markup& content = ciphertext.content;
  if (content.is_element(detail::kXencNamespace, "EncryptedData")) return decrypt_xmlenc(opening, plaintext);
  if (content.element) reject_technology("the element " + detail::quote(content.element->qualified));

  const detail::Slice message = message_of(opening);
  if (looks_like_cms(message.head(64))) {
    decrypt_cms(opening, message, plaintext);
  } else {
    decrypt_openpgp(opening, state_->openpgp.get(), message, plaintext);
  }
  return detail::PlaintextForm::octets;
}

}  // namespace xhe::crypto
