#pragma once

#include <string_view>

// The namespaces of the vocabularies that more than one library reads or writes.

namespace xhe::detail {

inline constexpr std::string_view kXmlNamespace = "http://www.w3.org/XML/1998/namespace";
inline constexpr std::string_view kXsdNamespace = "http://www.w3.org/2001/XMLSchema";
inline constexpr std::string_view kXsiNamespace = "http://www.w3.org/2001/XMLSchema-instance";
inline constexpr std::string_view kDsigNamespace = "http://www.w3.org/2000/09/xmldsig#";
inline constexpr std::string_view kDsig11Namespace = "http://www.w3.org/2009/xmldsig11#";
inline constexpr std::string_view kExclusiveC14nNamespace = "http://www.w3.org/2001/10/xml-exc-c14n#";
inline constexpr std::string_view kXencNamespace = "http://www.w3.org/2001/04/xmlenc#";
inline constexpr std::string_view kSchematronNamespace = "http://purl.oclc.org/dsdl/schematron";
inline constexpr std::string_view kCvaNamespace = "http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/";

}  // namespace xhe::detail
