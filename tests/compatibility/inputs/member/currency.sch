<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <pattern>
    <rule context="*[@currencyID]">
      <assert id="MEMBER-EURO" test="matches(@currencyID, '^EUR$')">every amount must be in euros</assert>
    </rule>
  </pattern>
</schema>
