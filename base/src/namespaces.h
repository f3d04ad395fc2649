#pragma once

#include <string_view>

// The namespaces of the W3C's vocabularies.

namespace xhe::detail {

inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view kXsdNamespace = "http://www.w3.org/2001/XMLSchema";
inline constexpr std::string_view kXsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";
inline constexpr std::string_view kDsigNamespace = "http://www.w3.org/2000/09/xmldsig#";
inline constexpr std::string_view kXencNamespace = "http://www.w3.org/2001/04/xmlenc#";

}  // namespace xhe::detail
