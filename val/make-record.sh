#!/bin/sh
# Prints a throwaway SMP record that publishes a certificate, signed with the smp.key and smp.pem that make-keys.sh has
# left in the working folder. It is written in canonical form, so openssl alone can sign it.
#
#   make-record.sh sweden 0203:bob.example message|receipt|DOCUMENT_TYPE bob.pem    SMP 1.0; for signing and encryption
#   make-record.sh dbnalliance GLN::7300010000001 DOCUMENT_TYPE bob.pem             SMP 2.0; for encryption
set -eu
if [ $# -ne 4 ]; then
  echo "usage: $0 sweden|dbnalliance PARTY DOCUMENT_TYPE CERTIFICATE" >&2
  exit 2
fi

escaped() { printf '%s' "$1" | sed 's/&/\&amp;/g; s/</\&lt;/g; s/>/\&gt;/g'; }
body_of() {
  pem=$(openssl x509 -in "$1") || return
  printf '%s' "$pem" | sed '/-----/d' | tr -d '\n'
}

party=$(escaped "$2")
type=$(escaped "$3")
certificate=$(body_of "$4")
publisher=$(body_of smp.pem)
smp=http://docs.oasis-open.org/bdxr/ns/SMP
prefixes="xmlns:sma=\"$smp/2/AggregateComponents\" xmlns:smb=\"$smp/2/BasicComponents\""

published() {
  printf '<sma:Certificate><smb:TypeCode>%s</smb:TypeCode>' "$1"
  printf '<smb:ContentBinaryObject mimeCode="application/base64">%s</smb:ContentBinaryObject></sma:Certificate>' "$certificate"
}

extension() {
  printf '<Extension><ExtensionID>urn:fdc:digg.se:edelivery:xml-extension:smp-certpub:1.0</ExtensionID>%s</Extension>' \
    "$(published "urn:fdc:digg.se:edelivery:certpub:$1")"
}

case $1 in
  sweden)
    case $type in
      message) type='urn:riv:infrastructure:messaging:MessageWithAttachments:3::messagePayload##3.0::tm-base-ext-sigenc' ;;
      receipt) type='urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##fdc:digg.se:edelivery:messagetype:response:1::2.1::tm-base-ext-sigenc' ;;
    esac
    root=SignedServiceMetadata
    content="<$root xmlns=\"$smp/2016/05\" $prefixes>
<ServiceMetadata><ServiceInformation>
<ParticipantIdentifier scheme=\"iso6523-actorid-upis\">${party#*::}</ParticipantIdentifier>
<DocumentIdentifier scheme=\"busdox-docid-qns\">$type</DocumentIdentifier>
<ProcessList><Process>
<ProcessIdentifier scheme=\"urn:fdc:digg.se:edelivery:process\">bdx:noprocess</ProcessIdentifier>
<ServiceEndpointList><Endpoint transportProfile=\"digg-transport-as4-v1_2\">
<EndpointURI>https://ap.example/as4</EndpointURI>
<Certificate>$publisher</Certificate>
<ServiceDescription>Access point</ServiceDescription>
<TechnicalContactUrl>https://ap.example/</TechnicalContactUrl>
</Endpoint></ServiceEndpointList>
</Process></ProcessList>
$(extension signing-cert)
$(extension encryption-cert)
</ServiceInformation></ServiceMetadata>
"
    ;;
  dbnalliance)
    root=ServiceMetadata
    content="<$root xmlns=\"$smp/2/ServiceMetadata\" $prefixes>
<smb:SMPVersionID>2.0</smb:SMPVersionID>
<smb:ID schemeID=\"bdx-docid-qns\">$type</smb:ID>
<smb:ParticipantID schemeID=\"${party%%::*}\">${party#*::}</smb:ParticipantID>
<sma:ProcessMetadata><sma:Endpoint>
<smb:TransportProfileID>bdxr-as4-1.0#dbnalliance-1.0</smb:TransportProfileID>
<smb:Contact>support@ap.example</smb:Contact>
<smb:AddressURI>https://ap.example/as4</smb:AddressURI>
$(published 'dbnalliance-envelope-1.0#encryption')
</sma:Endpoint></sma:ProcessMetadata>
"
    ;;
  *)
    echo "$0: the network is sweden or dbnalliance, not $1" >&2
    exit 2
    ;;
esac

dsig=http://www.w3.org/2000/09/xmldsig#
algorithm() { printf '<%s Algorithm="%s"></%s>' "$1" "$2" "$1"; }
digest=$(printf '%s</%s>' "$content" "$root" | openssl dgst -sha256 -binary | openssl base64 -A)
signed_info="<SignedInfo xmlns=\"$dsig\" $prefixes>
$(algorithm CanonicalizationMethod http://www.w3.org/TR/2001/REC-xml-c14n-20010315)
$(algorithm SignatureMethod http://www.w3.org/2001/04/xmldsig-more#rsa-sha256)
<Reference URI=\"\"><Transforms>$(algorithm Transform "${dsig}enveloped-signature")</Transforms>
$(algorithm DigestMethod http://www.w3.org/2001/04/xmlenc#sha256)<DigestValue>$digest</DigestValue></Reference>
</SignedInfo>"
value=$(printf '%s' "$signed_info" | openssl dgst -sha256 -sign smp.key | openssl base64 -A)
[ -n "$value" ]

printf '<?xml version="1.0" encoding="UTF-8"?>\n%s<Signature xmlns="%s">%s\n' "$content" "$dsig" "$signed_info"
printf '<SignatureValue>%s</SignatureValue>\n' "$value"
printf '<KeyInfo><X509Data><X509Certificate>%s</X509Certificate></X509Data></KeyInfo>\n' "$publisher"
printf '</Signature></%s>\n' "$root"
