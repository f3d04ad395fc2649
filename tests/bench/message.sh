# shellcheck shell=bash
# Opens a Swedish message of 28 MB with every check, against the three tools that do the same in turn.
: "${checkout:?}" "${corpus:?}"

# make_message BYTES FILE: val/message.xml with one file of that many bytes in base64.
make_message() {
  local message
  message=$(<"$checkout/val/message.xml")
  {
    printf '%s<ContentFiles><fileName>scan.pdf</fileName>' "${message%%<ContentText>*}"
    printf '<contentType>application/pdf</contentType><content>'
    head -c $(($1 * 3 / 4)) /dev/urandom | base64 -w 0
    printf '</content></ContentFiles><ContentText>%s\n' "${message#*<ContentText>}"
  } >"$2"
}

bench_message() {
  local published=$corpus/networks/sweden-sdk/message saxon=/usr/share/java/Saxon-HE.jar
  make_message 28000000 message.xml
  sh "$checkout/val/make-record.sh" sweden 0203:alice.example receipt alice.pem >alice-record.xml
  xhe wrap message.xml --network sweden-sdk-message --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test \
    --encrypt-to bob.pem --sign-key alice.key --sign-cert alice.pem -o message.xhe --force
  java -cp "$saxon" "$checkout/tests/support/Saxon.java" stylesheet "$published/MessageConstraints.xml" >message.xsl

  # The other tools get the rules compiled and the message as a file, for nothing, and compare no value with the envelope.
  local ours="@xhe unwrap message.xhe --network sweden-sdk-message --trust ca.pem --smp alice-record.xml \
    --smp-trust smp.pem --decrypt-key bob.key -o out"
  local theirs="xmlsec1 --verify --trusted-pem ca.pem --enabled-key-data x509 message.xhe &&
    xmlsec1 --decrypt --privkey-pem bob.key,bob.pem --output out.xml message.xhe &&
    xmllint --huge --nonet --noout --schema $published/infrastructure_messaging_MessageWithAttachments_3.0.xsd message.xml &&
    @java -cp $saxon net.sf.saxon.Transform -s:message.xml -xsl:message.xsl -o:out.svrl && ! grep -q failed-assert out.svrl"

  printf '| Work | xhe | Compared with | It takes | Ratio | Target | |\n|---|---|---|---|---|---|---|\n'
  compare 'Open a Swedish message of 28 MB' 'xmlsec1, xmllint and Saxon in turn' speed 5 "$ours" "$theirs"
  awk -v mib="${first_mib:?}" 'BEGIN {
    printf "| Its peak memory | %.0f MiB | | | | at most 128 MiB | %s |\n", mib, mib <= 128 ? "met" : "MISSED" }'
}
