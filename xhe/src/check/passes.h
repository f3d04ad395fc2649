#pragma once

#include <optional>
#include <string>

#include "xhe/src/network/attachments.h"
#include "xhe/src/network/profile.h"
#include "xhe/src/payload/body.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"
#include "xhe/validate.h"

// The validation passes, in the order that every operation runs them.

namespace xhe::detail {

/// Schema, conformance clauses, warnings, and then the network's profile. Returns whether the schema pass succeeded.
bool check_structure(const Document& document, const CheckOptions& options, Report& report);

/// The same for an operation that opens payloads, and so can hold back an attachment that breaks a rule of the profile.
bool check_structure(const Document& document, const CheckOptions& options, Attachments& attachments, Report& report);

/// The operator's schemas and the second pass, on the envelope and on what it holds as elements.
void check_inline_content(const Document& document, const CheckOptions& options, Attachments& attachments,
                          Report& report);

/// A payload of an envelope that was read, decoded and if need be decrypted.
struct OpenedPayload {
  const Document& document;
  const Header& header;
  const Payload& fields;
  std::size_t index;
  const Body& body;
  bool was_encrypted = false;
};

/// The network's rules for the payload; and the operator's, unless `check_inline_content` sees it. Findings name it as
/// a file of its own, after `source_name`, unless it stands in the envelope as an element.
void check_opened(const OpenedPayload& payload, const std::string& source_name, const CheckOptions& options,
                  Report& report);

/// The network's rules for a payload. Findings name it as the file `label`, or else get `path` before their own.
void check_by_network(const PlainPayload& payload, const std::string& label, const std::string& path,
                      const CheckOptions& options, Report& report);

/// The operator's checks on a document of its own. The schemas apply if `must_be_covered`, or if they are for its
/// root's namespace. Findings name it as the file `label`, unless that is empty.
void check_xml(const XmlInput& input, bool must_be_covered, const std::string& label, const CheckOptions& options,
               Report& report);

/// Every check on the payloads that are not encrypted, in an envelope that has passed the schema. Returns how many are.
std::size_t check_plain_payloads(const Document& document, const std::string& name, const CheckOptions& options,
                                 Report& report);

/// Only the network's rules, on those payloads, for an operation that sends: an attachment's fault is an error.
void check_network_payloads(const Document& document, const std::string& name, const CheckOptions& options,
                            Report& report);

/// Says that this many payloads went unchecked because they are encrypted, if there were checks to make on them.
void note_unchecked_ciphertext(std::size_t count, const CheckOptions& options, Report& report);

/// All of `validate`. `name` is that of the source. Returns whether the schema pass succeeded.
bool check_everything(const Document& document, const std::string& name, const CheckOptions& options, Report& report);

/// Whether any of the operator's checks needs to read payload content.
inline bool checks_content(const CheckOptions& options) {
  return options.schemas != nullptr || !options.values.empty();
}

/// Whether a fault in an attachment is only a warning.
inline bool spares_attachments(const CheckOptions& options) {
  return !options.strict && policy_of(options.network).spares_attachments;
}

/// That of the network given, else that of the network that the envelope names.
Network::Carriage carriage_for(const Envelope& envelope, const CheckOptions& options);

/// Adds each note that the report does not have yet, since many payloads may give the same one.
void add_new_notes(const Report& from, Report& report);

/// How findings name a payload that is checked as a document of its own.
std::string payload_label(const std::string& source_name, std::size_t index);

/// Puts a finding about a payload at that payload's content, unless it has a place of its own.
Finding at_payload(Finding finding, const Document& document, std::size_t index);

}  // namespace xhe::detail
