#include <fmt/format.h>

#include "base/src/io/background_writer.h"
#include "base/src/io/base64.h"
#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "crypto/src/xmlenc/algorithms.h"
#include "crypto/src/xmlenc/bounded_tree.h"
#include "crypto/src/xmlenc/cipher_stream.h"
#include "crypto/src/xmlenc/key_info.h"
#include "crypto/src/xmlenc/xmlenc.h"

namespace xhe::crypto {
namespace {

[[noreturn]] void reject_encrypted_data(std::string_view fault, Position position) {
  throw detail::Rejected("ENC-FORMAT",
                         fmt::format("the EncryptedData {}; it must hold an EncryptionMethod, a KeyInfo and a "
                                     "CipherData with one CipherValue, in that order",
                                     fault),
                         position);
}

const EVP_CIPHER* cipher_of(const Opening& opening, const detail::xml::Node& encrypted_data) {
  const auto* method = encrypted_data.child(detail::kXencNamespace, "EncryptionMethod");
  if (method == nullptr) reject_encrypted_data("names no cipher before its ciphertext", encrypted_data.position);
  if (const EVP_CIPHER* cipher = content_cipher(algorithm_of(method))) return cipher;
  throw detail::Rejected("ENC-ALGORITHM",
                         fmt::format("the payload is encrypted with {}, which is not supported; ask the sender for {}",
                                     detail::quote(algorithm_of(method)), opening.advised_cipher(kAes256Gcm)),
                         method->position);
}

/// Reads an `EncryptedData` in one pass. The keys come first and are held; the ciphertext flows through.
class EncryptedDataReader final : public detail::xml::Handler {
 public:
  EncryptedDataReader(Opening& opening, Writer& plaintext)
      : opening_(opening), plaintext_(plaintext), tree_(opening.limits()) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    if (in_ciphertext_) reject_encrypted_data("has an element in its CipherValue", cursor.position());
    tree_.start(tag, cursor);
    if (cursor.depth() != 3) return;
    if (tag.name.is(detail::kXencNamespace, "EncryptedKey")) opening_.count_recipients(++recipients_);
    if (tag.name.is(detail::kXencNamespace, "CipherValue") &&
        tree_.current().parent->name.is(detail::kXencNamespace, "CipherData")) {
      if (stream_) reject_encrypted_data("has a second CipherValue", cursor.position());
      start_ciphertext();
    }
  }

  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override {
    refuse_outside_reference(tree_.current());
    tree_.end(name, cursor);
    in_ciphertext_ = false;
  }

  void text(std::string_view text, const detail::xml::Cursor& cursor) override {
    if (!in_ciphertext_) return tree_.text(text, cursor);
    base64_->write(text);
  }

  detail::PlaintextForm finish() {
    if (!stream_) reject_encrypted_data("has no CipherValue", tree_.root().position);
    const bool is_base64 = !base64_->finish();
    ciphertext_->drain();
    const bool is_intact = stream_->finish();
    if (!is_base64 || !is_intact || !has_key_) opening_.fail();
    const std::string_view type = detail::trim(tree_.root().attribute("Type").value_or(""));
    if (type == kTypeElement) return detail::PlaintextForm::element;
    return type == kTypeContent ? detail::PlaintextForm::content : detail::PlaintextForm::octets;
  }

 private:
  void start_ciphertext() {
    const EVP_CIPHER* cipher = cipher_of(opening_, tree_.root());
    const auto size = static_cast<std::size_t>(EVP_CIPHER_get_key_length(cipher));
    // A key that does not unwrap is replaced by a random one, so that its failure comes no sooner than any other
    // (RFC 3218, 2.3.2).
    Secret stand_in = Secret::random(size);
    auto key = open_content_key(opening_, tree_.root(), cipher);
    has_key_ = key.has_value();
    stream_ = std::make_unique<DecryptingStream>(cipher, key ? std::move(*key) : std::move(stand_in), plaintext_);
    ciphertext_ = std::make_unique<detail::BackgroundWriter>(*stream_);
    base64_ = std::make_unique<detail::Base64Decoder>(*ciphertext_);
    in_ciphertext_ = true;
  }

  Opening& opening_;
  Writer& plaintext_;
  BoundedTree tree_;
  std::unique_ptr<DecryptingStream> stream_;
  std::unique_ptr<detail::BackgroundWriter> ciphertext_;
  std::unique_ptr<detail::Base64Decoder> base64_;
  std::size_t recipients_ = 0;
  bool in_ciphertext_ = false;
  bool has_key_ = false;
};

}  // namespace

detail::PlaintextForm decrypt_xmlenc(Opening& opening, Writer& plaintext) {
  const detail::Markup& content = opening.ciphertext().content;
  // Validation refuses this too, but may have been skipped.
  if (content.second_element || content.has_text) {
    throw detail::Rejected("ENC-FORMAT", "the payload holds something beside its EncryptedData, which must be alone");
  }
  EncryptedDataReader reader(opening, plaintext);
  content.replay(reader, opening.limits());
  return reader.finish();
}

}  // namespace xhe::crypto
