#pragma once

#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"
#include "xhe/envelope.h"
#include "xhe/error.h"
#include "xhe/services.h"
#include "xhe/src/read/markup.h"

// The types behind the interfaces of xhe/services.h and xhe/network.h.

namespace xhe::detail {

/// Sees every event of the document's one reading, host included, and then makes the signature.
class Signing : public xml::Handler {
 public:
  /// Called if the document is valid. Returns one `ds:Signature` element in ASCII, which the caller inserts directly
  /// before the end tag of the XHE element, with nothing around it. Throws `Rejected` to refuse.
  virtual std::string finish(const Document& document, Report& report) = 0;
};

/// Which namespace declarations the signatures cover beyond those that names use.
struct DeclarationCoverage {
  /// True under inclusive canonicalisation.
  bool all = false;
  /// Under exclusive canonicalisation, the `InclusiveNamespaces` list; "" is the default namespace.
  std::set<std::string> prefixes{};
};

/// Sees every event of the document's one reading, host included, and then judges the signatures.
class Verification : public xml::Handler {
 public:
  /// Adds findings and `Report::signatures`. An envelope with no signature is an error. May replay the document.
  /// With `--no-validate` the document has not passed the schema.
  virtual DeclarationCoverage finish(const Document& document, Report& report) = 0;
};

enum class PlaintextForm {
  /// One element in UTF-8: XML Encryption's `#Element`.
  element,
  /// What `PayloadContent` would hold, in UTF-8: `#Content`.
  content,
  /// The payload's original bytes.
  octets
};

struct Plaintext {
  PlaintextForm form;
  Slice bytes;
};

struct Ciphertext {
  /// What `PayloadContent` holds: an element, or text.
  const Markup& content;
  const Document& document;
  /// Whether good, trusted signatures cover it.
  bool verified = false;
  /// The finding for any failure that depends on a secret. It starts as `decryption_failure()`, and the decryptor may
  /// add to it before it uses a secret. The caller reports the same one if the plaintext does not parse.
  Finding* failure = nullptr;
  /// The decryptor's own, for what it learns about the document and needs again for other payloads.
  std::shared_ptr<void>* memo = nullptr;
  /// The cipher that the envelope's network requires, as `--cipher` names it. No message may advise another.
  std::string_view required_cipher{};
  /// Takes what the recipient should know about a plaintext that did decrypt. The findings need no place.
  std::vector<Finding>* warnings = nullptr;
  /// That of the plaintext, as the envelope states it.
  std::string_view media_type{};
};

/// The one finding for every failure that depends on a secret: key unwrapping, padding, the authentication tag, or
/// plaintext that does not parse. Telling them apart would give a sender an oracle.
inline Finding decryption_failure() {
  return {"ENC-DECRYPT",
          "the payload cannot be decrypted: its ciphertext was changed or cut short, or it was encrypted to another "
          "key; ask the sender to send it again"};
}

/// An XML document that may be parsed any number of times: `xml::parse(input.bytes.source(), handler, input.options)`.
struct XmlInput {
  Slice bytes;
  xml::ParseOptions options{};
  /// Whether it came out of an envelope or is going into one, so that rules for envelopes are not for it.
  bool is_payload = false;
};

/// Whether a payload is encrypted, or is XML that travels as text. A replay of the envelope shows nothing of such a
/// payload: a value checker gets it as a document of its own.
bool has_payloads_checked_apart(const Document& document);

/// An envelope that `wrap` is about to write. Content types are already filled in.
struct Draft {
  struct Item {
    /// The payload as an XML document, if it is one, whether or not it travels as an element.
    std::optional<XmlInput> xml{};
    std::string root_namespace{};
    std::string root_name{};
    /// Whether the ID is only the file's name, so that a profile may replace or drop it.
    bool id_is_default = false;
    /// Whether `wrap` chose the content type.
    bool type_is_default = false;
  };

  Envelope envelope;
  /// One for each payload.
  std::vector<Item> items{};
  /// Whether `wrap` made the header's ID up, so that a profile may replace it.
  bool id_is_default = false;
  /// What the caller gave keys for.
  bool will_encrypt = false;
  bool will_sign = false;
};

/// From `Network::complete`: the envelope must be signed or encrypted, and there is no key for that. The message names
/// the options of `wrap`, so an operation that takes no keys must say something else.
class KeysNeeded final : public UsageError {
 public:
  using UsageError::UsageError;
};

}  // namespace xhe::detail
