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

}  // namespace xhe::detail
