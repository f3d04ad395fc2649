#include "net/src/response/inspection.h"

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "net/src/response/reading.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"

namespace xhe::net {
namespace {

void note_response(const Envelope& envelope, const Payload& payload, const CheckOptions& options, Report& report) {
  if (detail::is_encrypted(payload) || !response::may_be_a_response(payload)) return;
  const auto spool = detail::Spool::create();
  try {
    const detail::Decoding decoding{.carriage = detail::carriage_for(envelope, options),
                                    .media_type = detail::media_type_of(payload)};
    const detail::Body body = detail::decode_content(payload.content.value().markup(), decoding, *spool);
    response::read_into(report, body.xml ? body.xml->element_source() : body.bytes.source(), options.limits);
  } catch (const detail::Rejected&) {
    return;  // Content that cannot be decoded is for `unwrap` to report.
  }
}

}  // namespace

Inspection inspect(const Source& source, const CheckOptions& options) {
  Inspection inspection{detail::inspect(source, options)};
  ReadResult& result = inspection.result;
  if (!result.envelope || !inspection.document || inspection.document->payloads().empty()) return inspection;
  note_response(*result.envelope, detail::payload_of(*inspection.document, 0), options, result.report);
  return inspection;
}

}  // namespace xhe::net
