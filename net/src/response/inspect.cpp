#include "xhe/net/inspect.h"

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "net/src/response/reading.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"

namespace xhe::net {
namespace {

std::optional<Response> response_in(const Envelope& envelope, const CheckOptions& options, Report& report) {
  if (envelope.payloads.empty()) return std::nullopt;
  const Payload& payload = envelope.payloads.front();
  if (detail::is_encrypted(payload) || !response::may_be_a_response(payload)) return std::nullopt;
  const auto spool = detail::Spool::create();
  try {
    const detail::Decoding decoding{.carriage = detail::carriage_for(envelope, options),
                                    .media_type = detail::media_type_of(payload)};
    const detail::Body body = detail::decode_content(payload.content.value().markup(), decoding, *spool);
    return response::read_into(report, body.xml ? body.xml->element_source() : body.bytes.source(), options.limits);
  } catch (const detail::Rejected&) {
    return std::nullopt;  // Content that cannot be decoded is for `unwrap` to report.
  }
}

}  // namespace

Inspection inspect(const Source& source, const CheckOptions& options) {
  Inspection inspection{.read = read(source, options)};
  if (!inspection.read.envelope) return inspection;
  const Envelope& envelope = *inspection.read.envelope;
  inspection.response = response_in(envelope, options, inspection.read.report);
  inspection.encrypted_to.resize(envelope.payloads.size());
  return inspection;
}

}  // namespace xhe::net
