<?xml version="1.0" encoding="UTF-8"?>
<!-- Payloads that say what they are and how to check them; the second is by reference. -->
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope"
       xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents"
       xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>typed</xhb:ID>
    <xhb:CreationDateTime>2026-01-31T12:00:00Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:example:process:ordering</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">5790000435951</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">7300010000001</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>order.xml</xhb:ID>
      <xhb:Description languageID="en">Order for packaging</xhb:Description>
      <xhb:Description languageID="sv">Beställning av emballage</xhb:Description>
      <xhb:DocumentTypeCode>Q{urn:example:order}Order</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:ValidationTypeCode>XSD</xhb:ValidationTypeCode>
      <xhb:ValidationVersionID>1.0</xhb:ValidationVersionID>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
        <Order xmlns="urn:example:order">
          <Line quantity="40">Padded envelope, C4</Line>
        </Order>
      </xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>drawings</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadExternalReference>
        <xhb:ID>https://example.com/drawings.pdf</xhb:ID>
        <xhb:AvailabilityEndDateTime>2026-03-01T00:00:00Z</xhb:AvailabilityEndDateTime>
        <xhb:Login>buyer</xhb:Login>
        <xhb:Password>example-password</xhb:Password>
      </xha:PayloadExternalReference>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
