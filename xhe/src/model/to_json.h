#pragma once

#include <string>
#include <string_view>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/src/read/document.h"
#include "xhe/validate.h"

namespace xhe::detail {

/// The value of a manifest's `header`, passwords included.
std::string header_json(const Header& header);

/// What `to_json` gives. With a document, the payloads and extensions are taken from that, one at a time.
void write_manifest(const ReadResult& result, const Document* document, std::string_view file, Writer& writer);

}  // namespace xhe::detail
