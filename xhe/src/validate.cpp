#include "xhe/validate.h"

#include "base/src/rejected.h"
#include "base/src/report_sections.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/inspect.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/receiving.h"

namespace xhe {

using detail::collect;
using detail::Document;

Report validate(const Source& source, const CheckOptions& options) {
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    const bool keep_copy = detail::checks_content(options) || options.network != nullptr;
    const Document document = Document::read(source, {options.limits, keep_copy});
    detail::check_everything(document, source.name(), options, report);
    if (detail::policy_of(options.network).signer_is_sender && !document.signatures().empty()) {
      report.notes.emplace_back(
          "the signature was not checked, nor that it is the sender's; verify and unwrap do that");
    }
  });
}

Report verify(const Source& source, const EnvelopeVerifier& verifier, const CheckOptions& options) {
  detail::require_tied_signer(options.network, &verifier);
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    detail::keeping_sections(report, [&] {
      const auto verification = verifier.begin_verification(options.limits);
      const Document document = Document::read(source, {.limits = options.limits, .observer = verification.get()});
      const Header header = detail::header_of(document);
      detail::report_header(document, header, report);
      detail::require_tied_signer(options.network, &verifier, header, report);
      if (detail::check_everything(document, source.name(), options, report)) verification->finish(document, report);
    });
  });
}

Report check_document(const Source& source, const CheckOptions& options) {
  return collect(Report(options.strict, options.limits), [&](Report& report) {
    const detail::Slice bytes = detail::Spool::create()->store(source, options.limits.size);
    detail::check_xml({bytes, {.limits = options.limits}}, true, "", options, report);
  });
}

ReadResult read(const Source& source, const CheckOptions& options) {
  detail::Inspection inspection = detail::inspect(source, options);
  if (inspection.result.envelope) inspection.result.envelope = detail::to_model(inspection.document.value());
  return std::move(inspection.result);
}

}  // namespace xhe
