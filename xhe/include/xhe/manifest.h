#pragma once

#include <string>
#include <string_view>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/validate.h"

// The envelope as JSON, with the names of the structs in envelope.h. docs/manifests.md describes the format.

namespace xhe {

/// One line of JSON: the report, and every field of the envelope if it could be read. Content is described, not
/// included. Passwords of external references are included.
std::string to_json(const ReadResult& result, std::string_view file);

/// Reads that shape. A payload gets content if the manifest names a file for it, relative to the manifest's folder.
/// Throws `Error`, with a JSON pointer, if the manifest is wrong.
Envelope read_manifest(const Source& source);

}  // namespace xhe
