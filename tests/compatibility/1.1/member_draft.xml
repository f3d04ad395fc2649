<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID schemeID="acme">urn:example:acme:1</xhb:CustomizationID>
  <xhb:ProfileID>acme-1</xhb:ProfileID>
  <xha:Header>
    <xhb:ID>f35bde32-5f14-4f82-8581-c8195aabf657</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:35Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>ORDER</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>42</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>TYPE</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PLANT</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>main</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="0088">1</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">2</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>1</xhb:ID>
      <xhb:DocumentTypeCode>urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
         xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
         xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:ID>2026-0042</cbc:ID>
  <cbc:IssueDate>2026-01-31</cbc:IssueDate>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cac:AccountingSupplierParty>
    <cac:Party>
      <cbc:EndpointID schemeID="GLN">5790000435951</cbc:EndpointID>
    </cac:Party>
  </cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>
    <cac:Party>
      <cbc:EndpointID schemeID="GLN">7300010000001</cbc:EndpointID>
    </cac:Party>
  </cac:AccountingCustomerParty>
  <cac:LegalMonetaryTotal>
    <cbc:PayableAmount currencyID="EUR">120.00</cbc:PayableAmount>
  </cac:LegalMonetaryTotal>
  <cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="C62">40</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="EUR">120.00</cbc:LineExtensionAmount>
    <cac:Item>
      <cbc:Name>Padded envelope, C4</cbc:Name>
    </cac:Item>
  </cac:InvoiceLine>
</Invoice>
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
