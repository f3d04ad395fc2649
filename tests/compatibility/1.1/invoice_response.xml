<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID schemeID="bdx-docid-qns">http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope::XHE##dbnalliance-envelope-1.0</xhb:CustomizationID>
  <xhb:ProfileID>dbnalliance-envelope-1.0</xhb:ProfileID>
  <xha:Header>
    <xhb:ID>a9cc950c-739d-491e-8d09-f4dddf921afe</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:34Z</xhb:CreationDateTime>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="DUNS">222222222</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="DUNS">111111111</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>1</xhb:ID>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:CustomizationID schemeID="bdx-docid-qns">urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##DBNAlliance-1.0-data-messagelevelresponse</xhb:CustomizationID>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
<ApplicationResponse xmlns="urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:UBLVersionID>2.3</cbc:UBLVersionID>
  <cbc:CustomizationID>urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##DBNAlliance-1.0-data-messagelevelresponse</cbc:CustomizationID>
  <cbc:ID>a9cc950c-739d-491e-8d09-f4dddf921afe</cbc:ID>
  <cbc:IssueDate>2026-12-21</cbc:IssueDate>
  <cbc:IssueTime>08:44:34Z</cbc:IssueTime>
  <cac:SenderParty>
    <cac:PartyIdentification>
      <cbc:ID schemeID="DUNS">222222222</cbc:ID>
    </cac:PartyIdentification>
  </cac:SenderParty>
  <cac:ReceiverParty>
    <cac:PartyIdentification>
      <cbc:ID schemeID="DUNS">111111111</cbc:ID>
    </cac:PartyIdentification>
  </cac:ReceiverParty>
  <cac:DocumentResponse>
    <cac:Response>
      <cbc:ResponseCode>RE</cbc:ResponseCode>
      <cbc:Description>The document breaks a business rule (rule MEMBER-EURO, line 43 of the envelope)</cbc:Description>
      <cac:Status>
        <cbc:StatusReasonCode>BV</cbc:StatusReasonCode>
      </cac:Status>
    </cac:Response>
    <cac:DocumentReference>
      <cbc:ID>2026-0042</cbc:ID>
      <cbc:DocumentTypeCode>BUS</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>ef622b59-a95a-4427-97d7-952a20ef6072</cbc:ID>
      <cbc:DocumentTypeCode>XHE</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>as4-17</cbc:ID>
      <cbc:DocumentTypeCode>AS4</cbc:DocumentTypeCode>
    </cac:DocumentReference>
  </cac:DocumentResponse>
  <cac:DocumentResponse>
    <cac:Response>
      <cbc:ResponseCode>RE</cbc:ResponseCode>
      <cbc:Description>The document breaks a business rule (rule MEMBER-EURO, line 48 of the envelope)</cbc:Description>
      <cac:Status>
        <cbc:StatusReasonCode>BV</cbc:StatusReasonCode>
      </cac:Status>
    </cac:Response>
    <cac:DocumentReference>
      <cbc:ID>2026-0042</cbc:ID>
      <cbc:DocumentTypeCode>BUS</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>ef622b59-a95a-4427-97d7-952a20ef6072</cbc:ID>
      <cbc:DocumentTypeCode>XHE</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>as4-17</cbc:ID>
      <cbc:DocumentTypeCode>AS4</cbc:DocumentTypeCode>
    </cac:DocumentReference>
  </cac:DocumentResponse>
</ApplicationResponse>
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
