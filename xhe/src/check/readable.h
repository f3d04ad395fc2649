#pragma once

#include <string>
#include <string_view>

#include "base/src/io/spool.h"
#include "base/src/xml/parser.h"

// Whether content that claims to be encrypted can be read without a key. It is judged by its start, and given the
// benefit of the doubt: binary data, bare base64 or hexadecimal, and the forms that XML Encryption, OpenPGP, PEM,
// S/MIME and JSON Web Encryption have as text all pass for ciphertext. Text or XML does not, in base64 or otherwise.

namespace xhe::detail {

/// Whether an `InstanceEncryptionMethod`, which is free text, names a cipher or a standard of encryption, in words or
/// by a URI or an object identifier. Under any other, the parties may have agreed on a form that we do not know.
bool names_a_cipher(std::string_view method);

/// For a payload as a file.
bool reads_as_plaintext(const Slice& bytes);

/// The same for content in an envelope, from its events.
class PlaintextProbe final : public xml::Handler {
 public:
  void start(const xml::StartTag& tag, const xml::Cursor& cursor) override;
  void text(std::string_view text, const xml::Cursor& cursor) override;
  [[nodiscard]] bool reads_as_plaintext() const;

 private:
  /// The first of the text, with each run of whitespace as one character.
  std::string head_;
  bool has_element_ = false;
  bool has_encrypted_data_ = false;
};

}  // namespace xhe::detail
