#include "xhe/src/inspect.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/model/to_json.h"
#include "xhe/src/payload/body.h"
#include "xhe/src/payload/media_type.h"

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

void write_json(const Inspection& inspection, std::string_view file, Writer& writer) {
  write_manifest(inspection.result, inspection.document ? &*inspection.document : nullptr, file, writer);
}

Source plain_content_of(const Payload& payload, const Envelope& envelope, const CheckOptions& options) {
  const Decoding decoding{.carriage = carriage_for(envelope, options), .media_type = media_type_of(payload)};
  return decode_content(payload.content.value().markup(), decoding, *Spool::create()).source();
}

}  // namespace xhe::detail
