#pragma once

#include <optional>
#include <string>

#include "xhe/src/payload/body.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"
#include "xhe/validate.h"

// The validation passes, in the order that every operation runs them.

namespace xhe::detail {

/// Schema, conformance clauses, warnings, and then the network's profile. Returns whether the schema pass succeeded.
bool check_structure(const Document& document, const CheckOptions& options, Report& report);

/// The operator's schemas and the second pass, on the envelope and on what it holds as elements.
void check_inline_content(const Document& document, const CheckOptions& options, Report& report);

/// The same on a payload that had to be decoded or decrypted, if it is XML. Findings name it as the file `label`.
void check_body(const Body& body, std::string_view media_type, const std::string& label, const CheckOptions& options,
                Report& report);

/// The same on a document of its own. The schemas apply if `must_be_covered`, or if they are for its root's namespace.
/// Findings name it as the file `label`, unless that is empty.
void check_xml(const XmlInput& input, bool must_be_covered, const std::string& label, const CheckOptions& options,
               Report& report);

/// All of `validate`. `name` is that of the source. Returns whether the schema pass succeeded.
bool check_everything(const Document& document, const std::string& name, const CheckOptions& options, Report& report);

/// Whether any check needs to read payload content.
inline bool checks_content(const CheckOptions& options) {
  return options.schemas != nullptr || !options.values.empty();
}

/// That of the network given, else that of the network that the envelope names.
Network::Carriage carriage_for(const Envelope& envelope, const CheckOptions& options);

/// How findings name a payload that is checked as a document of its own.
std::string payload_label(const std::string& source_name, std::size_t index);

/// Puts a finding about a payload at that payload's content, unless it has a place of its own.
Finding at_payload(Finding finding, const Document& document, std::size_t index);

}  // namespace xhe::detail
