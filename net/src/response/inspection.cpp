#include "net/src/response/inspection.h"

#include <functional>
#include <utility>

#include "base/src/json/writer.h"
#include "base/src/rejected.h"
#include "crypto/src/encryption/addressees.h"
#include "net/src/response/reading.h"
#include "xhe/src/model/from_xml.h"

namespace xhe::net {
namespace {

void note_response(const Envelope& envelope, const Payload& payload, const CheckOptions& options, Report& report) {
  if (detail::is_encrypted(payload) || !response::may_be_a_response(payload)) return;
  try {
    response::read_into(report, detail::plain_content_of(payload, envelope, options), options.limits);
  } catch (const detail::Rejected&) {
    return;  // Content that cannot be decoded is for `unwrap` to report.
  }
}

std::string addressee_json(const crypto::Addressee& addressee) {
  return detail::JsonObject()
      .string("text", addressee.text)
      .string_unless_empty("subject", addressee.subject)
      .string_unless_empty("issuer", addressee.issuer)
      .string_unless_empty("serial", addressee.serial)
      .string_unless_empty("not_before", addressee.not_before)
      .string_unless_empty("not_after", addressee.not_after)
      .string_unless_empty("fingerprint", addressee.fingerprint)
      .string_unless_empty("key_id", addressee.key_id)
      .json();
}

void note_addressees(const detail::Document& document, Inspection& inspection) {
  crypto::AddresseeReader reader(document.limits());
  std::vector<std::string> payloads;
  for (std::size_t i = 0; i < document.payloads().size(); ++i) {
    const Payload payload = detail::payload_of(document, i);
    if (!payload.content || !detail::is_encrypted(payload)) continue;
    crypto::Addressees found = reader.read(payload);
    payloads.push_back(detail::JsonObject()
                           .number("position", i + 1)
                           .string_unless_empty("technology", found.technology)
                           .raw("recipients", detail::json_array(found.list, addressee_json))
                           .boolean("complete", found.is_complete)
                           .json());
    std::vector<std::string>& lines = inspection.encrypted_to[i];
    for (crypto::Addressee& addressee : found.list) lines.push_back(std::move(addressee.text));
    if (lines.empty()) {
      lines.emplace_back("not known");
    } else if (!found.is_complete) {
      lines.emplace_back("perhaps others, which could not be read");
    }
  }
  if (payloads.empty()) return;
  inspection.result.report.sections["encrypted_to"] = detail::json_array(payloads, std::identity());
}

}  // namespace

Inspection inspect(const Source& source, const CheckOptions& options) {
  Inspection inspection{detail::inspect(source, options)};
  ReadResult& result = inspection.result;
  if (!result.envelope || !inspection.document || inspection.document->payloads().empty()) return inspection;
  note_response(*result.envelope, detail::payload_of(*inspection.document, 0), options, result.report);
  note_addressees(*inspection.document, inspection);
  return inspection;
}

}  // namespace xhe::net
