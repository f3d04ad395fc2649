#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "xhe/report.h"
#include "xhe/src/payload/body.h"

namespace xhe::detail {

/// `InstanceHashValue`, in lower-case hex: the SHA-256 of the plaintext if there is one, else of the decoded bytes,
/// else of the element from its first `<` to its last `>`.
std::string instance_hash(const Body& body, const std::optional<Slice>& plaintext = {});

/// The finding, without a place, if `stated` is not that hash in hex or base64. XHE does not say which bytes of an XML
/// payload count, so for an element other readings are tried too, and a mismatch is only a warning.
std::optional<Finding> check_hash(std::string_view stated, const Body& body,
                                  const std::optional<Slice>& plaintext = {});

}  // namespace xhe::detail
