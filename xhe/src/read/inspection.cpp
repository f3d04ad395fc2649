#include "xhe/src/read/inspection.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"

namespace xhe::detail {

Inspection inspect(const Source& source, const CheckOptions& options) {
  Inspection inspection;
  ReadResult& result = inspection.result;
  result.report = collect(Report(options.strict, options.limits), [&](Report& report) {
    const Document& document = inspection.document.emplace(Document::read(source, {options.limits}));
    result.signatures = document.signatures().size();
    for (const auto* node = document.root().parent; node != nullptr; node = node->parent) {
      result.host = fmt::format("{{{}}}{}", node->name.ns, node->name.local);
    }
    if (check_everything(document, source.name(), options, report)) result.envelope = outline_of(document);
  });
  return inspection;
}

}  // namespace xhe::detail
