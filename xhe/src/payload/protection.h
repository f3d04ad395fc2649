#pragma once

#include <memory>
#include <optional>

#include "xhe/src/payload/packer.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

// What the plaintext of an encrypted payload is, in both directions.

namespace xhe::detail {

/// The plaintext for a payload, by the table in docs/payloads.md.
Plaintext plaintext_of(const Packed& payload, const PayloadEncryptor& encryptor, const Network::Carriage& carriage,
                       Spool& spool, Report& report);

/// Warns if there are fewer keys than `ToParty` elements, since some recipient could not open the payload.
void warn_about_missing_keys(const Envelope& envelope, const PayloadEncryptor& encryptor, Report& report);

/// A body as a document to parse, XML or not. An element keeps the lines that it has where it stands.
XmlInput as_document(const Body& body, const Limits& limits);

struct Decrypted {
  Body body;
  Plaintext plaintext;
  /// Without a place.
  std::vector<Finding> warnings;
};

/// Decrypts the payloads of one document.
class PayloadOpener {
 public:
  /// `coverage` is that of the verified signatures, if there are any.
  PayloadOpener(const Document& document, const PayloadDecryptor* decryptor,
                std::optional<DeclarationCoverage> coverage, Spool& spool)
      : document_(document), decryptor_(decryptor), coverage_(std::move(coverage)), spool_(spool) {}

  /// Each throws `Rejected`, without a path.
  Body decode(const std::shared_ptr<const Markup>& content, const Decoding& decoding);
  Decrypted decrypt(const Markup& content, const Decoding& decoding);

 private:
  void refuse_unsigned(const std::vector<xml::Binding>& inherited) const;

  const Document& document_;
  const PayloadDecryptor* decryptor_;
  std::optional<DeclarationCoverage> coverage_;
  Spool& spool_;
  std::shared_ptr<void> memo_;
};

}  // namespace xhe::detail
