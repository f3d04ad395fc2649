#include "sign/src/signing/compose.h"

#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "sign/src/canonical_element.h"
#include "sign/src/signature_value.h"
#include "xhe/values.h"

namespace xhe::sign {
namespace {

/// The signature must be ASCII to fit any encoding, and a prefix need not be.
std::string prefix_list(const std::set<std::string>& prefixes) {
  std::string list;
  for (std::string_view prefix : prefixes) {
    if (!list.empty()) list += ' ';
    if (prefix.empty()) list += "#default";
    while (!prefix.empty()) {
      const auto c = static_cast<std::uint32_t>(detail::take_character(prefix));
      const bool plain = c > '\'' && c < 0x7F && c != '<';
      list += plain ? std::string(1, static_cast<char>(c)) : fmt::format("&#x{:X};", c);
    }
  }
  return list;
}

std::string canonicalisation_transform(const CanonicalForm& form) {
  const std::string parameter = form.prefixes.empty()
                                    ? ""
                                    : fmt::format(R"(<ec:InclusiveNamespaces xmlns:ec="{}" PrefixList="{}"/>)",
                                                  kExclusiveC14n, prefix_list(form.prefixes));
  return fmt::format(R"(<ds:Transform Algorithm="{}">{}</ds:Transform>)", uri_of(form), parameter);
}

/// Under the inclusive forms, `SignedInfo` inherits `xml:` attributes from a host, and verifiers disagree on how:
/// the JDK takes the outermost of two. The exclusive form inherits none.
CanonicalForm form_for_own_parts(const detail::Document& document, const CanonicalForm& chosen) {
  for (const xml::Node* node = &document.root(); node != nullptr; node = node->parent) {
    for (const xml::Attribute& attribute : node->attributes) {
      if (attribute.name.ns == detail::kXmlNamespace) return {.exclusive = true};
    }
  }
  return {.exclusive = chosen.exclusive, .version_1_1 = chosen.version_1_1};
}

class Composer {
 public:
  Composer(const Signatory& signatory, const detail::Document& document, const Recipe& recipe)
      : signatory_(signatory), document_(document), recipe_(recipe) {}

  [[nodiscard]] std::string signature(std::string_view digest) const {
    const bool xades = signatory_.options.xades;
    const std::string properties = xades ? signed_properties() : "";
    const std::string signed_info =
        fmt::format(R"(<ds:SignedInfo><ds:CanonicalizationMethod Algorithm="{}"/><ds:SignatureMethod Algorithm="{}"/>)"
                    "{}{}</ds:SignedInfo>",
                    uri_of(own_form_), signatory_.method->uri, envelope_reference(digest),
                    xades ? properties_reference(properties) : "");
    const std::string value = make_signature_value(*signatory_.method, crypto::Internals::private_key(signatory_.key),
                                                   canonical(signed_info, {}));
    return fmt::format(
        R"(<ds:Signature xmlns:ds="{}"{}>{}<ds:SignatureValue>{}</ds:SignatureValue>{}{}</ds:Signature>)",
        kDsigNamespace, id_attribute("signature"), signed_info, detail::to_base64(value), key_info(),
        xades ? qualifying_object(properties) : "");
  }

 private:
  [[nodiscard]] std::string id(std::string_view part) const { return fmt::format("{}-{}", part, uuid_); }

  /// Only XAdES needs Ids.
  [[nodiscard]] std::string id_attribute(std::string_view part) const {
    return signatory_.options.xades ? fmt::format(R"( Id="{}")", id(part)) : "";
  }

  /// The canonical form that `element` will have inside the signature, which declares `more` around it.
  [[nodiscard]] std::string canonical(const std::string& element, std::vector<xml::Binding> more) const {
    more.push_back({"ds", std::string(kDsigNamespace)});
    const xml::Node around{.declarations = std::move(more), .parent = &document_.root()};
    const xml::Node place{.name = {.local = "Signature"}, .parent = &around};
    return canonical_element(Source::bytes(element), place, own_form_, {});
  }

  [[nodiscard]] std::string stated_digest(std::string_view digest) const {
    return fmt::format(R"(<ds:DigestMethod Algorithm="{}"/><ds:DigestValue>{}</ds:DigestValue>)", recipe_.method->uri,
                       detail::to_base64(digest));
  }

  [[nodiscard]] std::string digest_of(std::string_view bytes) const {
    return stated_digest(crypto::digest(recipe_.method->openssl(), bytes));
  }

  /// XHE 3.1: a final signature leaves out only itself, and any other leaves out its siblings too.
  [[nodiscard]] std::string omitting_transform() const {
    if (signatory_.options.final) return fmt::format(R"(<ds:Transform Algorithm="{}"/>)", kEnvelopedTransform);
    return fmt::format(
        R"(<ds:Transform Algorithm="{0}"><f:XPath xmlns:f="{0}" Filter="subtract">{1}</f:XPath></ds:Transform>)",
        kXPathFilter2, document_.embedded() ? kSignaturesBesideThis : kSignaturesOfRoot);
  }

  [[nodiscard]] std::string envelope_reference(std::string_view digest) const {
    // Canonical XML 1.0 is implied, and a network may ask for the enveloped-signature transform alone.
    const bool implied = recipe_.form == CanonicalForm{};
    return fmt::format(R"(<ds:Reference{} URI=""><ds:Transforms>{}{}</ds:Transforms>{}</ds:Reference>)",
                       id_attribute("reference"), omitting_transform(),
                       implied ? "" : canonicalisation_transform(recipe_.form), stated_digest(digest));
  }

  [[nodiscard]] std::string key_info() const {
    std::string certificates;
    for (const crypto::Certificate& certificate : signatory_.chain) {
      certificates += fmt::format("<ds:X509Certificate>{}</ds:X509Certificate>", detail::to_base64(certificate.der()));
    }
    return fmt::format("<ds:KeyInfo><ds:X509Data>{}</ds:X509Data></ds:KeyInfo>", certificates);
  }

  /// What baseline B requires (ETSI EN 319 132-1, 6.3).
  [[nodiscard]] std::string signed_properties() const {
    return fmt::format(
        R"(<xades:SignedProperties{}><xades:SignedSignatureProperties><xades:SigningTime>{}</xades:SigningTime>)"
        "<xades:SigningCertificateV2><xades:Cert><xades:CertDigest>{}</xades:CertDigest></xades:Cert>"
        "</xades:SigningCertificateV2></xades:SignedSignatureProperties><xades:SignedDataObjectProperties>"
        R"(<xades:DataObjectFormat ObjectReference="#{}"><xades:MimeType>application/xml</xades:MimeType>)"
        "</xades:DataObjectFormat></xades:SignedDataObjectProperties></xades:SignedProperties>",
        id_attribute("properties"), crypto::to_text(signatory_.options.signing_time.value_or(crypto::now())),
        digest_of(signatory_.chain.front().der()), id("reference"));
  }

  [[nodiscard]] std::string properties_reference(const std::string& properties) const {
    return fmt::format(R"(<ds:Reference Type="{}" URI="#{}"><ds:Transforms>{}</ds:Transforms>{}</ds:Reference>)",
                       kSignedPropertiesType, id("properties"), canonicalisation_transform(own_form_),
                       digest_of(canonical(properties, {{"xades", std::string(kXadesNamespace)}})));
  }

  [[nodiscard]] std::string qualifying_object(const std::string& properties) const {
    return fmt::format(R"(<ds:Object><xades:QualifyingProperties xmlns:xades="{}" Target="#{}">{})"
                       "</xades:QualifyingProperties></ds:Object>",
                       kXadesNamespace, id("signature"), properties);
  }

  const Signatory& signatory_;
  const detail::Document& document_;
  const Recipe& recipe_;
  const CanonicalForm own_form_ = form_for_own_parts(document_, recipe_.form);
  /// Random, so that no Id in a payload or in another signature can clash.
  const std::string uuid_ = signatory_.options.xades ? new_uuid() : "";
};

}  // namespace

std::string compose_signature(const Signatory& signatory, const detail::Document& document, const Recipe& recipe,
                              std::string_view digest) {
  return Composer(signatory, document, recipe).signature(digest);
}

}  // namespace xhe::sign
