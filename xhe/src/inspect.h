#pragma once

#include <optional>

#include "xhe/src/read/document.h"
#include "xhe/validate.h"

namespace xhe::detail {

/// What `read` finds out, in little memory: `result.envelope` lacks the payloads and extensions, which model/from_xml.h
/// takes from the document one by one. There is a document whenever there is an envelope.
struct Inspection {
  ReadResult result{};
  std::optional<Document> document{};
};

Inspection inspect(const Source& source, const CheckOptions& options);

/// What `to_json` gives for the result of `read`, a payload at a time.
void write_json(const Inspection& inspection, std::string_view file, Writer& writer);

/// The decoded content of a payload of `envelope` that has content and is not encrypted; of XML that travelled as an
/// element, that element. Throws `Rejected` if it cannot be decoded.
Source plain_content_of(const Payload& payload, const Envelope& envelope, const CheckOptions& options);

}  // namespace xhe::detail
