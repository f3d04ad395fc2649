#include "xhe/src/write/edits.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/src/check/passes.h"

namespace xhe::detail {
namespace {

bool is_ascii(const Slice& bytes) {
  bool ascii = true;
  FunctionWriter check([&](std::string_view piece) {
    ascii = ascii && std::ranges::all_of(piece, [](char c) { return (c & 0x80) == 0; });
  });
  bytes.copy_to(check);
  return ascii;
}

}  // namespace

void Edits::remove(const xml::Node& element) {
  constexpr std::uint64_t kLongestIndent = 256;
  const std::string before =
      text_.part(element.begin - std::min(element.begin, kLongestIndent), element.begin).string();
  replace(element.begin - (before.size() - before.find_last_not_of(" \t\r\n") - 1), element.end, Slice());
}

void Edits::write(Writer& writer) const {
  std::vector<const Edit*> ordered;
  ordered.reserve(edits_.size());
  for (const Edit& edit : edits_) ordered.push_back(&edit);
  std::ranges::stable_sort(ordered, {}, [](const Edit* edit) { return std::pair(edit->begin, edit->end); });
  std::uint64_t copied = 0;
  for (const Edit* edit : ordered) {
    text_.part(copied, edit->begin).copy_to(writer);
    edit->bytes.copy_to(writer);
    copied = edit->end;
  }
  text_.part(copied, text_.size()).copy_to(writer);
}

Slice Edits::apply() const {
  const auto spool = Spool::create();
  write(*spool);
  return spool->since(0);
}

xml::Encoding Edits::settle_encoding(const xml::Prolog& prolog, Report& report) {
  if (prolog.encoding.name.starts_with("UTF-") || std::ranges::all_of(edits_, is_ascii, &Edit::bytes))
    return prolog.encoding;
  replace(0, prolog.declaration_end, R"(<?xml version="1.0" encoding="UTF-8"?>)");
  report.notes.push_back(
      fmt::format("the result is in UTF-8, since {} may not hold the new content", prolog.encoding.name));
  return {};
}

void save(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs) {
  Writer& output = outputs.add(sink);
  output.write(encoding.mark);
  if (encoding.is_utf8()) {
    edits.write(output);
  } else {
    xml::Transcoder transcoder("UTF-8", encoding.name, output);
    edits.write(transcoder);
    transcoder.finish();
  }
  outputs.commit();
}

void save_if_conformant(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs,
                        const Limits& limits, Report& report) {
  const Slice text = edits.apply();
  const auto check = [&](Report& found) { check_structure(Document::read(text, {limits}), {.limits = limits}, found); };
  add_findings_of_result(collect(Report(false, limits), check), false, report);
  if (report.errors() == 0) save(Edits(text), encoding, sink, outputs);
}

void drop_signatures(const Document& document, std::string_view change, Edits& edits, Report& report) {
  if (document.signatures().empty()) return;
  for (const xml::Node* signature : document.signatures()) edits.remove(*signature);
  report.notes.push_back(fmt::format("dropped {}, which {} breaks; keep the original if you need it as evidence",
                                     counted(document.signatures().size(), "signature"), change));
}

Edits signed_text(const Document& document, Signing& signing, const Network* network, Report& report) {
  Edits edits(document.text());
  if (document.signatures().size() >= document.limits().signatures) {
    throw Rejected(document.root().finding(
        "LIMIT", fmt::format("the envelope already has the limit of {} signatures", document.limits().signatures)));
  }
  edits.insert(document.root().content_end, signing.finish(document, report));
  if (network != nullptr) network->check(Document::read(edits.apply(), {document.limits()}), report);
  return edits;
}

void add_findings_of_result(const Report& result, bool with_warnings, Report& report) {
  for (Finding finding : result.findings()) {
    if (finding.severity == Severity::warning && !with_warnings) continue;
    if (finding.file.empty()) finding.position = {};
    report.add(std::move(finding));
  }
  report.notes.insert(report.notes.end(), result.notes.begin(), result.notes.end());
}

}  // namespace xhe::detail
