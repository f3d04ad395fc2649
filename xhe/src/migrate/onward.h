#pragma once

#include <cstddef>
#include <string_view>

#include "xhe/envelope.h"
#include "xhe/network.h"
#include "xhe/report.h"

// What becomes of a payload that `convert` takes to a network, whatever envelope it comes from. `network` may be null.

namespace xhe::detail::migrate {

/// Whether XML that travelled as text or base64 is to be an element. An attachment with a type of its own, such as
/// image/svg+xml, stays a file.
bool becomes_element(const Network* network, std::size_t index, std::string_view type);

/// Gives a payload that is XML the network's media type for that, with a note if it replaces another.
void adopt_xml_type(const Network* network, std::size_t index, Payload& payload, Report& report);

/// Whether the network derives the payload's `DocumentTypeCode`, so that the old one must make way. It cannot for
/// content that it does not see.
bool derives_document_type(const Network* network, const Payload& payload);

}  // namespace xhe::detail::migrate
