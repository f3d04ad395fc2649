#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/text.h"
#include "base/src/words.h"
#include "net/src/response/decision.h"
#include "net/src/response/documents.h"
#include "net/src/response/reading.h"
#include "xhe/error.h"
#include "xhe/net/response.h"
#include "xhe/wrap.h"

namespace xhe::net {
namespace response {
namespace {

/// A response before its network has filled in what the profile fixes.
struct Unsent {
  Envelope envelope{};
  bool is_signed = false;
};

Header header_between(const Identifier& from, const Identifier& to) {
  return {.id = {new_uuid()}, .created = DateTime::now(), .from = Party{{from}}, .to = {Party{{to}}}};
}

/// A receipt travels by the transport model of its message. For a document type that the profile does not know, that
/// is the model of its first.
std::string receipt_type_for(const std::string& message_type, const detail::NetworkSettings& network) {
  if (const auto* const type = network.find_type(message_type)) return type->response;
  for (const detail::DocumentSettings& document : network.documents) {
    if (const std::string& type = document.types.front().response; !type.empty()) return type;
  }
  throw Error(fmt::format("the network {} has receipts, but no document type with a \"response\"", network.name));
}

Unsent enveloped_receipt(const Response& response, const UnwrapReport& original,
                         const detail::NetworkSettings& network) {
  const auto in_the_network = [&](const Identifier& id) {
    return network.party_scheme.empty() ? id : Identifier{id.value, network.party_scheme};
  };
  const std::string type_id = receipt_type_for(original.document_type, network);
  const auto* const type = network.find_type(type_id);
  Unsent receipt{.is_signed = type == nullptr || type->signature != detail::DocumentSettings::Demand::forbidden};
  Header& header = receipt.envelope.header;
  header = header_between(in_the_network(original.recipients.front()), in_the_network(original.sender.value()));
  header.scope = {.criteria = {{{"DOCUMENTID"}, {type_id}}, {{"FEDERATIONID"}, {original.federation}}}};
  Payload& payload = receipt.envelope.payloads.emplace_back();
  payload.content.emplace(Source::bytes(receipt_xml(response, header)));
  if (!original.handling_service_id.empty()) payload.handling_service_id = Identifier{original.handling_service_id};
  return receipt;
}

std::optional<Identifier> access_point(const std::optional<Party>& party) {
  if (!party || party->ids.size() != 1) return std::nullopt;
  const Identifier& given = party->ids.front();
  Identifier id{fit_identifier(given.value), fit_identifier(given.scheme_id.value_or(""))};
  if (id.value.empty() || id.scheme_id == "") return std::nullopt;
  return id;
}

Unsent enveloped_mlr(const Response& response, const UnwrapReport& original, const RespondOptions& options) {
  const std::optional<Identifier> from = access_point(options.from);
  const std::optional<Identifier> to = access_point(options.to);
  std::vector<std::string> missing;
  if (!from) missing.emplace_back("--from SCHEME::ID (your access point)");
  if (!to) missing.emplace_back("--to SCHEME::ID (the sender's access point)");
  if (response.transport_id.empty()) {
    missing.push_back(fmt::format("--transport-id ID (of the AS4 message, in at most {} bytes)", kLongestIdentifier));
  }
  if (!from || !to || !missing.empty()) {
    throw UsageError("a Message Level Response is due, and needs " + detail::listed(missing, "and"));
  }
  Unsent mlr;
  mlr.envelope.header = header_between(*from, *to);
  Payload& payload = mlr.envelope.payloads.emplace_back();
  payload.content.emplace(
      Source::bytes(mlr_xml(response, mlr.envelope.header, {original.sender, original.document_id})));
  payload.customization_id = Identifier{std::string(kMlrCustomization), "bdx-docid-qns"};
  return mlr;
}

Report send(const Unsent& unsent, const Network& network, const Sink& sink, const EnvelopeSigner* signer) {
  if (unsent.is_signed && signer == nullptr) {
    throw UsageError("a receipt is due, and must be signed; give --sign-key and --sign-cert");
  }
  Report report =
      wrap(unsent.envelope, sink, {.check = {.network = &network}, .signer = unsent.is_signed ? signer : nullptr});
  // Nothing of the sender's can break a rule here, so it is the caller's key or options that the profile refuses.
  const auto error = std::ranges::find(report.findings(), Severity::error, &Finding::severity);
  if (error != report.findings().end() && !report.failed()) {
    throw UsageError(fmt::format("the response would break the network's rules: {} [{}]", error->message, error->rule));
  }
  if (signer != nullptr && !unsent.is_signed) report.notes.emplace_back("this response travels unsigned, as it must");
  return report;
}

}  // namespace
}  // namespace response

RespondResult respond(const Source& report, const Network& network, const Sink& sink, const RespondOptions& options) {
  const detail::NetworkSettings* const settings = detail::settings_of(&network);
  if (settings == nullptr || !settings->responses) {
    throw UsageError(
        fmt::format("the network {} has no responses; unwrap and respond with sweden-sdk-message or "
                    "dbnalliance, or give your profile a responses.json",
                    network.name()));
  }
  const response::Table table = response::read_table(*settings->responses);
  const bool is_receipt = table.kind == response::Table::Kind::receipt;
  if (is_receipt && (options.from || options.to || !options.transport_id.empty())) {
    throw UsageError("a receipt goes back to the envelope's sender; leave out --from, --to and --transport-id");
  }
  const response::UnwrapReport original = response::read_unwrap_report(report, options.limits);
  response::Decision decision = response::decide(original, *settings, table, options);

  RespondResult result;
  if (const std::optional<Response>& due = decision.response) {
    const response::Unsent unsent = is_receipt ? response::enveloped_receipt(*due, original, *settings)
                                               : response::enveloped_mlr(*due, original, options);
    result.report = response::send(unsent, network, sink, options.signer);
    result.report.sections["response"] = response::json_of(*due);
  } else {
    result.report.finish();
  }
  result.report.sections["due"] = decision.response ? "true" : "false";
  result.report.notes.insert(result.report.notes.end(), decision.notes.begin(), decision.notes.end());
  if (result.report.valid()) result.response = std::move(decision.response);
  return result;
}

}  // namespace xhe::net
