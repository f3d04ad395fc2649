# shellcheck shell=bash
# An envelope at the limit on payloads.

# many_payloads COUNT: an envelope with so many small documents, each described by six fields.
many_payloads() {
  echo '<d xmlns="urn:example:d"/>' | xhe wrap - --to b | awk -v count="$1" '
    /<xha:Payload>/ {
      for (i = 1; i <= count; i++) {
        print "    <xha:Payload>"
        print "      <xhb:ID>document-" i ".xml</xhb:ID>"
        print "      <xhb:Description>The document with the number " i "</xhb:Description>"
        print "      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>"
        print "      <xhb:CustomizationID>urn:example:customization</xhb:CustomizationID>"
        print "      <xhb:ProfileID>urn:example:profile</xhb:ProfileID>"
        print "      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>"
        print "      <xha:PayloadContent><d xmlns=\"urn:example:d\">" i "</d></xha:PayloadContent>"
        print "    </xha:Payload>"
      }
      skipping = 1
    }
    !skipping { print }
    /<\/xha:Payload>/ { skipping = 0 }'
}

bench_payloads() {
  printf '| 50,000 payloads | Takes | Target: 192 MiB |\n|---|---|---|\n'
  many_payloads 50000 >many.xml
  local call figures
  for call in inspect 'inspect --format json' 'unwrap -d out' 'unwrap -d out --format json'; do
    figures=$(run_once "@xhe $call many.xml")
    awk -v work="$call" '{ printf "| %s | %.1f s, %.0f MiB | %s |\n", work, $1, $2, $2 < 192 ? "met" : "MISSED" }' <<<"$figures"
  done
  rm -rf many.xml out
}
