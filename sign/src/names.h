#pragma once

#include <string_view>

#include "base/src/namespaces.h"
#include "base/src/xml/canonicaliser.h"

// What signing and verifying share.

namespace xhe::sign {

namespace xml = detail::xml;
using detail::kDsig11Namespace;
using detail::kDsigNamespace;
using xml::CanonicalForm;

enum class Side { signing, verifying };

/// In one `KeyInfo`.
inline constexpr std::size_t kMostCertificates = 16;
/// Real ones are a few kilobytes, and OpenSSL takes many times a certificate's size to hold it.
inline constexpr std::size_t kLargestCertificate = std::size_t{256} << 10;
/// In one `InclusiveNamespaces`.
inline constexpr std::size_t kMostListedPrefixes = 1024;

inline constexpr std::string_view kXadesNamespace = "http://uri.etsi.org/01903/v1.3.2#";
/// The `Type` of the reference to XAdES's signed properties.
inline constexpr std::string_view kSignedPropertiesType = "http://uri.etsi.org/01903#SignedProperties";

inline constexpr std::string_view kEnvelopedTransform = "http://www.w3.org/2000/09/xmldsig#enveloped-signature";
inline constexpr std::string_view kXPathTransform = "http://www.w3.org/TR/1999/REC-xpath-19991116";
/// These two are each the name of a transform and the namespace of its parameter.
inline constexpr std::string_view kXPathFilter2 = "http://www.w3.org/2002/06/xmldsig-filter2";
inline constexpr std::string_view kExclusiveC14n = detail::kExclusiveC14nNamespace;

/// For XPath Filter 2.0 to subtract: the signatures of an envelope, and those of a header wherever it stands.
inline constexpr std::string_view kSignaturesOfRoot = "/*/ds:Signature";
inline constexpr std::string_view kSignaturesBesideThis = "here()/ancestor::ds:Signature[1]/../ds:Signature";

inline bool is_signature(const xml::Name& name) { return name.is(kDsigNamespace, "Signature"); }

/// Whether some verifier would take the attribute for an element's identifier.
inline bool is_id(const xml::Name& attribute) {
  return attribute.local == "Id" || attribute.local == "ID" || attribute.local == "id";
}

}  // namespace xhe::sign
