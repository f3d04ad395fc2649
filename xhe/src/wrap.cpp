#include "xhe/src/wrap.h"

#include "base/src/io/outputs.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/network/profile.h"
#include "xhe/src/payload/head_start.h"
#include "xhe/src/write/composer.h"
#include "xhe/src/write/edits.h"

namespace xhe {
namespace {

std::vector<std::filesystem::path> input_files(const Envelope& envelope, const WrapOptions& options) {
  std::vector<std::filesystem::path> files;
  if (options.embed) files.push_back(options.embed->host.path());
  for (const Payload& payload : envelope.payloads) {
    if (payload.content) files.push_back(payload.content->source().path());
  }
  return files;
}

/// Reads what was written as a receiver would, which is also the one reading that the signature needs. The payloads
/// that were left out are known from their own parse, and only their sum is new: the envelope's size, and the names
/// that a receiver's parser must hold at once. Its tables at most double past what is in them, so under half of what it
/// may hold they are sure to fit; otherwise all is read again.
detail::Document read_back(const detail::Composer::Result& composed, const detail::Edits& whole,
                           detail::DocumentOptions options) {
  if (whole.size() > options.limits.size) detail::reject_size(options.limits.size);
  options.left_out = &composed.left_out;
  detail::Document header = detail::Document::read(composed.utf8, options);
  const std::size_t parser_memory = header.prolog().parser_memory + composed.parser_memory;
  if (composed.left_out.empty() || parser_memory < detail::xml::kMemoryForNames / 2) return header;
  options.left_out = nullptr;
  return detail::Document::read(whole.apply(), options);
}

std::optional<detail::Edits> check_and_sign(const detail::Composer::Result& composed, const WrapOptions& options,
                                            Report& report) {
  detail::Edits whole(composed.utf8);
  for (const auto& [offset, content] : composed.left_out) whole.replace(offset, offset, content->bytes);
  const auto signing = options.signer != nullptr ? options.signer->begin_signing(options.check.limits) : nullptr;
  const auto document = read_back(composed, whole, {.limits = options.check.limits, .observer = signing.get()});
  // The network has judged the payloads before they were encrypted, and judges the envelope once it is signed.
  CheckOptions check = options.check;
  check.network = nullptr;
  if (detail::check_structure(document, signing ? check : options.check, report)) {
    detail::check_plain_payloads(document, "", check, report);
  }
  if (report.errors() != 0) return std::nullopt;
  return signing ? detail::signed_text(document, *signing, options.check.network, report) : whole;
}

/// A hash and the checks on content rely on a payload having passed the parser's limits, so they wait for its parse.
bool can_start_ahead(const Envelope& envelope, const WrapOptions& options) {
  return envelope.payloads.size() == 1 && !options.embed && !options.hash && !envelope.payloads.front().hash &&
         !detail::checks_content(options.check) && !detail::policy_of(options.check.network).checks_payloads;
}

/// Releases nothing if the head start has misled it.
Report attempt_wrap(const Envelope& envelope, const Sink& sink, const WrapOptions& options,
                    const detail::WrapContext& context, detail::HeadStart* head_start) {
  detail::Outputs outputs(input_files(envelope, options));
  outputs.check(sink);
  return detail::collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    for (const Finding& warning : context.warnings) report.add(warning);
    report.notes = context.notes;
    const auto composed = detail::Composer(envelope, options, context, head_start, report).compose();
    if (!composed) return;
    std::optional<detail::Edits> text;
    const auto finish = [&](Report& found) { text = check_and_sign(*composed, options, found); };
    detail::add_findings_of_result(detail::collect(Report(false, options.check.limits), finish), true, report);
    if (!text || report.errors() != 0) return;
    text->write(composed->encoding, outputs.add(sink));
    if (head_start == nullptr || !head_start->misled()) outputs.commit();
  });
}

}  // namespace

Report wrap(const Envelope& envelope, const Sink& sink, const WrapOptions& options) {
  return detail::wrap_in_context(envelope, sink, options, {});
}

Report detail::wrap_in_context(const Envelope& envelope, const Sink& sink, const WrapOptions& options,
                               const WrapContext& context) {
  if (!can_start_ahead(envelope, options)) return attempt_wrap(envelope, sink, options, context, nullptr);
  HeadStart head_start;
  try {
    Report report = attempt_wrap(envelope, sink, options, context, &head_start);
    if (!head_start.misled()) return report;
  } catch (...) {
    if (!head_start.misled()) throw;
  }
  head_start.stop_guessing();
  return attempt_wrap(envelope, sink, options, context, &head_start);
}

}  // namespace xhe
