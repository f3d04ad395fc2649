#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>

#include "xhe/io.h"
#include "xhe/report.h"

// How the envelope operations reach signing, encryption and value checks. Callers pass the implementations that
// xhe::sign, xhe::crypto and xhe::cva provide. Those are immutable, so one object serves many threads.
// The virtual functions work on the types of xhe::detail, and are not for callers to call or override.

namespace xhe {

struct Envelope;

namespace detail {
class Document;
class Signing;
class Verification;
struct Ciphertext;
struct Draft;
struct Plaintext;
struct XmlInput;
enum class PlaintextForm;
}  // namespace detail

class EnvelopeSigner {
 public:
  virtual ~EnvelopeSigner() = default;
  [[nodiscard]] virtual std::unique_ptr<detail::Signing> begin_signing(const Limits& limits) const = 0;
};

class EnvelopeVerifier {
 public:
  virtual ~EnvelopeVerifier() = default;
  [[nodiscard]] virtual std::unique_ptr<detail::Verification> begin_verification(const Limits& limits) const = 0;
  /// Whether it requires that the signer is the sender's own, and not merely somebody who is trusted.
  [[nodiscard]] virtual bool ties_signer_to_sender() const { return false; }
  /// Whether it was given any revocation list.
  [[nodiscard]] virtual bool checks_revocation() const { return false; }
};

class PayloadEncryptor {
 public:
  virtual ~PayloadEncryptor() = default;
  [[nodiscard]] virtual std::size_t recipients() const = 0;
  /// The value for `InstanceEncryptionMethod`.
  [[nodiscard]] virtual std::string method() const = 0;
  /// Whether the result can say that its plaintext is XML. If not, the plaintext is always the original bytes.
  [[nodiscard]] virtual bool encrypts_markup() const = 0;
  /// Encrypts under a fresh key, and writes what stands between the tags of `PayloadContent`, as UTF-8 XML.
  virtual void encrypt(const detail::Plaintext& plaintext, Writer& markup) const = 0;
};

/// Finds the recipients' keys once the envelope is complete, and so says who the recipients are.
class EncryptorChooser {
 public:
  virtual ~EncryptorChooser() = default;
  /// Never null: where there is no key, it throws `Error`. It may add notes and findings; an error stops the operation.
  [[nodiscard]] virtual std::shared_ptr<const PayloadEncryptor> choose(const detail::Draft& draft,
                                                                       Report& report) const = 0;
};

class PayloadDecryptor {
 public:
  virtual ~PayloadDecryptor() = default;
  /// Writes the plaintext to a private store, which the caller discards if this throws `detail::Rejected`.
  virtual detail::PlaintextForm decrypt(const detail::Ciphertext& ciphertext, Writer& plaintext) const = 0;
};

/// Learns something from the payloads that `unwrap` is about to release, and adds it to the report.
class PayloadObserver {
 public:
  virtual ~PayloadObserver() = default;
  /// Called once every check has passed. `envelope` has this one payload and no extensions; `position` starts at 1.
  /// `content` is the payload, decoded and decrypted, and can be read any number of times; of XML that travelled as an
  /// element, it is that element.
  virtual void observe(const Envelope& envelope, std::size_t position, const Source& content, const Limits& limits,
                       Report& report) const = 0;
};

/// The second validation pass. It runs only on what has passed the schema.
class ValueChecker {
 public:
  virtual ~ValueChecker() = default;
  /// Checks the envelope, its host if it has one, and the payloads that it holds as elements.
  virtual void check_envelope(const detail::Document& document, Report& report) const = 0;
  /// Checks a document of its own: a file, or a payload that had to be decoded or decrypted first.
  virtual void check_document(const detail::XmlInput& input, Report& report) const = 0;
};

}  // namespace xhe
