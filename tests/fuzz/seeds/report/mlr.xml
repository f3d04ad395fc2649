<?xml version="1.0" encoding="UTF-8"?>
<ApplicationResponse xmlns="urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:UBLVersionID>2.3</cbc:UBLVersionID>
  <cbc:CustomizationID>urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##DBNAlliance-1.0-data-messagelevelresponse</cbc:CustomizationID>
  <cbc:ID>08d9c6a9-d041-4c6a-8365-22ceaacee1da</cbc:ID>
  <cbc:IssueDate>2026-12-21</cbc:IssueDate>
  <cbc:IssueTime>07:58:19Z</cbc:IssueTime>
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
      <cbc:Description>The document breaks a rule on its values (rule CVA-A7, line 31 of the envelope)</cbc:Description>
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
      <cbc:ID>ba536493-5994-40eb-b3b7-f4d460297a33</cbc:ID>
      <cbc:DocumentTypeCode>XHE</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>t</cbc:ID>
      <cbc:DocumentTypeCode>AS4</cbc:DocumentTypeCode>
    </cac:DocumentReference>
  </cac:DocumentResponse>
  <cac:DocumentResponse>
    <cac:Response>
      <cbc:ResponseCode>RE</cbc:ResponseCode>
      <cbc:Description>The document breaks a rule on its values (rule CVA-A7, line 43 of the envelope)</cbc:Description>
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
      <cbc:ID>ba536493-5994-40eb-b3b7-f4d460297a33</cbc:ID>
      <cbc:DocumentTypeCode>XHE</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>t</cbc:ID>
      <cbc:DocumentTypeCode>AS4</cbc:DocumentTypeCode>
    </cac:DocumentReference>
  </cac:DocumentResponse>
  <cac:DocumentResponse>
    <cac:Response>
      <cbc:ResponseCode>RE</cbc:ResponseCode>
      <cbc:Description>The document breaks a rule on its values (rule CVA-A7, line 48 of the envelope)</cbc:Description>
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
      <cbc:ID>ba536493-5994-40eb-b3b7-f4d460297a33</cbc:ID>
      <cbc:DocumentTypeCode>XHE</cbc:DocumentTypeCode>
      <cac:IssuerParty>
        <cac:PartyIdentification>
          <cbc:ID schemeID="GLN">5790000435951</cbc:ID>
        </cac:PartyIdentification>
      </cac:IssuerParty>
    </cac:DocumentReference>
    <cac:DocumentReference>
      <cbc:ID>t</cbc:ID>
      <cbc:DocumentTypeCode>AS4</cbc:DocumentTypeCode>
    </cac:DocumentReference>
  </cac:DocumentResponse>
</ApplicationResponse>
