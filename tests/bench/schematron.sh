# shellcheck shell=bash
# Sweden's message rules, against Saxon-HE running the stylesheet that the ISO stylesheets make of them.
: "${checkout:?}" "${corpus:?}"

# swedish_message FILE BYTES DOCUMENTS: a published sample, with a file of BYTES as base64 and more text documents.
swedish_message() {
  local sample=$corpus/networks/sweden-sdk/message/samples/messageWithAttachments3.xml
  {
    sed '/<\/ns6:messageBody>/,$d' "$sample"
    printf '<ns6:documents><ns6:documentID>file</ns6:documentID><ns6:ContentFiles><ns6:fileName>a.pdf</ns6:fileName>'
    printf '<ns6:contentType>application/pdf</ns6:contentType><ns6:content>'
    head -c "$2" /dev/urandom | base64 -w 0
    printf '</ns6:content></ns6:ContentFiles></ns6:documents>\n'
    awk -v count="$3" 'BEGIN {
      for (i = 1; i <= count; i++) {
        printf "<ns6:documents><ns6:documentID>%d</ns6:documentID><ns6:ContentText>", i
        print "<ns6:characterSequence>text</ns6:characterSequence></ns6:ContentText></ns6:documents>"
      }
    }'
    sed -n '/<\/ns6:messageBody>/,$p' "$sample"
  } >"$1"
}

bench_schematron() {
  local rules=$corpus/networks/sweden-sdk/message/MessageConstraints.xml saxon=/usr/share/java/Saxon-HE.jar
  local check="@xhe values check --schematron $rules"
  java -cp "$saxon" "$checkout/tests/support/Saxon.java" stylesheet "$rules" >message-rules.xsl
  swedish_message message.xml 21000000 0
  printf '| Work | xhe | Peer | Peer takes | Ratio | Target | |\n|---|---|---|---|---|---|---|\n'
  compare "Sweden's rules, 28 MB message" Saxon-HE speed 5 "$check message.xml" \
    "@java -cp $saxon net.sf.saxon.Transform -s:message.xml -xsl:message-rules.xsl -o:out"
  awk -v mib="${first_mib:?}" 'BEGIN { printf "\nPeak memory: %.0f MiB, at most 128: %s.\n", mib, mib <= 128 ? "met" : "MISSED" }'
  swedish_message message-few.xml 3 20000
  swedish_message message-many.xml 3 200000
  printf '800,000 elements take %s times as long as 80,000.\n' "$(growth "$check message-many.xml" "$check message-few.xml")"
}
