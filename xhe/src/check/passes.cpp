#include "xhe/src/check/passes.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/root.h"
#include "xhe/src/check/conformance.h"
#include "xhe/src/check/instance_rules.h"
#include "xhe/src/check/payload_warnings.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/declared_encoding.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"
#include "xhe/src/schema/schema_pass.h"
#include "xhe/src/services.h"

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
  if (!uncovered && !any_covered && !report.full() && !has_payloads_checked_apart(document)) {
    report.notes.emplace_back("no payload is XML, by its form or its media type, so the schemas given checked nothing");
  }
  return good;
}

/// Literal text is UTF-8 whatever its XML declaration says, and is checked as the characters that the sender wrote.
Body as_its_characters(Body body) {
  if (body.form != ContentForm::text) return body;
  if (const auto mended = declare_as_utf8(body.bytes, *Spool::create())) body.bytes = mended->bytes;
  return body;
}

/// The operator's checks on a payload that had to be decoded or decrypted, if it is XML.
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

/// XML that travels as base64 or escaped text is checked like any other, or that form would be a way round the checks.
/// Returns how many payloads are encrypted.
std::size_t check_each_plain_payload(const Document& document, const std::string& name, const CheckOptions& options,
                                     Attachments& attachments, Report& report) {
  const Envelope outline = outline_of(document);
  const Network::Carriage carriage = carriage_for(outline, options);
  const bool by_network = policy_of(options.network).checks_payloads;
  std::size_t encrypted = 0;
  for (std::size_t i = 0; i < document.payloads().size() && !report.full(); ++i) {
    const auto content = document.payload_content(*document.payloads()[i]);
    if (!content) continue;
    if (is_encrypted(document, i)) {
      ++encrypted;
      continue;
    }
    if (content->element && !by_network) continue;
    const Payload payload = payload_of(document, i);
    const std::string_view type = media_type_of(payload);
    // A network may demand that the first payload is XML, whatever its media type claims.
    if (!content->element && !is_xml_type(type) && !(by_network && i == 0)) continue;
    attachments.check_one(document, i, report, [&](Report& found) {
      const auto spool = Spool::create();
      const Body body = content->element ? Body{content}
                                         : decode_content(content, {.carriage = carriage, .media_type = type}, *spool);
      check_opened({document, outline.header, payload, i, body}, name, options, found);
    });
  }
  return encrypted;
}

}  // namespace

bool check_structure(const Document& document, const CheckOptions& options, Report& report) {
  Attachments none_spared;
  return check_structure(document, options, none_spared, report);
}

bool check_structure(const Document& document, const CheckOptions& options, Attachments& attachments, Report& report) {
  const bool schema_valid = check_envelope_schema(document, report);
  check_conformance_clauses(document, report);
  check_instance_rules(document, report);
  warn_about_payloads(document, report);
  if (schema_valid && options.network != nullptr) {
    const auto by_network = [&](Report& found) { options.network->check(document, found); };
    attachments.check_all(document, report, by_network, &policy_of(options.network).attachment_rules);
  }
  return schema_valid;
}

void check_inline_content(const Document& document, const CheckOptions& options, Attachments& attachments,
                          Report& report) {
  if (options.schemas != nullptr) {
    const std::size_t errors = report.errors();
    bool good = true;
    attachments.check_all(document, report,
                          [&](Report& found) { good = check_content_schemas(document, *options.schemas, found); });
    // Where only attachments that are spared failed, the first payload still needs its second pass.
    if (!good && report.errors() != errors) return;
  }
  attachments.check_all(document, report, [&](Report& found) {
    for (const ValueChecker* checker : options.values) checker->check_envelope(document, found);
  });
}

void check_opened(const OpenedPayload& payload, const std::string& source_name, const CheckOptions& options,
                  Report& report) {
  if (!checks_content(options) && !policy_of(options.network).checks_payloads) return;
  const Body body = as_its_characters(payload.body);
  const std::string_view type = media_type_of(payload.fields);
  const bool is_inline = body.xml && !payload.was_encrypted;
  const std::string label = is_inline ? "" : payload_label(source_name, payload.index);
  if (policy_of(options.network).checks_payloads) {
    XmlInput content = as_document(body, options.limits);
    // As a file, a decrypted element has the XML declaration on the line before it.
    if (body.xml && payload.was_encrypted) ++content.options.origin.line;
    const std::uint64_t size = content.bytes.size();
    const std::string path = is_inline ? at_payload({}, payload.document, payload.index).path : "";
    check_by_network(
        {payload.header, payload.fields, payload.index, std::move(content), body.xml || is_xml_type(type), size}, label,
        path, options, report);
  }
  if (!is_inline) check_body(body, type, label, options, report);
}

void check_by_network(const PlainPayload& payload, const std::string& label, const std::string& path,
                      const CheckOptions& options, Report& report) {
  const PayloadRules* const rules = options.network == nullptr ? nullptr : options.network->payload_rules();
  if (rules == nullptr) return;
  const Report own =
      collect(Report(false, options.limits), [&](Report& found) { rules->check_payload(payload, found); });
  for (Finding finding : own.findings()) {
    if (finding.file.empty()) {
      finding.file = label;
      finding.path.insert(0, path);
    }
    report.add(std::move(finding));
  }
  add_new_notes(own, report);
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
      if (options.schemas != nullptr && !applies) {
        // It names no namespace, since a stranger could then make a note of each of many payloads.
        found.notes.emplace_back("an XML payload was not checked against the schemas given: none is for its namespace");
      }
      if (applies && !check_document_schema(input, *options.schemas, found)) return;
    }
    for (const ValueChecker* checker : options.values) checker->check_document(input, found);
  });
  for (Finding finding : own.findings()) {
    if (finding.file.empty()) finding.file = label;
    report.add(std::move(finding));
  }
  add_new_notes(own, report);
}

std::size_t check_plain_payloads(const Document& document, const std::string& name, const CheckOptions& options,
                                 Report& report) {
  if (!checks_content(options) && !policy_of(options.network).checks_payloads) return 0;
  Attachments attachments(spares_attachments(options));
  check_inline_content(document, options, attachments, report);
  return check_each_plain_payload(document, name, options, attachments, report);
}

void check_network_payloads(const Document& document, const std::string& name, const CheckOptions& options,
                            Report& report) {
  if (!policy_of(options.network).checks_payloads) return;
  const CheckOptions by_network{.network = options.network, .limits = options.limits};
  Attachments none_spared;
  note_unchecked_ciphertext(check_each_plain_payload(document, name, by_network, none_spared, report), by_network,
                            report);
}

void note_unchecked_ciphertext(std::size_t count, const CheckOptions& options, Report& report) {
  const bool by_network = policy_of(options.network).checks_payloads;
  if (count == 0 || (!by_network && !checks_content(options))) return;
  report.notes.push_back(fmt::format(
      "the content of {} was not checked{}; unwrap with --decrypt-key checks it", counted(count, "encrypted payload"),
      by_network ? " against the network's schemas and rules, nor compared with the envelope" : ""));
}

bool check_everything(const Document& document, const std::string& name, const CheckOptions& options, Report& report) {
  if (!check_structure(document, options, report)) return false;
  note_unchecked_ciphertext(check_plain_payloads(document, name, options, report), options, report);
  return true;
}

void add_new_notes(const Report& from, Report& report) {
  for (const std::string& note : from.notes) {
    if (std::ranges::find(report.notes, note) == report.notes.end()) report.notes.push_back(note);
  }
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
