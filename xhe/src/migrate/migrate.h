#pragma once

#include <optional>

#include "xhe/rewrite.h"
#include "xhe/src/editions.h"

// From SBDH 1.3 and BDE 1.1 to XHE. docs/migration.md has the mapping.

namespace xhe::detail::migrate {

struct Identified {
  /// Absent unless the document is an SBDH or a BDE, or has an SBDH inside it and no XHE.
  std::optional<Predecessor> format;
  /// The whole input, to be read once in place of the original, which may be a pipe.
  Source source;
  /// Whether the SBDH stands inside the business document, as GS1 has it. `source` may then be read many times.
  bool header_inside = false;
};

/// Reads as far as it must, which is the root's start tag for an envelope. Throws `Rejected` if that much is malformed.
Identified identify(const Source& source, const Limits& limits);

/// Gives the sink an XHE, unless the report gets an error. `input` has a format. May throw `Rejected`.
void migrate(const Identified& input, const Sink& sink, Edition edition, const ConvertOptions& options, Report& report);

/// Whether it is the extension that keeps what XHE had no field for.
bool is_migration_extension(const Extension& extension);

/// Runs `options.change`, if there is one.
void apply_change(const ConvertOptions& options, Envelope& envelope);

/// Adds the findings about the new envelope, each with the option that would mend it.
void add_findings_of_conversion(const Report& result, Report& report);

}  // namespace xhe::detail::migrate
