#pragma once

#include <optional>
#include <string>
#include <vector>

#include "xhe/envelope.h"

namespace xhe::detail {

/// What a caller of `wrap` gives beside a manifest.
struct PayloadInputs {
  /// The name of each becomes its payload's ID, unless it is empty or `-`.
  std::vector<Source> files{};
  /// The URLs of payloads by reference.
  std::vector<std::string> external{};
  ContentForm form = ContentForm::automatic;
  /// For each file; with no file, for each reference; with neither, for the host.
  std::optional<std::string> content_type{};
  /// Whether the header will be embedded, so that a manifest's first payload describes the host.
  bool has_host = false;
};

/// Files fill the manifest's payloads that have no content, in order; further ones are added after those, and then
/// the references. Throws `UsageError` if a payload is left without content.
void add_payloads(const PayloadInputs& inputs, std::vector<Payload>& payloads);

}  // namespace xhe::detail
