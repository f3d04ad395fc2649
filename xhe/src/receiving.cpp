#include "xhe/src/receiving.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/model/to_json.h"
#include "xhe/src/payload/hash.h"

namespace xhe::detail {
namespace {

bool selects(const Selection& selection, const Document& document, std::size_t index) {
  if (index >= document.payloads().size() || (selection.position && *selection.position != index + 1)) return false;
  if (!selection.id) return true;
  const xml::Node* const id = document.payloads()[index]->child(document.ns().basic, "ID");
  return id != nullptr && trim(id->text) == trim(*selection.id);
}

}  // namespace

std::optional<Received> receive(const Source& source, const UnwrapOptions& options, Report& report,
                                const EnvelopeListener& on_read) {
  if (options.verifier != nullptr && options.insecure_skip_verification) {
    throw UsageError("--trust and --no-verify contradict each other; give one");
  }
  const auto verification =
      options.verifier != nullptr ? options.verifier->begin_verification(options.check.limits) : nullptr;
  Document document = Document::read(source, {.limits = options.check.limits, .observer = verification.get()});
  Envelope outline = outline_of(document);
  if (on_read) on_read(document, outline.header);

  // Whoever asks for one payload gets it or an error, even if it is an attachment.
  const bool chooses = options.select.position || options.select.id;
  Attachments attachments(spares_attachments(options.check) && (!chooses || selects(options.select, document, 0)));
  if (!options.insecure_skip_validation) check_structure(document, options.check, attachments, report);
  if (report.errors() != 0) return std::nullopt;

  std::optional<DeclarationCoverage> coverage;
  if (verification) {
    coverage = verification->finish(document, report);
  } else if (!document.signatures().empty() && !options.insecure_skip_verification) {
    throw UsageError(
        "the envelope is signed; give --trust with the signer's certificate or its CA, or, on the command line, "
        "--no-verify to go on without checking the signature");
  }
  if (report.errors() != 0) return std::nullopt;

  const Network::Carriage carriage = carriage_for(outline, options.check);
  std::vector<std::size_t> selected = select_payloads(document, options.select);
  return Received{std::move(document), std::move(outline),    std::move(coverage), carriage,
                  std::move(selected), std::move(attachments)};
}

void report_header(const Document& document, Header header, Report& report) {
  if (document.root().child(document.ns().aggregate, "Header") == nullptr) return;
  if (header.scope) {
    for (ExternalReference& reference : header.scope->references) reference.password.reset();
  }
  report.sections["header"] = header_json(header);
}

std::vector<std::size_t> select_payloads(const Document& document, const Selection& selection) {
  if (selection.position && selection.id) throw UsageError("give --payload or --payload-id, not both");
  const std::vector<const xml::Node*>& payloads = document.payloads();
  std::vector<std::size_t> indexes;
  for (std::size_t i = 0; i < payloads.size(); ++i) {
    if (selects(selection, document, i)) indexes.push_back(i);
  }
  if (selection.position && indexes.empty()) {
    throw UsageError(fmt::format("there is no payload {}; the envelope has {}, counted from 1", *selection.position,
                                 counted(payloads.size(), "payload")));
  }
  if (selection.id && indexes.size() != 1) {
    throw UsageError(
        fmt::format("the envelope has {} with the ID {}; xhe inspect lists them, and --payload takes a position",
                    counted(indexes.size(), "payload"), quote(*selection.id)));
  }
  if (document.embedded() && !indexes.empty() && indexes.front() == 0 && !document.payload_content(*payloads.front())) {
    if (selection.position || selection.id) {
      throw UsageError("that payload describes the document around the header, which you already have");
    }
    indexes.erase(indexes.begin());
  }
  return indexes;
}

void check_stated_hash(const Document& document, std::size_t index, const Body& body,
                       const std::optional<Slice>& plaintext, Report& report) {
  const xml::Node* const stated = document.payloads()[index]->child(document.ns().basic, "InstanceHashValue");
  if (stated == nullptr) return;
  if (const auto fault = check_hash(stated->text, body, plaintext)) {
    report.add(stated->finding(fault->rule, fault->message, fault->severity));
  }
}

}  // namespace xhe::detail
