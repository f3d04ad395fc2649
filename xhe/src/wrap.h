#pragma once

#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "xhe/wrap.h"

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

/// What a front knows about a call of `wrap` that the envelope does not say.
struct WrapContext {
  /// Warnings and notes about the call itself, with which the report starts.
  std::vector<Finding> warnings{};
  std::vector<std::string> notes{};
  /// Whether a source that has a name and no path, such as an upload, counts as a file of that name.
  bool names_are_files = false;
  /// Tells by its bytes whether a payload holds a private key, which only the cryptographic library can.
  bool (*holds_private_key)(const Slice& payload) = nullptr;
};

/// `xhe::wrap`, with that knowledge.
Report wrap_in_context(const Envelope& envelope, const Sink& sink, const WrapOptions& options,
                       const WrapContext& context);

}  // namespace xhe::detail
