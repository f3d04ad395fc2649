# shellcheck shell=bash
# Growth of the commands that take no envelope: lists, models, older envelopes, JSON, Schematron and responses.
: "${checkout:?}"

# make_grown SIZE: inputs named NAME-SIZE.EXTENSION, each with SIZE thousand of its parts.
make_grown() {
  local count=$(($1 * 1000)) val=$checkout/val
  # repeat FILE MARK TEXT: the file, with the text put `count` times after the first line that has the mark.
  # Each @ in the text is a running number.
  repeat() {
    awk -v count="$count" -v mark="$2" -v text="$3" '{ print } !done && index($0, mark) {
      for (done = 1; count; count--) { line = text; gsub(/@/, count, line); print line } }' "$1"
  }
  repeat <(echo code,name) code 'C@,Name @' >"list-$1.csv"
  xhe codelist show "list-$1.csv" --format genericode --list-uri urn:example:list --list-version 1 >"list-$1.gc" 2>/dev/null
  cat >"rules-$1.cva" <<END
<c:ContextValueAssociation name="grown" xmlns:c="http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/">
  <ValueLists><ValueList xml:id="l" uri="list-$1.gc"/></ValueLists><Contexts><Context address="code" values="l"/></Contexts>
</c:ContextValueAssociation>
END
  repeat <(printf '<codes>\n</codes>\n') '<codes>' '<code>C@</code>' >"codes-$1.xml"
  repeat "$val/migration/sbdh.xml" '<BusinessScope>' '<Scope><Type>T@</Type><InstanceIdentifier>v</InstanceIdentifier></Scope>' >"sbdh-$1.xml"
  repeat "$val/migration/bde.xml" 'CreationDateTime>' '<!-- @ -->' >"bde-$1.xml"
  xhe convert "sbdh-$1.xml" --drop-old-header -o "scoped-$1.xml" --force
  xhe convert "scoped-$1.xml" --as json -o "scoped-$1.json" --force
  grown_model "$count" >"model-$1.csv"
  repeat "$val/typed.xml" '<xha:Payloads>' '<xha:Payload><xhb:InstanceEncryptionIndicator>maybe</xhb:InstanceEncryptionIndicator><xha:PayloadContent>a</xha:PayloadContent></xha:Payload>' |
    xhe unwrap - --network dbnalliance -d unused --format json >"report-$1.json" || (($? == 1))
}

# grown_model COUNT: a model with one document of so many fields.
grown_model() {
  awk -v count="$1" 'BEGIN {
    print "ModelName,ComponentType,ComponentName,DictionaryEntryName,Cardinality,ObjectClass,PropertyTermPrimaryNoun," \
      "PropertyTerm,RepresentationTerm,DataType,Definition"
    print "Grown,ABIE,Grown,Grown. Details,,Grown,,,,,A document."
    while (count--) {
      name = "Field" count
      print "Grown,BBIE," name ",Grown. " name ". Text,0..1,Grown," name "," name ",Text,Text. Type,A field."
    }
  }'
}

bench_other_growth() {
  make_grown 3
  make_grown 30
  cat >grown.sch <<'END'
<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt2">
  <pattern><rule context="code"><assert test="matches(., '^C[0-9]+$')">No code.</assert></rule></pattern>
</schema>
END
  echo '{"version": 1, "name": "Grown", "namespace": "urn:example:grown:"}' >grown.json
  printf '| Times as long, for 30,000 parts and not 3,000 | |\n|---|---|\n'
  local work command
  while IFS=: read -r work command; do
    printf '| %s | %s |\n' "$work" "$(growth "@xhe ${command//SIZE/30}" "@xhe ${command//SIZE/3}" </dev/null)"
  done <<'END'
codelist check, rows of CSV:codelist check list-SIZE.csv
codelist check, rows of genericode:codelist check list-SIZE.gc
codelist show, rows:codelist show list-SIZE.gc
values list, rows:values list codes-3.xml /codes/code[1] --cva rules-SIZE.cva
values check, items and rows:values check codes-SIZE.xml --cva rules-SIZE.cva
values check --schematron, items:values check codes-SIZE.xml --schematron grown.sch
model check, fields:model check model-SIZE.csv
model diff, fields:model diff model-SIZE.csv model-SIZE.csv
model generate, fields:model generate model-SIZE.csv --config grown.json -d out
convert from SBDH, scopes:convert sbdh-SIZE.xml -o out
convert from BDE, comments:convert bde-SIZE.xml -o out
convert --to, scope criteria:convert scoped-SIZE.xml --to c -o out
convert to JSON, scope criteria:convert scoped-SIZE.xml --as json -o out
convert from JSON, scope criteria:convert scoped-SIZE.json --as xml -o out
respond, findings:respond report-SIZE.json --network dbnalliance --from GLN::1 --to GLN::2 --transport-id t -o out
END
}
