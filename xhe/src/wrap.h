#pragma once

#include <string>
#include <vector>

#include "base/src/io/spool.h"
#include "xhe/wrap.h"

namespace xhe::detail {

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
