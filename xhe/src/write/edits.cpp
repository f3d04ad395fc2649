#include "xhe/src/write/edits.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/write/legacy.h"
#include "xhe/src/write/result_limits.h"

namespace xhe::detail {

void Edits::remove(const xml::Node& element) {
  constexpr std::uint64_t kLongestIndent = 256;
  const std::string before =
      text_.part(element.begin - std::min(element.begin, kLongestIndent), element.begin).string();
  replace(element.begin - (before.size() - before.find_last_not_of(" \t\r\n") - 1), element.end, Slice());
}

std::vector<const Edits::Edit*> Edits::in_order() const {
  std::vector<const Edit*> ordered;
  ordered.reserve(edits_.size());
  for (const Edit& edit : edits_) ordered.push_back(&edit);
  std::ranges::stable_sort(ordered, {}, [](const Edit* edit) { return std::pair(edit->begin, edit->end); });
  return ordered;
}

void Edits::write(Writer& writer) const {
  std::uint64_t copied = 0;
  for (const Edit* edit : in_order()) {
    text_.part(copied, edit->begin).copy_to(writer);
    edit->bytes.copy_to(writer);
    copied = edit->end;
  }
  text_.part(copied, text_.size()).copy_to(writer);
}

std::optional<Slice> Edits::apply_to_stored(const xml::Encoding& encoding) const {
  const Slice& stored = encoding.original;
  const Slice result = apply();
  // The encoding may be the one after these edits already.
  if (decodes_to(stored, encoding.name, result)) return stored;
  const auto spool = Spool::create();
  StoredOffsets offsets(encoding, text_);
  std::uint64_t copied = 0;
  for (const Edit* edit : in_order()) {
    const std::uint64_t begin = std::max(copied, offsets.of(edit->begin));
    stored.part(copied, begin).copy_to(*spool);
    write_encoded(edit->bytes, encoding.name, *spool);
    copied = std::max(begin, offsets.of(edit->end));
  }
  stored.part(copied, stored.size()).copy_to(*spool);
  if (!decodes_to(spool->since(0), encoding.name, result)) return std::nullopt;
  return spool->since(0);
}

xml::Encoding Edits::encoding_after(xml::Encoding encoding) const {
  if (!encoding.is_legacy()) return encoding;
  const std::optional<Slice> stored = apply_to_stored(encoding);
  if (!stored) {
    throw Rejected("XML",
                   fmt::format("in the document's encoding, {}, this change cannot be written without changing other "
                               "bytes; save the document in UTF-8",
                               encoding.name),
                   {1, 1});
  }
  encoding.original = *stored;
  return encoding;
}

void Edits::write(const xml::Encoding& encoding, Writer& writer) const {
  writer.write(encoding.mark);
  if (encoding.is_utf8()) return write(writer);
  if (encoding.is_legacy()) return encoding_after(encoding).original.copy_to(writer);
  xml::Transcoder transcoder("UTF-8", encoding.name, writer);
  write(transcoder);
  transcoder.finish();
}

std::uint64_t Edits::size() const {
  std::uint64_t total = text_.size();
  for (const Edit& edit : edits_) total = total + edit.bytes.size() - (edit.end - edit.begin);
  return total;
}

Slice Edits::apply() const {
  const auto spool = Spool::create();
  write(*spool);
  return spool->since(0);
}

xml::Encoding Edits::settle_encoding(const xml::Prolog& prolog, Report& report) {
  xml::Encoding encoding = prolog.encoding;
  if (!encoding.is_legacy()) return encoding;
  const bool adds_only_ascii = std::ranges::all_of(edits_, is_ascii, &Edit::bytes);
  if (const std::optional<Slice> stored = adds_only_ascii ? apply_to_stored(encoding) : std::nullopt) {
    encoding.original = *stored;
    return encoding;
  }
  replace(0, prolog.declaration_end, R"(<?xml version="1.0" encoding="UTF-8"?>)");
  report.notes.push_back(
      fmt::format("the result is in UTF-8, since {} may not hold the new content", prolog.encoding.name));
  return {};
}

void save(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs) {
  edits.write(encoding, outputs.add(sink));
  outputs.commit();
}

void save_if_conformant(const Edits& edits, const xml::Encoding& encoding, const Sink& sink, Outputs& outputs,
                        const Limits& limits, Report& report) {
  const Slice text = edits.apply();
  const auto check = [&](Report& found) { check_structure(Document::read(text, {limits}), {.limits = limits}, found); };
  add_findings_of_result(collect(Report(false, limits), check), false, report);
  if (report.errors() == 0) save(edits, encoding, sink, outputs);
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
  const std::string signature = signing.finish(document, report);
  edits.insert(document.root().content_end, signature);
  refuse_result_past_limits(document, edits, signature.size());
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
