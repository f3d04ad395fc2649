<schema xmlns="http://purl.oclc.org/dsdl/schematron">
  <pattern>
    <rule context="*[@unitCode]">
      <report id="MEMBER-MANY" role="warning" test=". &gt; 10">this is a large quantity</report>
    </rule>
  </pattern>
</schema>
