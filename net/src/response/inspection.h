#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "xhe/src/inspect.h"

namespace xhe::net {

/// What can be learnt about an envelope without a key. No signature is verified, so all of it is the sender's word.
struct Inspection : detail::Inspection {
  /// By a payload's index, a description of each key that can open it.
  std::map<std::size_t, std::vector<std::string>> encrypted_to{};
};

/// `detail::inspect`, and then a look at the payloads, which adds `response` and `encrypted_to` to the report.
Inspection inspect(const Source& source, const CheckOptions& options = {});

}  // namespace xhe::net
