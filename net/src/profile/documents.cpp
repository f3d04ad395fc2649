#include "net/src/profile/documents.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/root.h"
#include "xhe/src/model/from_xml.h"

namespace xhe::cva::network {
namespace {

using detail::DocumentSettings;
using EqualField = DocumentSettings::Equality::Field;

void report_unknown_type(const detail::NetworkSettings& settings, const detail::Document& document,
                         const Header& header, Report& report) {
  const std::string& code = settings.policy.type_scope;
  const std::vector<std::string_view> given = detail::scope_values(header, code);
  const std::string known = detail::joined(settings.documents, ", or ", [](const DocumentSettings& kind) {
    return fmt::format("\"{}\" for a {}", kind.types.front().id, kind.name);
  });
  const std::string fault =
      given.size() == 1 ? fmt::format("{} is {}, which this network does not carry", code, detail::quote(given[0]))
                        : fmt::format("the business scope has {} criteria of the type {}", given.size(), code);
  const detail::xml::Node* const place = document.root().child(document.ns().aggregate, "Header");
  report.add((place != nullptr ? *place : document.root())
                 .finding(settings.type_rules.unknown, fmt::format("{}; give one, such as {}", fault, known)));
}

/// What the envelope has for its side of an equality, and how a message names that.
struct EnvelopeSide {
  std::string_view name;
  std::vector<std::string_view> values;
};

EnvelopeSide envelope_side(EqualField field, const detail::PlainPayload& payload) {
  EnvelopeSide side;
  const auto add_party = [&](const Party& party) {
    for (const Identifier& id : party.ids) side.values.push_back(detail::trim(id.value));
  };
  switch (field) {
    case EqualField::id:
      side = {"ID", {detail::trim(payload.header.id.value)}};
      break;
    case EqualField::from:
      side.name = "FromParty";
      if (payload.header.from) add_party(*payload.header.from);
      break;
    case EqualField::to:
      side.name = "ToParty";
      std::ranges::for_each(payload.header.to, add_party);
      break;
    case EqualField::handling_service:
      side.name = "HandlingServiceID";
      if (const auto& id = payload.fields.handling_service_id) side.values = {detail::trim(id->value)};
      break;
  }
  return side;
}

void check_equalities(const DocumentSettings& settings, const detail::PlainPayload& payload, Position root,
                      Report& report) {
  const auto found = read_equal_values(settings, payload.content);
  for (std::size_t i = 0; i < found.size(); ++i) {
    const DocumentSettings::Equality& equality = settings.equalities[i];
    const std::optional<detail::FoundValue>& own = found[i];
    const EnvelopeSide side = envelope_side(equality.field, payload);
    if (own && std::ranges::find(side.values, own->value.value) != side.values.end()) continue;
    const std::string path = detail::joined(equality.path, "/", &detail::ElementStep::local);
    const std::string in_envelope =
        side.values.empty() ? fmt::format("the envelope has no {}", side.name)
                            : fmt::format("the envelope's {} is {}", side.name, detail::quote(side.values.front()));
    report.add({equality.rule,
                fmt::format("{}, and the {} has {} in {}; the two must be the same", in_envelope, settings.name,
                            own ? detail::quote(own->value.value) : "no identifier", path),
                own ? own->position : root, fmt::format("/{}/{}", settings.root.local, path), equality.severity});
  }
}

}  // namespace

void check_document_type(const detail::NetworkSettings& settings, const detail::Document& document,
                         bool signature_to_come, Report& report) {
  using Demand = DocumentSettings::Demand;
  if (settings.documents.empty()) return;
  const Header header = detail::header_of(document);
  const DocumentSettings* const kind = settings.document_of_type(settings.type_in(header));
  if (kind == nullptr) return report_unknown_type(settings, document, header, report);
  const DocumentSettings::Type& type = *settings.find_type(settings.type_in(header));
  const detail::NetworkSettings::TypeRules& rules = settings.type_rules;

  if (type.signature == Demand::required && document.signatures().empty() && !signature_to_come) {
    report.add(document.root().finding(
        rules.no_signature,
        fmt::format("the envelope is not signed, and a {} of this type must be; the sender must sign it", kind->name)));
  } else if (type.signature == Demand::forbidden && !document.signatures().empty()) {
    report.add(document.signatures().front()->finding(
        rules.signature,
        fmt::format("the envelope is signed, and a {} of this type travels without a signature; leave it out",
                    kind->name),
        Severity::warning));
  }

  const std::optional<Payload> first =
      document.payloads().empty() ? std::nullopt : std::optional(detail::payload_of(document, 0));
  if (!first || !first->content) {
    return report.add(document.root().finding(
        rules.unknown, fmt::format("the first payload must be the {}, inside the envelope", kind->name)));
  }
  const detail::xml::Node& place = *document.payloads().front();
  if (type.encryption == Demand::required && !detail::is_encrypted(*first)) {
    report.add(place.finding(rules.no_encryption,
                             fmt::format("the payload is not encrypted, and a {} of this type must be; the sender must "
                                         "encrypt it to the recipient's certificate",
                                         kind->name)));
  } else if (type.encryption == Demand::forbidden && detail::is_encrypted(*first)) {
    report.add(place.finding(
        rules.encryption,
        fmt::format("the payload is encrypted, and a {} of this type must not be; send it as it is", kind->name)));
  }
}

void note_fuller_profile(const detail::NetworkSettings& settings, const detail::Document& document, Report& report) {
  if (settings.see_also.empty() || document.payloads().empty()) return;
  const detail::NetworkSettings& fuller =
      *std::ranges::find(detail::built_in_networks(), settings.see_also, &detail::NetworkSettings::name);
  const Payload first = detail::payload_of(document, 0);
  const Header header = detail::header_of(document);
  const DocumentSettings* const of_type = fuller.document_of_type(fuller.type_in(header));
  for (const DocumentSettings& kind : fuller.documents) {
    const std::string code = fmt::format("Q{{{}}}{}", kind.root.ns, kind.root.local);
    const bool has_code = first.document_type && detail::trim(first.document_type->value) == code;
    const bool has_root = first.content && first.content->markup()->is_element(kind.root.ns, kind.root.local);
    if (&kind != of_type && !has_code && !has_root) continue;
    report.notes.push_back(
        fmt::format("the payload is a {}, and {} checks only its envelope; --network {} also checks the {} itself",
                    kind.name, settings.name, fuller.name, kind.name));
    return;
  }
}

void check_business_document(const DocumentSettings& settings, const ContentRules& rules,
                             const detail::PlainPayload& payload, Report& report) {
  const detail::xml::Root root = detail::xml::read_root(payload.content.bytes.source(), payload.content.options);
  const auto refuse = [&](const std::string& rule, std::string message) {
    // What is malformed must be called so, since it gets no response.
    detail::xml::Handler well_formed;
    detail::xml::parse(payload.content.bytes.source(), well_formed, payload.content.options);
    report.error(rule, std::move(message), root.position, "/" + root.local);
  };
  if (settings.most_bytes != 0 && payload.size > settings.most_bytes) {
    return refuse(settings.size_rule,
                  fmt::format("the {} has {} bytes, and may have {} at most; divide it into several", settings.name,
                              payload.size, settings.most_bytes));
  }
  if (root.ns != settings.root.ns || root.local != settings.root.local) {
    return refuse("XSD", fmt::format("the payload is {} in the namespace {}, and its document type is that of a {}, "
                                     "which is <{}> in \"{}\"",
                                     detail::quote(root.local), detail::quote(root.ns), settings.name,
                                     settings.root.local, settings.root.ns));
  }
  if (!rules.check_schemas(payload.content, settings.free_text, report)) return;
  rules.check_schematron(payload.content, report);
  check_equalities(settings, payload, root.position, report);
}

std::vector<std::optional<detail::FoundValue>> read_equal_values(const DocumentSettings& settings,
                                                                 const detail::XmlInput& input) {
  std::vector<detail::ElementPath> paths;
  paths.reserve(settings.equalities.size());
  for (const DocumentSettings::Equality& equality : settings.equalities) paths.push_back(equality.path);
  return detail::read_values(input, paths);
}

}  // namespace xhe::cva::network
