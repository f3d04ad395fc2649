#include "xhe/src/services.h"

#include <cstddef>

#include "xhe/src/model/from_xml.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::detail {

bool has_payloads_checked_apart(const Document& document) {
  // One at a time, since the model of all takes some kilobytes for each.
  for (std::size_t i = 0; i < document.payloads().size(); ++i) {
    const Payload payload = payload_of(document, i);
    if (!payload.content) continue;
    if (is_encrypted(payload) || (!payload.content->markup()->element && is_xml_type(media_type_of(payload)))) {
      return true;
    }
  }
  return false;
}

}  // namespace xhe::detail
