#include "xhe/src/receiving.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/payload/hash.h"

namespace xhe::detail {

std::optional<Received> receive(const Source& source, const UnwrapOptions& options, Report& report) {
  if (options.verifier != nullptr && options.insecure_skip_verification) {
    throw UsageError("--trust and --no-verify contradict each other; give one");
  }
  const auto verification =
      options.verifier != nullptr ? options.verifier->begin_verification(options.check.limits) : nullptr;
  Document document = Document::read(source, {.limits = options.check.limits, .observer = verification.get()});
  if (!options.insecure_skip_validation) check_structure(document, options.check, report);
  if (report.errors() != 0) return std::nullopt;

  std::optional<DeclarationCoverage> coverage;
  if (verification) {
    coverage = verification->finish(document, report);
  } else if (!document.signatures().empty() && !options.insecure_skip_verification) {
    throw UsageError(
        "the envelope is signed; give --trust with the signer's certificate or its CA, or --no-verify to "
        "go on without checking the signature");
  }
  if (report.errors() != 0) return std::nullopt;

  Envelope envelope = to_model(document);
  const Network::Carriage carriage = carriage_for(envelope, options.check);
  std::vector<std::size_t> selected = select_payloads(envelope, document.embedded(), options.select);
  return Received{std::move(document), std::move(envelope), std::move(coverage), carriage, std::move(selected)};
}

std::vector<std::size_t> select_payloads(const Envelope& envelope, bool embedded, const Selection& selection) {
  if (selection.position && selection.id) throw UsageError("give --payload or --payload-id, not both");
  std::vector<std::size_t> indexes;
  for (std::size_t i = 0; i < envelope.payloads.size(); ++i) {
    const std::optional<Identifier>& id = envelope.payloads[i].id;
    if (selection.position && *selection.position != i + 1) continue;
    if (selection.id && (!id || trim(id->value) != trim(*selection.id))) continue;
    indexes.push_back(i);
  }
  if (selection.position && indexes.empty()) {
    throw UsageError(fmt::format("there is no payload {}; the envelope has {}, counted from 1", *selection.position,
                                 counted(envelope.payloads.size(), "payload")));
  }
  if (selection.id && indexes.size() != 1) {
    throw UsageError(
        fmt::format("the envelope has {} with the ID {}; xhe inspect lists them, and --payload takes a position",
                    counted(indexes.size(), "payload"), quote(*selection.id)));
  }
  if (embedded && !indexes.empty() && indexes.front() == 0 && !envelope.payloads.front().content) {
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
