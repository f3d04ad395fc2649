#include "xhe/src/network/received_section.h"

#include <fmt/format.h>

#include "base/src/json/writer.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/root.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/network/profile.h"
#include "xhe/src/payload/protection.h"

namespace xhe::detail {

ReceivedSection::ReceivedSection(const UnwrapOptions& options, Report& report)
    : check_(options.check), report_(report) {
  if (options.insecure_skip_validation) skipped_.emplace_back("validation");
  if (options.insecure_skip_verification) skipped_.emplace_back("verification");
  write();
}

void ReceivedSection::note_envelope(const Document& document) {
  if (check_.network == nullptr || document.payloads().empty()) return;
  const Payload first = payload_of(document, 0);
  has_payload_ = true;
  if (first.handling_service_id) handling_service_ = trim(first.handling_service_id->value);
  if (first.customization_id) customization_ = trim(first.customization_id->value);
  if (first.content && first.content->markup()->element && !is_encrypted(first)) {
    note_content({first.content->markup()});
  }
  write();
}

void ReceivedSection::note_content(const Body& body) {
  if (check_.network == nullptr || !root_.empty()) return;
  const XmlInput input = as_document(body, check_.limits);
  try {
    const xml::Root root = xml::read_root(input.bytes.source(), input.options);
    root_ = fmt::format("{{{}}}{}", root.ns, root.local);
    const auto ids = read_values(input, {policy_of(check_.network).document_id});
    if (const auto& id = ids.front()) document_id_ = id->value.value;
  } catch (const Rejected&) {
    // What is not XML has no ID. Whether it had to be XML is for the checks to say.
    document_id_.clear();
  }
  write();
}

void ReceivedSection::note_skipped(std::string_view step) {
  skipped_.push_back(step);
  write();
}

void ReceivedSection::write() {
  if (check_.network == nullptr) return;
  JsonObject section;
  section.string("network", check_.network->name()).raw("skipped", json_array(skipped_, json_string));
  if (has_payload_) {
    section.raw("payload", JsonObject()
                               .string_unless_empty("handling_service_id", handling_service_)
                               .string_unless_empty("customization_id", customization_)
                               .string_unless_empty("root", root_)
                               .string_unless_empty("document_id", document_id_)
                               .json());
  }
  report_.sections["received"] = section.json();
}

}  // namespace xhe::detail
