#include "net/src/response/decision.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/text.h"
#include "base/src/words.h"
#include "net/src/response/documents.h"
#include "net/src/response/reasons.h"
#include "xhe/error.h"

namespace xhe::net::response {
namespace {

Decision no_response(std::string_view why) { return {.notes = {fmt::format("no response is due: {}", why)}}; }

/// Errs towards yes, since two members that answer each other's answers never stop.
bool is_itself_a_response(const UnwrapReport& report, const detail::NetworkSettings& network, const Table& table) {
  const bool has_its_root = report.root == fmt::format("{{{}}}{}", kRootNamespace, kRootName);
  if (table.kind == Table::Kind::mlr) {
    // Buyers answer invoices with the same root. That is a business document, and says so in its CustomizationID.
    return report.has_response || names_an_mlr(report.customization_id) ||
           (has_its_root && report.customization_id.empty());
  }
  const auto* const type = network.find_type(report.document_type);
  return has_its_root || (type != nullptr && type->response.empty());
}

/// Both networks compare identifiers without regard to case. A party given without a scheme stands for any.
bool is_addressed_to(const UnwrapReport& report, const Party& party) {
  const auto folded = [](std::string_view text) { return detail::to_lower(detail::trim(text)); };
  const auto same = [&](const Identifier& theirs, const Identifier& ours) {
    return folded(theirs.value) == folded(ours.value) &&
           (!ours.scheme_id || folded(*ours.scheme_id) == folded(theirs.scheme_id.value_or("")));
  };
  return std::ranges::find_first_of(report.recipients, party.ids, same) != report.recipients.end();
}

bool has_unknown_recipient(const UnwrapReport& report, const std::vector<Party>& known) {
  if (known.empty() || report.recipients.empty()) return false;
  return std::ranges::none_of(known, [&](const Party& party) { return is_addressed_to(report, party); });
}

bool can_be_answered(const UnwrapReport& report) {
  return !report.envelope_id.empty() && report.sender && !report.recipients.empty() && !report.federation.empty();
}

}  // namespace

Decision decide(const UnwrapReport& report, const detail::NetworkSettings& network, const Table& table,
                const RespondOptions& options) {
  Decision decision;
  // The caller's reasons come first, so that no flood of findings can push them out.
  std::vector<Reason> reasons;
  reasons.reserve(options.reject.size() + report.faults.size() + 1);
  for (const Reason& given : options.reject) reasons.push_back(own_reason(given, table, decision.notes));

  if (report.is_our_trouble) {
    return no_response(
        "unwrap ended with status 2 or 3, which is not the sender's fault; mend the cause and try again");
  }
  if (report.network != network.name) {
    throw UsageError(
        fmt::format("the report was made under the network {}; give the same --network to unwrap and respond",
                    detail::quote(report.network)));
  }
  if (is_itself_a_response(report, network, table)) return no_response("the envelope is itself a response");

  if (has_unknown_recipient(report, options.recipients)) {
    if (table.unknown_recipient.code.empty()) return no_response(table.unknown_recipient.text);
    reasons.push_back(reason_for({}, table.unknown_recipient, table));
  }
  for (const Fault& fault : report.faults) {
    const Answer* const listed = table.find(fault.rule, fault.part);
    const Answer& answer = listed != nullptr ? *listed : table.other;
    if (answer.code.empty()) return no_response(fmt::format("{} [{}]", answer.text, fit_identifier(fault.rule)));
    reasons.push_back(reason_for(fault, answer, table));
  }

  const bool is_receipt = table.kind == Table::Kind::receipt;
  if (!is_receipt && reasons.empty())
    return no_response("nothing stops delivery, and this network answers only errors");
  if (reasons.empty() && !report.skipped.empty()) {
    throw UsageError(fmt::format("a receipt says that every check was made, and unwrap left out {}; unwrap it in full",
                                 detail::listed(report.skipped, "and")));
  }
  if (is_receipt && !can_be_answered(report)) {
    return no_response("the envelope's ID, parties or federation could not be read, or are too long to repeat");
  }
  bound(reasons, table);
  const bool accepted = reasons.empty();
  decision.response = {accepted, report.envelope_id, std::move(reasons), fit_identifier(options.transport_id)};
  return decision;
}

}  // namespace xhe::net::response
