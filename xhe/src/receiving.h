#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "xhe/src/network/attachments.h"
#include "xhe/src/payload/protection.h"
#include "xhe/unwrap.h"

// The steps that `verify`, `unwrap` and `decrypt` share.

namespace xhe::detail {

/// An envelope that has been read, validated and verified.
struct Received {
  Document document;
  /// Without its payloads and extensions.
  Envelope outline;
  /// Absent unless signatures were verified.
  std::optional<DeclarationCoverage> coverage;
  Network::Carriage carriage;
  /// Indexes of the selected payloads.
  std::vector<std::size_t> selected;
  Attachments attachments;
};

/// Told of an envelope as soon as it is read, before any check.
using EnvelopeListener = std::function<void(const Document&, const Header&)>;

/// Gives nothing if the report has an error. Throws `UsageError` for a signed envelope that the options neither
/// verify nor expressly leave unverified.
std::optional<Received> receive(const Source& source, const UnwrapOptions& options, Report& report,
                                const EnvelopeListener& on_read = {});

/// Gives the report its `header`, without passwords, if the document has one.
void report_header(const Document& document, Header header, Report& report);

/// The indexes that a selection names; never that of the payload that describes a host. Throws `UsageError` if it
/// names none, or several by one ID.
std::vector<std::size_t> select_payloads(const Document& document, const Selection& selection);

/// Checks a payload's `InstanceHashValue`, if it has one.
void check_stated_hash(const Document& document, std::size_t index, const Body& body,
                       const std::optional<Slice>& plaintext, Report& report);

}  // namespace xhe::detail
