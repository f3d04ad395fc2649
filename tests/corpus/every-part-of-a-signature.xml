<!-- Valid under the schemas, with made-up values: the starting point for mutations. -->
<Signature xmlns="http://www.w3.org/2000/09/xmldsig#" xmlns:k="http://www.w3.org/2009/xmldsig11#"
           xmlns:a="http://uri.etsi.org/01903/v1.3.2#" xmlns:b="http://uri.etsi.org/01903/v1.4.1#" Id="s">
  <SignedInfo>
    <CanonicalizationMethod Algorithm="urn:c"></CanonicalizationMethod>
    <SignatureMethod Algorithm="urn:s"><HMACOutputLength>8</HMACOutputLength></SignatureMethod>
    <Reference URI="">
      <Transforms><Transform Algorithm="urn:t"><XPath>.</XPath></Transform></Transforms>
      <DigestMethod Algorithm="urn:d"></DigestMethod><DigestValue>AAAA</DigestValue>
    </Reference>
  </SignedInfo>
  <SignatureValue>AAAA</SignatureValue>
  <KeyInfo>
    <KeyName>name</KeyName>
    <KeyValue><RSAKeyValue><Modulus>AAAA</Modulus><Exponent>AQAB</Exponent></RSAKeyValue></KeyValue>
    <KeyValue><k:ECKeyValue><k:NamedCurve URI="urn:n"/><k:PublicKey>AAAA</k:PublicKey></k:ECKeyValue></KeyValue>
    <X509Data>
      <X509IssuerSerial><X509IssuerName>CN=a</X509IssuerName><X509SerialNumber>1</X509SerialNumber></X509IssuerSerial>
      <X509Certificate>AAAA</X509Certificate><k:X509Digest Algorithm="urn:d">AAAA</k:X509Digest>
    </X509Data>
    <PGPData><PGPKeyID>AAAA</PGPKeyID><PGPKeyPacket>AAAA</PGPKeyPacket></PGPData>
  </KeyInfo>
  <Object>
    <SignatureProperties><SignatureProperty Target="#s"><p xmlns="urn:p"/></SignatureProperty></SignatureProperties>
    <a:QualifyingProperties Target="#s">
      <a:SignedProperties Id="p">
        <a:SignedSignatureProperties>
          <a:SigningTime>2026-01-31T12:00:00Z</a:SigningTime>
          <a:SigningCertificate><a:Cert>
            <a:CertDigest><DigestMethod Algorithm="urn:d"/><DigestValue>AAAA</DigestValue></a:CertDigest>
            <a:IssuerSerial><X509IssuerName>CN=a</X509IssuerName><X509SerialNumber>1</X509SerialNumber></a:IssuerSerial>
          </a:Cert></a:SigningCertificate>
          <a:SigningCertificateV2><a:Cert>
            <a:CertDigest><DigestMethod Algorithm="urn:d"/><DigestValue>AAAA</DigestValue></a:CertDigest>
            <a:IssuerSerialV2>AAAA</a:IssuerSerialV2>
          </a:Cert></a:SigningCertificateV2>
          <a:SignaturePolicyIdentifier><a:SignaturePolicyImplied></a:SignaturePolicyImplied></a:SignaturePolicyIdentifier>
          <a:SignatureProductionPlaceV2><a:City>c</a:City><a:CountryName>n</a:CountryName></a:SignatureProductionPlaceV2>
          <a:SignerRole><a:ClaimedRoles><a:ClaimedRole>r</a:ClaimedRole></a:ClaimedRoles></a:SignerRole>
        </a:SignedSignatureProperties>
        <a:SignedDataObjectProperties>
          <a:DataObjectFormat ObjectReference="#r"><a:Description>d</a:Description><a:MimeType>m</a:MimeType></a:DataObjectFormat>
          <a:CommitmentTypeIndication>
            <a:CommitmentTypeId><a:Identifier Qualifier="OIDAsURN">urn:i</a:Identifier></a:CommitmentTypeId>
            <a:AllSignedDataObjects/>
          </a:CommitmentTypeIndication>
        </a:SignedDataObjectProperties>
      </a:SignedProperties>
      <a:UnsignedProperties><a:UnsignedSignatureProperties>
        <a:SignatureTimeStamp><a:EncapsulatedTimeStamp>AAAA</a:EncapsulatedTimeStamp></a:SignatureTimeStamp>
        <b:TimeStampValidationData><a:CertificateValues/><a:RevocationValues/></b:TimeStampValidationData>
      </a:UnsignedSignatureProperties></a:UnsignedProperties>
    </a:QualifyingProperties>
  </Object>
</Signature>
