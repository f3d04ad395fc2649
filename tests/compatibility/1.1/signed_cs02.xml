<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="oasis-cefact-xhe-1.0-ExchangeHeaderEnvelope" xmlns:xha="oasis-cefact-xhe-1.0-AggregateComponents" xmlns:xhb="oasis-cefact-xhe-1.0-BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>2892feb3-9efa-400f-abb3-2e3f9a52bd39</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:25Z</xhb:CreationDateTime>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">5790000435951</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="GLN">7300010000001</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:ID>invoice.xml</xhb:ID>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceHashValue>d9d7aa2b9df63a74eb3270913bb0b88518b88fafd8209dfe6c67009acee56852</xhb:InstanceHashValue>
      <xha:PayloadContent>
<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"
         xmlns:cac="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
         xmlns:cbc="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <cbc:ID>2026-0042</cbc:ID>
  <cbc:IssueDate>2026-01-31</cbc:IssueDate>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cac:AccountingSupplierParty>
    <cac:Party>
      <cbc:EndpointID schemeID="GLN">5790000435951</cbc:EndpointID>
    </cac:Party>
  </cac:AccountingSupplierParty>
  <cac:AccountingCustomerParty>
    <cac:Party>
      <cbc:EndpointID schemeID="GLN">7300010000001</cbc:EndpointID>
    </cac:Party>
  </cac:AccountingCustomerParty>
  <cac:LegalMonetaryTotal>
    <cbc:PayableAmount currencyID="EUR">120.00</cbc:PayableAmount>
  </cac:LegalMonetaryTotal>
  <cac:InvoiceLine>
    <cbc:ID>1</cbc:ID>
    <cbc:InvoicedQuantity unitCode="C62">40</cbc:InvoicedQuantity>
    <cbc:LineExtensionAmount currencyID="EUR">120.00</cbc:LineExtensionAmount>
    <cac:Item>
      <cbc:Name>Padded envelope, C4</cbc:Name>
    </cac:Item>
  </cac:InvoiceLine>
</Invoice>
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceHashValue>7d5429b7ae09b56b4a3e911042d689618f69b45333b5d69aa0904ae3d6c878e3</xhb:InstanceHashValue>
      <xha:PayloadContent>Räkning&#13;
line two ]]&gt; &amp; &lt;more&gt;
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>scan.pdf</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceHashValue>78b4129cb074a123b61d6e878b89121682f823faecc6b76efdd90761be0976a5</xhb:InstanceHashValue>
      <xha:PayloadContent>JVBERi0xLjQKAAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8gISIjJCUmJygpKissLS4v
MDEyMzQ1Njc4OTo7PD0+P0BBQkNERUZHSElKS0xNTk9QUVJTVFVWV1hZWltcXV5fYGFiY2RlZmdo
aWprbG1ub3BxcnN0dXZ3eHl6e3x9fn+AgYKDhIWGh4iJiouMjY6PkJGSk5SVlpeYmZqbnJ2en6Ch
oqOkpaanqKmqq6ytrq+wsbKztLW2t7i5uru8vb6/wMHCw8TFxsfIycrLzM3Oz9DR0tPU1dbX2Nna
29zd3t/g4eLj5OXm5+jp6uvs7e7v8PHy8/T19vf4+fr7/P3+/w==</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>Gk8PBGYiIVAfVVMu8fQ6B3AfvDDhVeWN0WNM8IDA6/8=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>YqX4qOB4oyIMD2eURFVkCUO85pQs3ZOeuzQpiMU4cLyVtIQc+vyVoNFyuOeoSXbeuicJShwwNk4nFGZdlpEmIU3FsDay8IZcKLn2DXxUPjgM9VSOk+KQlLYrSUCUAmp9jQqqQYzJiOLJMvl/RreWeOUHLwYhmwhMYtURa/QllUrw7HFJGcVYYwEc0zGm90SwXXE42jTZXBemvHm3pvQz2aCa2auZ0Xkdm++cd57/p5Ikoun8HBXOVR3I43e59pRlz+GTORaFV85dWu/YeqyXXUUOX2iqrkXUbZnGaGOwbN1m3hzQcyjsti2VxoMmEDNtUsLT6wH+tNfL0dp6WgXSCA==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
