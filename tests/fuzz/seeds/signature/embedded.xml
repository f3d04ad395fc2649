<?xml version="1.0" encoding="UTF-8"?>
<O xmlns='urn:o' xml:lang='sv'><x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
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
  
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/2001/10/xml-exc-c14n#"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2002/06/xmldsig-filter2"><f:XPath xmlns:f="http://www.w3.org/2002/06/xmldsig-filter2" Filter="subtract">here()/ancestor::ds:Signature[1]/../ds:Signature</f:XPath></ds:Transform></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>c90Jt2tY7JmzMnbUYrf66Ahi0Tv7/brcveVRDJUVQCM=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>eXDYS0Kf238nl9PJqnaWeQyy9LoRigaAFXIILVazEI5E1x++0jl484Pa5I2VoyTeEUK2/dN9g6rD7kI2lfFo4g==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIBczCCARmgAwIBAgIUc2XgkbR9vjhtDPHcGMrrLU58+qUwCgYIKoZIzj0EAwIwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjAwNjUyMzJaFw0zNjEyMTcwNjUyMzJaMA8xDTALBgNVBAMMBGZ1enowWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAR1ISPcGgxzVm30Tmx8x2s5xgBXrEOqvdIvYeEfcJGnyMedpS5zh5xZVFBzAVbqnxINd4ad9SXtGJqPIrFDnJTyo1MwUTAdBgNVHQ4EFgQU68OIAMcf43eGAkiqBXirDm7WxrwwHwYDVR0jBBgwFoAU68OIAMcf43eGAkiqBXirDm7WxrwwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNIADBFAiEAyhWQ/Fs0APGq/VD2du2eHoC0TCQl1UxMwZ5cMV7UsSgCIChDS8ViZVi/xVgIQQDtQSC2r5AxWOo4PpgRv17GZYTg</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE><T/></O>
