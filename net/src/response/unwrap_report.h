#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "net/src/response/table.h"
#include "xhe/envelope.h"
#include "xhe/limits.h"

namespace xhe::net::response {

/// The most bytes of an identifier that a response repeats.
inline constexpr std::size_t kLongestIdentifier = 1024;

/// An error of the report. Its message is left behind, since messages quote values.
struct Fault {
  std::string rule{};
  Part part = Part::envelope;
  /// In a payload, from that payload's root.
  std::string path{};
  /// The payload that `line` counts in, from 1; 0 for the envelope.
  std::uint64_t lines_of_payload = 0;
  std::uint64_t line = 0;
};

/// What a response needs of the JSON report of `unwrap`. An identifier is trimmed, and is empty if it is absent, longer
/// than `kLongestIdentifier`, or not fit for XML.
struct UnwrapReport {
  /// Whether the status was 2 or 3. If so, the rest may be missing.
  bool is_our_trouble = false;
  std::string network{};
  /// The steps that `unwrap` was told to leave out.
  std::vector<std::string> skipped{};
  std::vector<Fault> faults{};

  std::string envelope_id{};
  std::optional<Identifier> sender{};
  /// The identifiers of every `ToParty`.
  std::vector<Identifier> recipients{};
  /// The scope criteria `DOCUMENTID` and `FEDERATIONID`.
  std::string document_type{};
  std::string federation{};

  // Of the first payload.
  std::string handling_service_id{};
  std::string customization_id{};
  /// As `{namespace}name`.
  std::string root{};
  std::string document_id{};
  /// Whether `unwrap` read it as a response.
  bool has_response = false;
};

/// Ignores members that it does not know, and does not hold `content_base64`. Throws `UsageError` for anything but one
/// report of `unwrap` under a network.
UnwrapReport read_unwrap_report(const Source& source, const Limits& limits);

/// `text` trimmed, if a response can repeat it; otherwise empty.
std::string fit_identifier(std::string_view text);

}  // namespace xhe::net::response
