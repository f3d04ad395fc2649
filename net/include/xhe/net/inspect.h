#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "xhe/net/response.h"
#include "xhe/validate.h"

namespace xhe::net {

/// What can be learnt about an envelope without a key. No signature is verified, so all of it is the sender's word.
struct Inspection {
  /// `to_json` of this, in xhe/manifest.h, also has the two members below, as `response` and `encrypted_to`.
  ReadResult read{};
  /// What the first payload says, if it is a receipt or a Message Level Response.
  std::optional<Response> response{};
  /// For each payload, a description of each key that can open it. None for one that is not encrypted.
  std::vector<std::vector<std::string>> encrypted_to{};
};

/// `xhe::read`, and then a look at the payloads.
Inspection inspect(const Source& source, const CheckOptions& options = {});

}  // namespace xhe::net
