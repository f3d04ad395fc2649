#pragma once

#include <optional>
#include <string>

#include "xhe/src/payload/packer.h"

namespace xhe::detail {

/// What reading an XML document showed about carrying it as an element.
struct XmlSurvey {
  /// The document after its declaration, in UTF-8.
  Markup markup;
  /// Why it cannot be an element at all.
  std::optional<std::string> impossible;
  /// Why it had better not be one: a receiver or a signer would trip on it.
  std::optional<std::string> unwise;
  /// As in `xml::Prolog`.
  std::size_t parser_memory = 0;
};

/// Throws `Rejected` if the document is not well-formed. One that is not in UTF-8 is converted into the spool.
XmlSurvey survey_xml(const Slice& document, const Surroundings& surroundings, Spool& spool);

bool is_in_utf8(const Slice& document);
/// The same for a document in UTF-8, as far as its root's start tag. The root's end is not filled in.
XmlSurvey survey_start_of_xml(const Slice& document, const Surroundings& surroundings);

}  // namespace xhe::detail
