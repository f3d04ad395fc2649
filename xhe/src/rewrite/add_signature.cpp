#include "base/src/rejected.h"
#include "xhe/rewrite.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/write/edits.h"

namespace xhe {

Report add_signature(const Source& source, const Sink& sink, const EnvelopeSigner& signer,
                     const CheckOptions& options) {
  detail::Outputs outputs({source.path()});
  outputs.check(sink);
  return detail::collect(Report(options.strict, options.limits), [&](Report& report) {
    const auto signing = signer.begin_signing(options.limits);
    const auto document = detail::Document::read(source, {.limits = options.limits, .observer = signing.get()});
    // The network's rules include the signature's algorithms, so they wait for it.
    CheckOptions before_signing = options;
    before_signing.network = nullptr;
    if (detail::check_everything(document, source.name(), before_signing, report)) {
      detail::check_network_payloads(document, source.name(), options, report);
    }
    if (report.errors() != 0) return;
    const detail::Edits edits = detail::signed_text(document, *signing, options.network, report);
    if (report.errors() == 0) detail::save(edits, document.prolog().encoding, sink, outputs);
  });
}

}  // namespace xhe
