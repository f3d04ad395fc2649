#include "xhe/src/check/payloads_apart.h"

#include <algorithm>

#include "xhe/src/payload/media_type.h"
#include "xhe/src/payload/protection.h"

namespace xhe::detail {

bool has_payloads_checked_apart(const Document& document) {
  return std::ranges::any_of(to_model(document).payloads, [](const Payload& payload) {
    if (!payload.content) return false;
    return is_encrypted(payload) || (!payload.content->markup()->element && is_xml_type(media_type_of(payload)));
  });
}

}  // namespace xhe::detail
