#include "xhe/validate.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"

namespace xhe {

using detail::collect;
using detail::Document;

Report validate(const Source& source, const CheckOptions& options) {
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    const bool keep_copy = detail::checks_content(options) || options.network != nullptr;
    detail::check_everything(Document::read(source, {options.limits, keep_copy}), source.name(), options, report);
  });
}

Report verify(const Source& source, const EnvelopeVerifier& verifier, const CheckOptions& options) {
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    const auto verification = verifier.begin_verification(options.limits);
    const Document document = Document::read(source, {.limits = options.limits, .observer = verification.get()});
    if (detail::check_everything(document, source.name(), options, report)) verification->finish(document, report);
  });
}

Report check_document(const Source& source, const CheckOptions& options) {
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    const detail::Slice bytes = detail::Spool::create()->store(source, options.limits.size);
    detail::check_xml({bytes, {.limits = options.limits}}, true, "", options, report);
  });
}

ReadResult read(const Source& source, const CheckOptions& options) {
  ReadResult result;
  result.report = collect(Report(options.strict, options.limits), [&](Report& report) {
    const Document document = Document::read(source, {options.limits});
    result.signatures = document.signatures().size();
    for (const auto* node = document.root().parent; node != nullptr; node = node->parent) {
      result.host = fmt::format("{{{}}}{}", node->name.ns, node->name.local);
    }
    if (detail::check_everything(document, source.name(), options, report))
      result.envelope = detail::to_model(document);
  });
  return result;
}

}  // namespace xhe
