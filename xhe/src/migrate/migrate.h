#pragma once

#include <optional>

#include "xhe/rewrite.h"
#include "xhe/src/read/no_envelope.h"

// From SBDH 1.3 and BDE 1.1 to XHE. docs/migration.md has the mapping.

namespace xhe::detail::migrate {

struct Identified {
  /// Absent unless the root is that of an SBDH or a BDE.
  std::optional<Predecessor> format;
  /// The whole input, to be read once in place of the original, which may be a pipe.
  Source source;
};

/// Reads as far as the root's start tag. Throws `Rejected` if that much is malformed.
Identified identify(const Source& source, const Limits& limits);

/// Gives the sink an XHE, unless the report gets an error. May throw `Rejected`.
void migrate(const Source& source, Predecessor format, const Sink& sink, Edition edition, const ConvertOptions& options,
             Report& report);

}  // namespace xhe::detail::migrate
