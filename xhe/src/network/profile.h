#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/json/value.h"
#include "xhe/network.h"
#include "xhe/services.h"
#include "xhe/src/payload/path_reader.h"
#include "xhe/src/read/document.h"

// Profiles are net/'s. This is what the operations need of one beyond its rules for the envelope, which net/
// implements, and what they need to read a network's payloads when they are given no profile.

namespace xhe::detail {

inline constexpr std::string_view kNetworkSettingsFile = "network.json";

/// What a profile's settings say about how payloads travel. It does not check them.
Network::Carriage carriage_in(const Json& settings);

/// A payload before it is encrypted, or after it was decoded and decrypted.
struct PlainPayload {
  const Header& header;
  const Payload& fields;
  std::size_t index;
  /// Whatever it holds, XML or not.
  XmlInput content;
  /// Whether it is an element, or has the media type of XML.
  bool is_xml;
  /// Of the element, where it travels as one.
  std::uint64_t size;
};

/// How a network wants envelopes to be received.
struct ReceivingPolicy {
  /// Whether the profile has any rule on what is inside a payload.
  bool checks_payloads = false;
  /// Whether `verify` and `unwrap` need a verifier that ties the signer to the sender.
  bool signer_is_sender = false;
  /// Whether a fault in a payload after the first must not stop the first.
  bool spares_attachments = false;
  /// The envelope rules that count as such a fault in `unwrap`, where an attachment breaks them.
  std::vector<std::string> attachment_rules{};
  /// The criterion of the business scope that names the document type, if one does.
  std::string type_scope{};
  /// Where the first payload has the ID by which a response refers to it.
  ElementPath document_id{};
  /// The media type of XML that travels as an element; empty if the network prescribes none.
  std::string xml_content_type{};
  /// Whether the network derives `DocumentTypeCode` from the payload.
  bool names_document_types = false;
};

class PayloadRules {
 public:
  virtual ~PayloadRules() = default;
  [[nodiscard]] virtual const ReceivingPolicy& policy() const = 0;
  /// Whether the header names a document type that travels without a signature.
  [[nodiscard]] virtual bool travels_unsigned(const Header& header) const = 0;
  /// As `Network::check`, for an envelope whose signature is still to come.
  virtual void check_before_signing(const Document& document, Report& report) const = 0;
  /// Findings have their places in `payload.content`. Throws `Rejected` if it must be XML and is malformed.
  virtual void check_payload(const PlainPayload& payload, Report& report) const = 0;
};

/// That of no network demands nothing.
const ReceivingPolicy& policy_of(const Network* network);

/// The trimmed values of the criteria of this type.
std::vector<std::string_view> scope_values(const Header& header, std::string_view code);

/// Throws `UsageError` if the network wants the signer tied to the sender, and there is a verifier that does not do so.
void require_tied_signer(const Network* network, const EnvelopeVerifier* verifier);

/// The same for one envelope, which then also needs a verifier unless its type travels unsigned. Notes where
/// revocation goes unchecked.
void require_tied_signer(const Network* network, const EnvelopeVerifier* verifier, const Header& header,
                         Report& report);

}  // namespace xhe::detail
