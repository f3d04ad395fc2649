<?xml version="1.0" encoding="UTF-8"?>
<ApplicationResponse xmlns="urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:CustomizationID>urn:fdc:digg.se:edelivery:messagetype:response:1</cbc:CustomizationID>
  <cbc:ProfileID>bdx:noprocess</cbc:ProfileID>
  <cbc:ID>9a9110d3-f4ed-437b-b649-fac2298511d3</cbc:ID>
  <cbc:IssueDate>2026-12-21</cbc:IssueDate>
  <cbc:IssueTime>07:58:19Z</cbc:IssueTime>
  <cac:SenderParty>
    <cbc:EndpointID schemeID="iso6523-actorid-upis">0203:bob.example</cbc:EndpointID>
  </cac:SenderParty>
  <cac:ReceiverParty>
    <cbc:EndpointID schemeID="iso6523-actorid-upis">0203:alice.example</cbc:EndpointID>
  </cac:ReceiverParty>
  <cac:DocumentResponse>
    <cac:Response>
      <cbc:ResponseCode>REJECTED</cbc:ResponseCode>
    </cac:Response>
    <cac:DocumentReference>
      <cbc:ID>11111111-1111-4111-8111-111111111111</cbc:ID>
    </cac:DocumentReference>
    <cac:LineResponse>
      <cac:LineReference>
        <cbc:LineID>/messagePayload/message/messageHeader/confidentiality</cbc:LineID>
      </cac:LineReference>
      <cac:Response>
        <cbc:ResponseCode>SV</cbc:ResponseCode>
        <cac:Status>
          <cbc:StatusReasonCode>structure</cbc:StatusReasonCode>
          <cbc:StatusReason>The message does not follow its schema (rule XSD)</cbc:StatusReason>
        </cac:Status>
      </cac:Response>
    </cac:LineResponse>
  </cac:DocumentResponse>
</ApplicationResponse>
