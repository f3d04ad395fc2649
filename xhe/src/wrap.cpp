#include "xhe/src/wrap.h"

#include "base/src/io/outputs.h"
#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"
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

/// Reads what was written as a receiver would, which is also the one reading that the signature needs.
std::optional<detail::Edits> check_and_sign(const detail::Slice& text, const WrapOptions& options, Report& report) {
  const auto signing = options.signer != nullptr ? options.signer->begin_signing(options.check.limits) : nullptr;
  const auto document = detail::Document::read(text, {.limits = options.check.limits, .observer = signing.get()});
  // The network has judged the payloads before they were encrypted, and judges the envelope once it is signed.
  CheckOptions check = options.check;
  check.network = nullptr;
  if (detail::check_structure(document, signing ? check : options.check, report)) {
    detail::check_plain_payloads(document, "", check, report);
  }
  if (report.errors() != 0) return std::nullopt;
  return signing ? detail::signed_text(document, *signing, options.check.network, report) : detail::Edits(text);
}

}  // namespace

Report wrap(const Envelope& envelope, const Sink& sink, const WrapOptions& options) {
  return detail::wrap_in_context(envelope, sink, options, {});
}

Report detail::wrap_in_context(const Envelope& envelope, const Sink& sink, const WrapOptions& options,
                               const WrapContext& context) {
  detail::Outputs outputs(input_files(envelope, options));
  outputs.check(sink);
  return detail::collect(Report(options.check.strict, options.check.limits), [&](Report& report) {
    for (const Finding& warning : context.warnings) report.add(warning);
    report.notes = context.notes;
    const auto composed = detail::Composer(envelope, options, context, report).compose();
    if (!composed) return;
    std::optional<detail::Edits> text;
    const auto finish = [&](Report& found) { text = check_and_sign(composed->utf8, options, found); };
    detail::add_findings_of_result(detail::collect(Report(false, options.check.limits), finish), true, report);
    if (text && report.errors() == 0) detail::save(*text, composed->encoding, sink, outputs);
  });
}

}  // namespace xhe
