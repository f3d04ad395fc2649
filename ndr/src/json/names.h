#pragma once

#include <array>
#include <string_view>

// The keys that the JSON form of a document has besides the names of its elements and attributes.

namespace xhe::ndr {

/// FRG22: the namespaces of the document, the aggregates, the basic components and the extension point. The second
/// and third are also the suffixes that tell an ASBIE from a BBIE of the same name (NAM21).
inline constexpr std::string_view kDocumentKey = "_D";
inline constexpr std::string_view kAggregateKey = "_A";
inline constexpr std::string_view kBasicKey = "_B";
inline constexpr std::string_view kExtensionKey = "_E";
inline constexpr std::array kNamespaceKeys = {kDocumentKey, kAggregateKey, kBasicKey, kExtensionKey};

/// CCT22: the content of a BBIE.
inline constexpr std::string_view kContentKey = "_";

/// Our own, for foreign content: its XML as written, and the namespace declarations that it inherits.
inline constexpr std::string_view kMarkupKey = "_xml";
inline constexpr std::string_view kScopeKey = "_ns";

}  // namespace xhe::ndr
