#include "xhe/src/migrate/onward.h"

#include <fmt/format.h>

#include <string>

#include "base/src/text.h"
#include "xhe/src/model/from_xml.h"
#include "xhe/src/network/profile.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::detail::migrate {

bool becomes_element(const Network* network, std::size_t index, std::string_view type) {
  const bool has_type_of_its_own = to_lower(type).find("+xml") != std::string::npos;
  return network != nullptr && is_xml_type(type) && (index == 0 || !has_type_of_its_own);
}

void adopt_xml_type(const Network* network, std::size_t index, Payload& payload, Report& report) {
  const std::string& wanted = policy_of(network).xml_content_type;
  if (wanted.empty() || !payload.content_type || payload.content_type->value == wanted) return;
  report.notes.push_back(fmt::format("payload {} gets the type {} in place of {}, as {} wants for XML", index + 1,
                                     wanted, quote(payload.content_type->value), network->name()));
  payload.content_type->value = wanted;
}

bool derives_document_type(const Network* network, const Payload& payload) {
  return policy_of(network).names_document_types && payload.content && !is_encrypted(payload);
}

}  // namespace xhe::detail::migrate
