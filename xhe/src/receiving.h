#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "xhe/src/payload/protection.h"
#include "xhe/unwrap.h"

// The steps that `unwrap` and `decrypt` share.

namespace xhe::detail {

/// An envelope that has been read, validated and verified.
struct Received {
  Document document;
  Envelope envelope;
  /// Absent unless signatures were verified.
  std::optional<DeclarationCoverage> coverage;
  Network::Carriage carriage;
  /// Indexes of the selected payloads.
  std::vector<std::size_t> selected;
};

/// Gives nothing if the report has an error. Throws `UsageError` for a signed envelope that the options neither
/// verify nor expressly leave unverified.
std::optional<Received> receive(const Source& source, const UnwrapOptions& options, Report& report);

/// The indexes that a selection names; never that of the payload that describes a host. Throws `UsageError` if it
/// names none, or several by one ID.
std::vector<std::size_t> select_payloads(const Envelope& envelope, bool embedded, const Selection& selection);

/// Checks a payload's `InstanceHashValue`, if it has one.
void check_stated_hash(const Document& document, std::size_t index, const Body& body,
                       const std::optional<Slice>& plaintext, Report& report);

}  // namespace xhe::detail
