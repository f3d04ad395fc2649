#pragma once

#include <optional>
#include <vector>

#include "net/src/profile/content_rules.h"
#include "net/src/profile/settings.h"

// The rules that come with a document type: how it travels, and what its envelope and its payload must agree on.

namespace xhe::cva::network {

/// That the envelope names one of the network's document types, and is signed and encrypted as that type demands.
void check_document_type(const detail::NetworkSettings& settings, const detail::Document& document,
                         bool signature_to_come, Report& report);

/// Notes that the profile which the settings refer to knows the envelope's document, if it does.
void note_fuller_profile(const detail::NetworkSettings& settings, const detail::Document& document, Report& report);

/// The size, the root, the schemas, the Schematron rules and the equalities.
void check_business_document(const detail::DocumentSettings& settings, const ContentRules& rules,
                             const detail::PlainPayload& payload, Report& report);

/// The document's side of each equality.
std::vector<std::optional<detail::FoundValue>> read_equal_values(const detail::DocumentSettings& settings,
                                                                 const detail::XmlInput& input);

}  // namespace xhe::cva::network
