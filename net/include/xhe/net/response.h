#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/envelope.h"
#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/network.h"
#include "xhe/report.h"
#include "xhe/services.h"

// Answering an envelope as its network demands. docs/responses.md has the rules.

namespace xhe::net {

/// Why an envelope was rejected.
struct Reason {
  /// One of the network's codes, such as `BV`.
  std::string code{};
  /// A finer code, such as `duplicate`. May be empty.
  std::string detail{};
  std::string text{};
  /// Where the fault is. A receipt says `NA` for no place, and a Message Level Response has no paths.
  std::string path{};
  bool operator==(const Reason&) const = default;
};

/// A reason from `CODE:TEXT` or `CODE/DETAIL:TEXT`. Throws `UsageError` if a part is missing.
Reason reason(std::string_view text);

/// What Sweden's receipt or DBNAlliance's Message Level Response says.
struct Response {
  bool accepted = false;
  /// The ID of the envelope that it answers. Empty if its writer could not read that envelope.
  std::string refers_to{};
  std::vector<Reason> reasons{};
  /// The ID of the AS4 message that carried that envelope. Only a Message Level Response has it.
  std::string transport_id{};
  bool operator==(const Response&) const = default;
};

/// What a payload says, if it is a well-formed receipt with one verdict, or a Message Level Response.
std::optional<Response> read_response(const Source& document, const Limits& limits = {});

/// As `UnwrapOptions::observer`, adds `response` to the report of an envelope whose first payload is one.
class ResponseReader final : public PayloadObserver {
 public:
  void observe(const Envelope& envelope, std::size_t position, const Source& content, const Limits& limits,
               Report& report) const override;
};

/// The signer must outlive the call.
struct RespondOptions {
  /// Reasons of the caller's own. They go to the sender unencrypted, so they must not quote the payload.
  std::vector<Reason> reject{};
  /// The parties that the caller receives for. If there are any, an envelope to another has an unknown recipient.
  std::vector<Party> recipients{};
  /// Used only where the network wants the response signed.
  const EnvelopeSigner* signer = nullptr;
  /// For a Message Level Response: the caller's access point, the sender's, and the ID of the AS4 message.
  std::optional<Party> from{};
  std::optional<Party> to{};
  std::string transport_id{};
  /// `in_memory_size` bounds the report, not counting the content of payloads.
  Limits limits{};
};

struct RespondResult {
  /// Valid when the decision is made, whichever it is. Its JSON has `due`, and `response` if that is true.
  Report report{};
  /// What was written. Absent if no response is due; a note in the report then says why.
  std::optional<Response> response{};
};

/// Decides whether a response is due, and if so writes its envelope. `report` is the JSON of the report that `unwrap`
/// gave under the same profile, as from `Source::bytes(to_json(report, name))`. Any thread may call it.
/// Throws `UsageError` for any other report, an unknown code, a missing option, or a profile without responses.
RespondResult respond(const Source& report, const Network& network, const Sink& sink,
                      const RespondOptions& options = {});

}  // namespace xhe::net
