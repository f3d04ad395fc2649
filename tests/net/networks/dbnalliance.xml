<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope"
    xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents"
    xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents"
    xmlns:ext="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExtensionComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID schemeID="bdx-docid-qns">http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope::XHE##dbnalliance-envelope-1.0</xhb:CustomizationID>
  <xhb:ProfileID>dbnalliance-envelope-1.0</xhb:ProfileID>
  <xha:Header>
    <xhb:ID>8f14e45f-ceea-467f-a0e6-1c2d3e4f5a6b</xhb:ID>
    <xhb:CreationDateTime>2026-01-31T12:00:00Z</xhb:CreationDateTime>
    <xha:FromParty>
      <xha:PartyIdentification><xhb:ID schemeID="GLN">5790000435951</xhb:ID></xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification><xhb:ID schemeID="DUNS">123456789</xhb:ID></xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>1</xhb:ID>
      <xhb:ContentTypeCode listID="MIME">application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><Bill xmlns="urn:example:bill">10</Bill></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>2</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadExternalReference><xhb:ID>https://example.com/terms.pdf</xhb:ID></xha:PayloadExternalReference>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
