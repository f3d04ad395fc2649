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
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2002/06/xmldsig-filter2"><f:XPath xmlns:f="http://www.w3.org/2002/06/xmldsig-filter2" Filter="subtract">/*/ds:Signature</f:XPath></ds:Transform><ds:Transform Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"><ec:InclusiveNamespaces xmlns:ec="http://www.w3.org/2001/10/xml-exc-c14n#" PrefixList="q"/></ds:Transform></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>QBuR88xiIS6h8aSqeH4YZd0D6o4gmykvPeXfEUVzLIU=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>9XANHoGy5w6EQN4lqAhrmR+KRxPs7MhXN4R1wSek6pyYcAOze/MgjaRvkjJpDwq9+6BRA/K502xPNcCXP7fqkw==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIBczCCARmgAwIBAgIUc2XgkbR9vjhtDPHcGMrrLU58+qUwCgYIKoZIzj0EAwIwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjAwNjUyMzJaFw0zNjEyMTcwNjUyMzJaMA8xDTALBgNVBAMMBGZ1enowWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAR1ISPcGgxzVm30Tmx8x2s5xgBXrEOqvdIvYeEfcJGnyMedpS5zh5xZVFBzAVbqnxINd4ad9SXtGJqPIrFDnJTyo1MwUTAdBgNVHQ4EFgQU68OIAMcf43eGAkiqBXirDm7WxrwwHwYDVR0jBBgwFoAU68OIAMcf43eGAkiqBXirDm7WxrwwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNIADBFAiEAyhWQ/Fs0APGq/VD2du2eHoC0TCQl1UxMwZ5cMV7UsSgCIChDS8ViZVi/xVgIQQDtQSC2r5AxWOo4PpgRv17GZYTg</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature><ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha384"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#sha384"/><ds:DigestValue>mPVft6JdMDq1a+Phg15WoZE8D0hvqY/m37PpTj1dLI5JrNEDTd6g6uoWWJwZNJKe</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>I/RP2Bo5qZgsRkuqHKEnPnggitFKdTczyv7YMdseD/r9To4OaVIMXgAQb9xZzs6AEEPgMpB95X8fD1khA9jK8w==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIBczCCARmgAwIBAgIUc2XgkbR9vjhtDPHcGMrrLU58+qUwCgYIKoZIzj0EAwIwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjAwNjUyMzJaFw0zNjEyMTcwNjUyMzJaMA8xDTALBgNVBAMMBGZ1enowWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAR1ISPcGgxzVm30Tmx8x2s5xgBXrEOqvdIvYeEfcJGnyMedpS5zh5xZVFBzAVbqnxINd4ad9SXtGJqPIrFDnJTyo1MwUTAdBgNVHQ4EFgQU68OIAMcf43eGAkiqBXirDm7WxrwwHwYDVR0jBBgwFoAU68OIAMcf43eGAkiqBXirDm7WxrwwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNIADBFAiEAyhWQ/Fs0APGq/VD2du2eHoC0TCQl1UxMwZ5cMV7UsSgCIChDS8ViZVi/xVgIQQDtQSC2r5AxWOo4PpgRv17GZYTg</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
