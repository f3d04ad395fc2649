<?xml version="1.0" encoding="UTF-8"?>
<!-- XML as an element, text escaped, and bytes as base64. -->
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope"
       xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents"
       xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>three-payloads</xhb:ID>
    <xhb:CreationDateTime>2026-01-31T12:00:00Z</xhb:CreationDateTime>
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
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
        <Order xmlns="urn:example:order">
          <Line quantity="40">Padded envelope, C4</Line>
        </Order>
      </xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>Delivered to gate 4. Boxes &lt; 5 kg &amp; pallets are signed for separately.
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>reading.bin</xhb:ID>
      <xhb:ContentTypeCode>application/octet-stream</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>AAECA/z9/v8=</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
