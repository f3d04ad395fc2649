<?xml version="1.0" encoding="UTF-8"?>
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <title>Example rules for an invoice</title>
  <ns prefix="inv" uri="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"/>
  <ns prefix="cac" uri="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"/>
  <ns prefix="cbc" uri="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"/>

  <let name="currency" value="/inv:Invoice/cbc:DocumentCurrencyCode"/>

  <phase id="draft">
    <active pattern="amounts"/>
  </phase>

  <pattern id="amounts">
    <rule context="*[@currencyID]">
      <assert id="INV-1" test="@currencyID = $currency">
        <name/> is in <value-of select="@currencyID"/>, and the invoice is in <value-of select="$currency"/>.
      </assert>
    </rule>
  </pattern>

  <pattern id="parties">
    <rule context="cbc:EndpointID[@schemeID = 'GLN']">
      <assert id="INV-2" test="matches(., '^[0-9]{13}$')">A Global Location Number has 13 digits.</assert>
    </rule>
    <rule context="cbc:EndpointID">
      <assert id="INV-3" flag="warning" test="exists(@schemeID)">An endpoint should name its scheme.</assert>
    </rule>
  </pattern>
</schema>
