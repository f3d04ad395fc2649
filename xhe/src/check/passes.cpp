#include "xhe/src/check/passes.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/root.h"
#include "xhe/src/check/conformance.h"
#include "xhe/src/check/instance_rules.h"
#include "xhe/src/check/payload_warnings.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"
#include "xhe/src/schema/schema_pass.h"

namespace xhe::detail {
namespace {

/// XHE 5.6: content is validated laxly, so only what the schemas are for.
bool check_content_schemas(const Document& document, const Schemas& schemas, Report& report) {
  bool good = true;
  bool any_covered = false;
  std::optional<Finding> uncovered;
  for (const auto& [node, content] : document.contents()) {
    const auto& element = content->element;
    if (!element || element->ns == kXencNamespace || report.full()) continue;
    if (covers(schemas, element->ns)) {
      any_covered = true;
      good = check_content_schema(*content, node->path(), schemas, document.limits(), report) && good;
    } else if (!uncovered && node->name.local == "PayloadContent") {
      uncovered = {"PAYLOAD-SCHEMA",
                   fmt::format("none of the schemas given is for the namespace {}, so <{}> is not checked",
                               quote(element->ns), element->qualified),
                   element->position, node->path() + '/' + element->local, Severity::warning};
    }
  }
  if (uncovered && !any_covered) report.add(*uncovered);
  return good;
}

/// XML that travels as base64 or escaped text is checked like any other, or that form would be a way round the checks.
void check_encoded_payloads(const Document& document, const std::string& name, const CheckOptions& options,
                            Report& report) {
  const Envelope envelope = to_model(document);
  const Network::Carriage carriage = carriage_for(envelope, options);
  for (std::size_t i = 0; i < envelope.payloads.size() && !report.full(); ++i) {
    const Payload& payload = envelope.payloads[i];
    const std::string_view type = media_type_of(payload);
    if (!payload.content || payload.content->markup()->element || is_encrypted(payload) || !is_xml_type(type)) continue;
    const auto spool = Spool::create();
    try {
      const Body body = decode_content(payload.content->markup(), {.carriage = carriage, .media_type = type}, *spool);
      check_body(body, type, payload_label(name, i), options, report);
    } catch (const Rejected& rejected) {
      report.add(at_payload(rejected.finding, document, i));
    }
  }
}

}  // namespace

bool check_structure(const Document& document, const CheckOptions& options, Report& report) {
  const bool schema_valid = check_envelope_schema(document, report);
  check_conformance_clauses(document, report);
  check_instance_rules(document, report);
  warn_about_payloads(document, report);
  if (schema_valid && options.network != nullptr) options.network->check(document, report);
  return schema_valid;
}

void check_inline_content(const Document& document, const CheckOptions& options, Report& report) {
  if (options.schemas != nullptr && !check_content_schemas(document, *options.schemas, report)) return;
  for (const ValueChecker* checker : options.values) checker->check_envelope(document, report);
}

void check_xml(const XmlInput& input, bool must_be_covered, const std::string& label, const CheckOptions& options,
               Report& report) {
  const Report own = collect(Report(false, options.limits), [&](Report& found) {
    if (options.schemas != nullptr || options.values.empty()) {
      // Nothing else may read the document to its end, and what is malformed should be said so first.
      xml::Handler well_formed;
      xml::parse(input.bytes.source(), well_formed, input.options);
      const bool applies =
          options.schemas != nullptr &&
          (must_be_covered || covers(*options.schemas, xml::read_root(input.bytes.source(), input.options).ns));
      if (applies && !check_document_schema(input, *options.schemas, found)) return;
    }
    for (const ValueChecker* checker : options.values) checker->check_document(input, found);
  });
  for (Finding finding : own.findings()) {
    if (finding.file.empty()) finding.file = label;
    report.add(std::move(finding));
  }
  report.notes.insert(report.notes.end(), own.notes.begin(), own.notes.end());
}

void check_body(const Body& body, std::string_view media_type, const std::string& label, const CheckOptions& options,
                Report& report) {
  if (!checks_content(options)) return;
  Slice bytes = body.bytes;
  if (body.xml) {
    const auto spool = Spool::create();
    body.write_file(*spool);
    bytes = spool->since(0);
  } else if (!is_xml_type(media_type)) {
    return;
  }
  check_xml({bytes, {.limits = options.limits}, /*is_payload=*/true}, false, label, options, report);
}

bool check_everything(const Document& document, const std::string& name, const CheckOptions& options, Report& report) {
  if (!check_structure(document, options, report)) return false;
  if (checks_content(options)) {
    check_inline_content(document, options, report);
    check_encoded_payloads(document, name, options, report);
  }
  return true;
}

Network::Carriage carriage_for(const Envelope& envelope, const CheckOptions& options) {
  if (options.network != nullptr) return options.network->carriage();
  return recognise_network(envelope).value_or(KnownNetwork{}).carriage;
}

std::string payload_label(const std::string& source_name, std::size_t index) {
  return fmt::format("{}#payload-{}", source_name, index + 1);
}

Finding at_payload(Finding finding, const Document& document, std::size_t index) {
  const xml::Node& payload = *document.payloads()[index];
  const xml::Node* const content = payload.child(document.ns().aggregate, "PayloadContent");
  const xml::Node& place = content != nullptr ? *content : payload;
  if (finding.position.line == 0) finding.position = place.position;
  if (finding.path.empty()) finding.path = place.path();
  return finding;
}

}  // namespace xhe::detail
