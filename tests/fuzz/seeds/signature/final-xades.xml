<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>1</xhb:ID>
    <xhb:CreationDateTime>2026-01-01T00:00:00Z</xhb:CreationDateTime>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">a</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID>b</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>p.xml</xhb:ID>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><i:A xmlns:i="urn:i" xmlns:q="urn:q" xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:type="q:T" Id="a">1<!--c--></i:A>
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Id="signature-771aabd0-2c53-4d5e-baad-9f9202439c98"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference Id="reference-771aabd0-2c53-4d5e-baad-9f9202439c98" URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>pquCxG1gtfgw7kUImNe4mSOzyT/YfEO6IE4jKh2uOlg=</ds:DigestValue></ds:Reference><ds:Reference Type="http://uri.etsi.org/01903#SignedProperties" URI="#properties-771aabd0-2c53-4d5e-baad-9f9202439c98"><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></ds:Transform></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>IrM/zQqQvr4JInsCicAUnZ7Z2fpHULylZRJ5be3uj/g=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>PmqoT8ttcKYbiprzdq2gt/LslXLXmMGy6hGvf1GFE2R6sbQJrKfxrAgGHKSZNAXzR3EHzqHSPDtNQ4iWn95m4g==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIBczCCARmgAwIBAgIUc2XgkbR9vjhtDPHcGMrrLU58+qUwCgYIKoZIzj0EAwIwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjAwNjUyMzJaFw0zNjEyMTcwNjUyMzJaMA8xDTALBgNVBAMMBGZ1enowWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAR1ISPcGgxzVm30Tmx8x2s5xgBXrEOqvdIvYeEfcJGnyMedpS5zh5xZVFBzAVbqnxINd4ad9SXtGJqPIrFDnJTyo1MwUTAdBgNVHQ4EFgQU68OIAMcf43eGAkiqBXirDm7WxrwwHwYDVR0jBBgwFoAU68OIAMcf43eGAkiqBXirDm7WxrwwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNIADBFAiEAyhWQ/Fs0APGq/VD2du2eHoC0TCQl1UxMwZ5cMV7UsSgCIChDS8ViZVi/xVgIQQDtQSC2r5AxWOo4PpgRv17GZYTg</ds:X509Certificate></ds:X509Data></ds:KeyInfo><ds:Object><xades:QualifyingProperties xmlns:xades="http://uri.etsi.org/01903/v1.3.2#" Target="#signature-771aabd0-2c53-4d5e-baad-9f9202439c98"><xades:SignedProperties Id="properties-771aabd0-2c53-4d5e-baad-9f9202439c98"><xades:SignedSignatureProperties><xades:SigningTime>2026-12-20T07:03:42Z</xades:SigningTime><xades:SigningCertificateV2><xades:Cert><xades:CertDigest><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>ij2PUL51sTrBgftFSpCMD9ksvj8z5OnuRUt9dZGqedc=</ds:DigestValue></xades:CertDigest></xades:Cert></xades:SigningCertificateV2></xades:SignedSignatureProperties><xades:SignedDataObjectProperties><xades:DataObjectFormat ObjectReference="#reference-771aabd0-2c53-4d5e-baad-9f9202439c98"><xades:MimeType>application/xml</xades:MimeType></xades:DataObjectFormat></xades:SignedDataObjectProperties></xades:SignedProperties></xades:QualifyingProperties></ds:Object></ds:Signature></x:XHE>
