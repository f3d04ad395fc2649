#include "cli/src/summary.h"

#include <fmt/format.h>

#include <utility>
#include <vector>

#include "base/src/json/value.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/network.h"
#include "xhe/src/editions.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/read/markup.h"

namespace xhe::cli {
namespace {

std::string shown(std::string_view text) { return detail::printable(detail::trim(text)); }
std::string shown(const Identifier& id) { return (id.scheme_id ? shown(*id.scheme_id) + "::" : "") + shown(id.value); }
std::string shown(const Code& code) { return shown(code.value); }
std::string shown(const DateTime& time) { return shown(time.value); }
std::string shown(const Text& text) {
  return shown(text.value) + (text.language_id ? " (" + shown(*text.language_id) + ')' : "");
}
std::string shown(const ScopeCriterion& criterion) { return shown(criterion.type) + '=' + shown(criterion.value); }

/// In quotes if there is whitespace around it. Envelopes are routed by a party's exact ID, so that must show.
std::string shown_exactly(std::string_view text) {
  return detail::trim(text) == text ? detail::printable(text) : '"' + detail::printable(text) + '"';
}

std::string shown(const Party& party) {
  return detail::joined(party.ids, ", ", [](const Identifier& id) {
    return (id.scheme_id ? shown_exactly(*id.scheme_id) + "::" : "") + shown_exactly(id.value);
  });
}

/// With the password of a URL such as `https://user:secret@host/` masked.
std::string shown_location(const Identifier& id) {
  std::string url = shown(id);
  const std::size_t slashes = url.find("://");
  if (slashes == std::string::npos) return url;
  const std::size_t at = url.rfind('@', url.find_first_of("/?#", slashes + 3));
  const std::size_t colon = url.find(':', slashes + 3);
  return at != std::string::npos && colon < at ? url.replace(colon + 1, at - colon - 1, "********") : url;
}

std::string shown(const ExternalReference& reference) {
  std::string text = shown_location(reference.id);
  if (reference.available_from) text += ", from " + shown(*reference.available_from);
  if (reference.available_until) text += ", until " + shown(*reference.available_until);
  if (reference.login) text += ", login " + shown(*reference.login);
  return reference.password ? text + ", password ********" : text;
}

std::string shown(const Content& content) {
  const detail::Markup& markup = *content.markup();
  const std::string what = markup.element ? shown('{' + markup.element->ns + '}' + markup.element->local) : "text";
  return fmt::format("{}, {} in the envelope", what, detail::byte_count(markup.bytes.size()));
}

std::string shown(const Extension& extension) {
  if (extension.name) return shown(*extension.name);
  if (extension.id) return shown(*extension.id);
  return extension.uri ? shown(*extension.uri) : "unnamed";
}

class SummaryRows {
 public:
  template <typename T>
  void add(std::string_view label, const T& value) {
    text += fmt::format("{:22}{}\n", label, shown(value));
  }
  template <typename T>
  void add(std::string_view label, const std::optional<T>& value) {
    if (value) add(label, *value);
  }
  template <typename T>
  void add(std::string_view label, const std::vector<T>& values) {
    for (const T& value : values) add(label, value);
  }

  std::string text;
};

void add_payload(SummaryRows& rows, const Payload& payload, const std::vector<std::string>& encrypted_to) {
  rows.add("  ID", payload.id);
  rows.add("  Description", payload.descriptions);
  rows.add("  Document type", payload.document_type);
  rows.add("  Content type", payload.content_type);
  rows.add("  Customization", payload.customization_id);
  rows.add("  Profile", payload.profile_id);
  rows.add("  Profile execution", payload.profile_execution_id);
  rows.add("  Handling service", payload.handling_service_id);
  rows.add("  Validation type", payload.validation_type);
  rows.add("  Validation version", payload.validation_version_id);
  if (payload.encrypted) rows.add("  Encrypted", payload.encryption_method.value_or(Text{"yes"}));
  rows.add("  Encrypted to", encrypted_to);
  rows.add("  Hash", payload.hash);
  rows.add("  Decryption details", payload.decryption_information);
  rows.add("  Decryption key", payload.decryption_key);
  rows.add("  Relevant", payload.relevant_references);
  rows.add("  External", payload.external);
  rows.add("  Content", payload.content);
}

std::string text_at(const detail::Json& object, std::string_view key) {
  const detail::Json* const member = object.find(key);
  return member != nullptr ? member->text : "";
}

/// `CODE/DETAIL: text, at PATH`.
std::string reason_text(const detail::Json& reason) {
  const std::string finer = text_at(reason, "detail");
  const std::string path = text_at(reason, "path");
  return fmt::format("{}{}: {}{}", text_at(reason, "code"), finer.empty() ? "" : '/' + finer,
                     detail::collapsed(text_at(reason, "text")), path.empty() || path == "NA" ? "" : ", at " + path);
}

}  // namespace

std::string response_text(const Report& report) {
  const auto section = report.sections.find("response");
  if (section == report.sections.end()) return "";
  const auto response = detail::parse_json(Source::bytes(section->second), {});
  SummaryRows rows;
  rows.add("Response", text_at(*response, "accepted") == "true" ? "accepted" : "rejected");
  if (const std::string id = text_at(*response, "refers_to"); !id.empty()) rows.add("  To the envelope", id);
  if (const std::string id = text_at(*response, "transport_id"); !id.empty()) rows.add("  To the AS4 message", id);
  if (const detail::Json* reasons = response->find("reasons")) {
    for (const detail::Json& reason : reasons->items) rows.add("  Reason", reason_text(reason));
  }
  return rows.text;
}

void write_summary(const net::Inspection& inspection, Writer& writer) {
  const detail::Document& document = inspection.document.value();
  const Envelope& envelope = inspection.result.envelope.value();
  const std::optional<std::string>& host = inspection.result.host;
  const std::size_t signatures = inspection.result.signatures;
  SummaryRows rows;
  const Header& header = envelope.header;
  rows.add("Envelope", fmt::format("XHE {}, edition {}", shown(envelope.version), detail::name_of(envelope.edition)));
  rows.add("Embedded in", host);
  if (const auto network = recognise_network(envelope)) rows.add("Network", network->name);
  rows.add("ID", header.id);
  rows.add("UUID", header.uuid);
  rows.add("Created", header.created);
  rows.add("From", header.from);
  rows.add("To", header.to);
  rows.add("Customization", envelope.customization_id);
  rows.add("Profile", envelope.profile_id);
  rows.add("Profile execution", envelope.profile_execution_id);
  if (header.scope) {
    rows.add("Scope", header.scope->criteria);
    rows.add("Scope reference", header.scope->references);
  }
  for (const auto* element : detail::extensions_in(document))
    rows.add("Extension", detail::extension_of(document, *element));
  rows.add("Signatures", signatures == 0 ? "none" : fmt::format("{}, not checked: xhe verify does that", signatures));
  for (std::size_t i = 0; i < document.payloads().size(); ++i) {
    writer.write(std::exchange(rows.text, {}));
    rows.text += fmt::format("Payload {}{}\n", i + 1, host && i == 0 ? " (the document around the header)" : "");
    const auto keys = inspection.encrypted_to.find(i);
    add_payload(rows, detail::payload_of(document, i),
                keys != inspection.encrypted_to.end() ? keys->second : std::vector<std::string>());
  }
  writer.write(rows.text + response_text(inspection.result.report));
}

}  // namespace xhe::cli
