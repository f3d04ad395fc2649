#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>

// Small SBDH and BDE documents. Tests name their lines, so each part keeps to its own.

namespace xhe::test {

inline constexpr std::string_view kSbdhXmlns =
    R"(xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader")";
inline constexpr std::string_view kOldOrder = R"(<o:Order xmlns:o="urn:example:order">1</o:Order>)";

/// Six lines. `more` starts the last.
inline std::string sbdh_header_xml(std::string_view more = {}) {
  return fmt::format(R"(<StandardBusinessDocumentHeader {}><HeaderVersion>1.0</HeaderVersion>
<Sender><Identifier Authority="GLN">sender</Identifier></Sender>
<Receiver><Identifier Authority="GLN">receiver</Identifier></Receiver>
<DocumentIdentification><Standard>S</Standard><TypeVersion>2</TypeVersion><InstanceIdentifier>id-1</InstanceIdentifier>
<Type>Order</Type><CreationDateAndTime>2026-01-31T12:00:00Z</CreationDateAndTime></DocumentIdentification>
{}</StandardBusinessDocumentHeader>)",
                     kSbdhXmlns, more);
}

/// The payload is on line 7. The root declares the prefixes q, xsi and p, which is Peppol's.
inline std::string sbdh_xml(std::string_view payload = kOldOrder, std::string_view more = {}) {
  return fmt::format(R"(<StandardBusinessDocument {} xmlns:q="urn:q" xmlns:p="http://peppol.eu/xsd/ticc/envelope/1.0" )"
                     R"(xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">{}{}{}</StandardBusinessDocument>)",
                     kSbdhXmlns, sbdh_header_xml(more), '\n', payload);
}

/// A `Payload` element. `fields` goes before the content.
inline std::string bde_payload_xml(std::string_view content, std::string_view fields = {}) {
  return fmt::format("<a:Payload>{}<a:PayloadContent>{}</a:PayloadContent></a:Payload>", fields, content);
}

/// `first` ends line 1, and the payloads start line 4. The prefixes are a, b and e for BDE's modules, and q.
inline std::string bde_xml(std::string_view payloads = bde_payload_xml(kOldOrder), std::string_view first = {}) {
  return fmt::format(R"(<Envelope xmlns="{0}Envelope" xmlns:a="{0}AggregateComponents" xmlns:b="{0}BasicComponents" )"
                     R"(xmlns:e="{0}ExtensionComponents" xmlns:q="urn:q">{1}
<b:ID>id-1</b:ID><b:CreationDateTime>2026-01-31T12:00:00Z</b:CreationDateTime>
<a:FromParty><b:ID>sender</b:ID></a:FromParty><a:ToParty><b:ID>receiver</b:ID></a:ToParty>
{2}</Envelope>)",
                     "http://docs.oasis-open.org/bdxr/ns/bde/1.0/", first, payloads);
}

inline constexpr std::string_view kOldSignature =
    R"(<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignatureValue>c2ln</ds:SignatureValue></ds:Signature>)";

}  // namespace xhe::test
