<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents" xmlns:ext="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExtensionComponents">
  <ext:XHEExtensions>
    <ext:XHEExtension>
      <xhb:ID>migration</xhb:ID>
      <ext:ExtensionVersionID>1</ext:ExtensionVersionID>
      <ext:ExtensionURI>urn:xhe:migration:1</ext:ExtensionURI>
      <ext:ExtensionContent><m:Migration xmlns:m="urn:xhe:migration:1" from="SBDH">
        <m:Element path="/StandardBusinessDocument/StandardBusinessDocumentHeader/HeaderVersion"><HeaderVersion xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">1.0</HeaderVersion></m:Element>
        <m:Element path="/StandardBusinessDocument/StandardBusinessDocumentHeader/Sender/ContactInformation"><ContactInformation xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">
        <Contact>Kundtjänst</Contact>
        <EmailAddress>orders@example.com</EmailAddress>
      </ContactInformation></m:Element>
        <m:Element path="/StandardBusinessDocument/StandardBusinessDocumentHeader/DocumentIdentification/Standard"><Standard xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">urn:example:order</Standard></m:Element>
        <m:Element path="/StandardBusinessDocument/StandardBusinessDocumentHeader/DocumentIdentification/TypeVersion"><TypeVersion xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">2.1</TypeVersion></m:Element>
      </m:Migration></ext:ExtensionContent>
    </ext:XHEExtension>
  </ext:XHEExtensions>
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>order-2026-0117</xhb:ID>
    <xhb:CreationDateTime>2026-01-31T12:00:00+01:00</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:example:process:ordering</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0088:5790000435951</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0088:7300010000001</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:DocumentTypeCode>Order</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
<Order xmlns="urn:example:order">
    <Line quantity="2">Shelf, birch</Line>
  </Order>
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:Description languageID="en">Drawing of the shelf</xhb:Description>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadExternalReference>
        <xhb:ID>https://example.com/drawings/117.pdf</xhb:ID>
      </xha:PayloadExternalReference>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
