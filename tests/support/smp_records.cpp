#include "tests/support/smp_records.h"

#include <fmt/format.h>
#include <openssl/evp.h>
#include <openssl/pem.h>

#include <memory>
#include <stdexcept>

#include "base/src/io/base64.h"
#include "base/src/io/digest.h"
#include "base/src/io/streams.h"
#include "base/src/xml/canonicaliser.h"

namespace xhe::test {
namespace {

constexpr std::string_view kSmpPrefixes = R"(xmlns:sma="http://docs.oasis-open.org/bdxr/ns/SMP/2/AggregateComponents" )"
                                          R"(xmlns:smb="http://docs.oasis-open.org/bdxr/ns/SMP/2/BasicComponents")";

std::string canonical_sha256(const std::string& document) {
  detail::Digest digest(EVP_sha256());
  detail::xml::Canonicaliser canonicaliser({}, digest);
  detail::xml::parse(Source::bytes(document), canonicaliser);
  canonicaliser.flush();
  return digest.finish();
}

std::string rsa_value(const Identity& signer, const std::string& digest) {
  const std::string der = signer.key_der();
  const auto* bytes = reinterpret_cast<const unsigned char*>(der.data());
  const std::shared_ptr<EVP_PKEY> key(d2i_PrivateKey(EVP_PKEY_RSA, nullptr, &bytes, static_cast<long>(der.size())),
                                      EVP_PKEY_free);
  const std::shared_ptr<EVP_PKEY_CTX> context(EVP_PKEY_CTX_new(key.get(), nullptr), EVP_PKEY_CTX_free);
  std::string value(1024, '\0');
  std::size_t size = value.size();
  if (!context || EVP_PKEY_sign_init(context.get()) != 1 ||
      EVP_PKEY_CTX_set_signature_md(context.get(), EVP_sha256()) != 1 ||
      EVP_PKEY_sign(context.get(), reinterpret_cast<unsigned char*>(value.data()), &size,
                    reinterpret_cast<const unsigned char*>(digest.data()), digest.size()) != 1) {
    throw std::runtime_error("test records: cannot sign");
  }
  value.resize(size);
  return value;
}

}  // namespace

std::string base64_of(const Identity& member) { return detail::to_base64(member.certificate_der()); }

std::string published_xml(std::string_view type_code, std::string_view content, std::string_view dates) {
  return fmt::format(R"(<sma:Certificate><smb:TypeCode>{}</smb:TypeCode>{}<smb:ContentBinaryObject )"
                     R"(mimeCode="application/base64">{}</smb:ContentBinaryObject></sma:Certificate>)",
                     type_code, dates, content);
}

std::string extension_xml(std::string_view type_code, std::string_view content) {
  return fmt::format(
      "<Extension><ExtensionID>urn:fdc:digg.se:edelivery:xml-extension:smp-certpub:1.0</ExtensionID>{}</Extension>",
      published_xml(type_code, content));
}

std::string smp_1_around(std::string_view content) {
  return fmt::format(R"(<SignedServiceMetadata xmlns="http://docs.oasis-open.org/bdxr/ns/SMP/2016/05" {}>)"
                     "<ServiceMetadata>{}</ServiceMetadata></SignedServiceMetadata>",
                     kSmpPrefixes, content);
}

std::string smp_1_xml(std::string_view party, std::string_view document_type, std::string_view extensions) {
  return smp_1_around(fmt::format(
      R"(<ServiceInformation><ParticipantIdentifier scheme="iso6523-actorid-upis">{}</ParticipantIdentifier>)"
      R"(<DocumentIdentifier scheme="busdox-docid-qns">{}</DocumentIdentifier><ProcessList/>{}</ServiceInformation>)",
      party, document_type, extensions));
}

std::string smp_2_xml(std::string_view party, std::string_view document_type, std::string_view process) {
  const std::size_t colons = party.find("::");
  return fmt::format(R"(<ServiceMetadata xmlns="http://docs.oasis-open.org/bdxr/ns/SMP/2/ServiceMetadata" {}>)"
                     R"(<smb:SMPVersionID>2.0</smb:SMPVersionID><smb:ID schemeID="bdx-docid-qns">{}</smb:ID>)"
                     R"(<smb:ParticipantID schemeID="{}">{}</smb:ParticipantID>)"
                     "<sma:ProcessMetadata>{}</sma:ProcessMetadata></ServiceMetadata>",
                     kSmpPrefixes, document_type, party.substr(0, colons), party.substr(colons + 2), process);
}

std::string endpoint_xml(std::string_view certificates, std::string_view dates) {
  return fmt::format(
      "<sma:Endpoint><smb:TransportProfileID>bdxr-as4-1.0#dbnalliance-1.0</smb:TransportProfileID>{}{}</sma:Endpoint>",
      dates, certificates);
}

std::string signed_record(const Identity& publisher, const std::string& record) {
  constexpr std::string_view kDsig = "http://www.w3.org/2000/09/xmldsig#";
  // It repeats the declarations around it, so its canonical form is the same alone as in its place.
  const std::string signed_info = fmt::format(
      R"(<SignedInfo xmlns="{0}" {1}><CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/>)"
      R"(<SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><Reference URI=""><Transforms>)"
      R"(<Transform Algorithm="{0}enveloped-signature"/></Transforms>)"
      R"(<DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue>{2}</DigestValue></Reference></SignedInfo>)",
      kDsig, kSmpPrefixes, detail::to_base64(canonical_sha256(record)));
  const std::string signature = fmt::format(
      R"(<Signature xmlns="{}">{}<SignatureValue>{}</SignatureValue><KeyInfo><X509Data><X509Certificate>{})"
      "</X509Certificate></X509Data></KeyInfo></Signature>",
      kDsig, signed_info, detail::to_base64(rsa_value(publisher, canonical_sha256(signed_info))), base64_of(publisher));
  return std::string(record).insert(record.rfind("</"), signature);
}

std::string swedish_record(const Identity& publisher, std::string_view party, std::string_view document_type,
                           const Identity& member) {
  const std::string content = base64_of(member);
  return signed_record(publisher,
                       smp_1_xml(party, document_type,
                                 extension_xml(kSwedishSigning, content) + extension_xml(kSwedishEncryption, content)));
}

std::string dbnalliance_record(const Identity& publisher, std::string_view party, std::string_view document_type,
                               const Identity& member) {
  const std::string certificates = published_xml("bdxr-as4-signing-encryption", base64_of(publisher)) +
                                   published_xml(kDbnallianceEncryption, base64_of(member));
  return signed_record(publisher, smp_2_xml(party, document_type, endpoint_xml(certificates)));
}

}  // namespace xhe::test
