<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID>urn:fdc:digg.se:edelivery:xhe:1</xhb:CustomizationID>
  <xha:Header>
    <xhb:ID>28f63c00-eaf1-407b-9981-c0ae0611fa9d</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:32Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>DOCUMENTID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##fdc:digg.se:edelivery:messagetype:response:1::2.1::tm-base-ext-sigenc</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>FEDERATIONID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:fdc:digg.se:edelivery:federation:test</xhb:BusinessScopeCriterionValue>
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
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0203:bob.example</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0203:alice.example</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:DocumentTypeCode>Q{urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2}ApplicationResponse</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:HandlingServiceID>other.bob</xhb:HandlingServiceID>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
<ApplicationResponse xmlns="urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2" xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2" xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:CustomizationID>urn:fdc:digg.se:edelivery:messagetype:response:1</cbc:CustomizationID>
  <cbc:ProfileID>bdx:noprocess</cbc:ProfileID>
  <cbc:ID>28f63c00-eaf1-407b-9981-c0ae0611fa9d</cbc:ID>
  <cbc:IssueDate>2026-12-21</cbc:IssueDate>
  <cbc:IssueTime>08:44:32Z</cbc:IssueTime>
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
        <cbc:LineID>/XHE/Signature</cbc:LineID>
      </cac:LineReference>
      <cac:Response>
        <cbc:ResponseCode>SIG</cbc:ResponseCode>
        <cac:Status>
          <cbc:StatusReasonCode>security</cbc:StatusReasonCode>
          <cbc:StatusReason>The signature does not match the envelope (rule SIG-DIGEST)</cbc:StatusReason>
        </cac:Status>
      </cac:Response>
    </cac:LineResponse>
  </cac:DocumentResponse>
</ApplicationResponse>
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>L9jcnDxG/CpCqGhJRplBC1LJ6apgrQ2VXeutDl469u0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>F1gMR636jQLg7x+XfNq0lxBE3DQCp3/yjGHZol5UnJbXPoUJPHlrDFZEd6AgJ9/F1qILzzSGqv/ylNiZfaTblFSxBa90ZGV4mGDC3UjvMsoGOr75f7osIBtzqKuh9oNKPrq/a9ApOsDw41Jeut2dZuP5kvzpZYBuqK3qpPfbMLZGooruZeFrbRNnAh422rkGSarxeBdrlOVEtw+N6BnGQ5Bbz1vkXyPHbEe09m1fkAhUwNXHxtEHmcFFR6CyIMg9lQHXGBcl5JN35OlpMsu4Hvn+Nn/LEsYFeFzW7MDiVlzqOi9Izq2NNDBnWnidOci1/uVO6nB5vse/qMtm7ANa0w==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
