#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/network.h"
#include "xhe/report.h"
#include "xhe/schemas.h"
#include "xhe/services.h"

namespace xhe {

/// What is checked beyond XHE's schemas and conformance clauses. The objects pointed to must outlive the call.
struct CheckOptions {
  /// Schemas for payloads and extensions.
  const Schemas* schemas = nullptr;
  /// The second pass.
  std::vector<const ValueChecker*> values{};
  const Network* network = nullptr;
  /// Makes warnings errors.
  bool strict = false;
  Limits limits{};
};

/// Checks an envelope, or the header embedded in a document: schema, conformance clauses, then values.
/// Signatures are not verified.
Report validate(const Source& source, const CheckOptions& options = {});

/// Validates, then checks every signature. An envelope with no signature is not valid. Whenever the envelope could be
/// read, `Report::sections` has its `header`.
Report verify(const Source& source, const EnvelopeVerifier& verifier, const CheckOptions& options = {});

/// The schema pass (with `options.schemas`) and the second pass on any XML document.
Report check_document(const Source& source, const CheckOptions& options);

struct ReadResult {
  Report report{};
  /// Absent if the document is malformed or fails the schema. Content stays readable for as long as a copy of its
  /// handle lives: it comes from a private copy of the input.
  std::optional<Envelope> envelope{};
  /// The name of the host's root, as `{namespace}name`, if the header is embedded.
  std::optional<std::string> host{};
  /// How many signatures the envelope has. They are not verified.
  std::size_t signatures = 0;
};

/// Validates, and gives the envelope as a value. Use `unwrap` to get at payloads.
ReadResult read(const Source& source, const CheckOptions& options = {});

}  // namespace xhe
