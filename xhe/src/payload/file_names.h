#pragma once

#include <string>
#include <vector>

#include "xhe/envelope.h"

namespace xhe::detail {

/// A distinct, plain file name for each payload of an envelope that was read: its ID where that is safe, else
/// `payload-N` with an extension. `keep_encrypted` says that ciphertext is what will be written.
std::vector<std::string> payload_file_names(const std::vector<Payload>& payloads, bool keep_encrypted);

/// Whether the payload's ID is only the name of its file, as `Payload::from_file` sets it.
bool has_default_id(const Payload& payload);

/// Makes those IDs unique, and fit for XML.
void settle_default_ids(std::vector<Payload>& payloads);

}  // namespace xhe::detail
