<?xml version="1.0" encoding="UTF-8"?>
<!-- Not well-formed: the end tag of the header's ID is misspelt. -->
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope"
       xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents"
       xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>fail-syntax</xhb:Id>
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
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>Delivered to gate 4. Boxes &lt; 5 kg &amp; pallets are signed for separately.
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
