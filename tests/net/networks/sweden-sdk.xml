<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope"
    xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents"
    xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents"
    xmlns:ext="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExtensionComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID>urn:fdc:digg.se:edelivery:xhe:1</xhb:CustomizationID>
  <xha:Header>
    <xhb:ID>8f14e45f-ceea-467f-a0e6-1c2d3e4f5a6b</xhb:ID>
    <xhb:CreationDateTime>2026-01-31T12:00:00Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>DOCUMENTID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:example:letter</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>DOCUMENTID_SCHEME</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>busdox-docid-qns</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>bdx:noprocess</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID_SCHEME</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:fdc:digg.se:edelivery:process</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>FEDERATIONID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:fdc:digg.se:edelivery:federation:test</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification><xhb:ID schemeID="iso6523-actorid-upis">0203:a.example</xhb:ID></xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification><xhb:ID schemeID="iso6523-actorid-upis">0203:b.example</xhb:ID></xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:DocumentTypeCode>Q{urn:example:letter}Letter</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><Letter xmlns="urn:example:letter">Hej</Letter></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
