<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID>urn:fdc:digg.se:edelivery:xhe:1</xhb:CustomizationID>
  <xha:Header>
    <xhb:ID>11111111-1111-4111-8111-111111111111</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:31Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>DOCUMENTID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:riv:infrastructure:messaging:MessageWithAttachments:3::messagePayload##3.0::tm-base-ext-sigenc</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>FEDERATIONID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:fdc:digg.se:edelivery:federation:test</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>DOCUMENTID_SCHEME</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>busdox-docid-qns</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>bdx:noprocess</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>PROCESSID_SCHEME</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:fdc:digg.se:edelivery:process</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
    <xha:FromParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0203:alice.example</xhb:ID>
      </xha:PartyIdentification>
    </xha:FromParty>
    <xha:ToParty>
      <xha:PartyIdentification>
        <xhb:ID schemeID="iso6523-actorid-upis">0203:bob.example</xhb:ID>
      </xha:PartyIdentification>
    </xha:ToParty>
  </xha:Header>
  <xha:Payloads>
    <xha:Payload>
      <xhb:DocumentTypeCode>Q{urn:riv:infrastructure:messaging:MessageWithAttachments:3}messagePayload</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:HandlingServiceID>inbox.bob</xhb:HandlingServiceID>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>TZjN4uKYa/NNtvI7+V3nHOek4nL0CY/lfAMRAb27wvukIo9YCdcYyPpfdV/wyqdHVsWnG/ugJaIeETlcuBDZZvUXwuWEyTsYbvo8n2DoIKfGTU1aEuUZjbk1x8LqjHuaenCG6CRtxKxHOKq0np7bsYP5n6RpJm1HsGsLyO3JH2Jv4IGvGTJuhw9ctIjYj25C/qqpNz70Svg9Idwshao5egOm5IRlYx3MbNBAVfbrrIKI4MgAazwBzSJqkCi7vWi7Kpr2UD7u8iU5hkLZiVfHFuHbmziNlVklPcUhU79xJFGx1QE/hazb3aGQZ+UgaarDAIp9kw0mYntT+/45dtFrrA==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>avAuo3OWm1Lpe7ASf0NhTmFpzqV5Zxr7wocFPzntl4NWXviuf7V4knkZ1gM/LDnNYm8wylskNt7U
TUcLCvVdWcNmF6j3Q/teWnCgPCojwtvCEZho0Yx/AAJkoZkNQRVS5EOKCkO2gplTROjk5sjk2yF8
UbymJr7b0EMX0UdNcVf0ezjBbR1rsgE8bdTX+Ej249VuiMznu877kZUQOo4eyBLzMTdGoZ/Hy62k
oVn3p8XqjnUZx9iCr1rJTnYhXg2uiHHvBS/ZfCoDAwsPBiW3Os2odEaAG4WlD+EXEILElSNt74cO
s2NI3L/FK2Qney1WWJu5z2ZFKoShgiW9D6ikCQ0aWlVSe7kFHwHjs6MLA2QShqIsSlhiElJkPyJX
JTKx8vtSICPF0K7SiCIwQfic+M2iiKvXzLYPhp4zgcT97qeH+8+wcbjtIqh5c1vgv83Dsh3Vlv4z
sNm8REnmdEys98MzahW3Q/RYAVD8lEnelij1WWi7hxIlvWOTwLMIJzK5UFwVBzqn/f4mo6Zk8wjp
juCnOjI0vQSbHaxFwfK8De7KSmSkd6xroGEQoJ2gPdE7PccLZawIiVyRk1yz6g99FoM8KGt4ItH0
xLslc2/e2uYaRKCZ4chqGlWNRiMqfkLTmiQrF/6Jq/WEoghPoPO0y2iAW4meoo63f933Dca61Rkz
uCPdMyiRjtHfd69yck9oYpBVzsg6XjaJQYt/yJ9ltwovsBn8wA6aGHZuoD5NdjFEB05nCBEj/vB7
VT2HxQirZ9NwB/ZEsVLNStruHNppSi0g9QbLJMsS5SzaqSdAkm4zHeXxQ/mgbbqmVCicXLU6AgA7
MNX7nK9X2c3YINa1IMjKrbcAzatLEdV7aAiWpuWXEqbp8j55rDVO/haQvaUmhYXxZAUxC0ufV3SE
CIPBYaLtcdN6PSeGu0KvC3L96lx5eCIffm4V/vpxGCjjJmvRtj1g+HeRKZoJX3liB+zHDDLntTOp
G/ZRijoxYD5vZJTRts9Y6FpW3EhDa/A5aKassUMx1cBtWRXRcETPXO6IFx8DYV3Y49+NcAdiZN0d
1OTnl3zXmguvUYLZs6nRV3OA+a+gQW0x1rVKnL1U7mjjTx82Pw4HLUmlMkYcRUhqF3A0HZtQiHrO
KsBY+qOytH8ACMROPBkai3TSTHJQo9qVQRB3dF1uZX5SOiy5ESjlKt+14d9xjmqxRuYaTUIrsDGM
mq/HdKz+ibkoDt3CTFdPpALe1cP/HOsgMKWJBZDWwQoK8bZxG+XcDUhMT7LJyC0AqdAR2MmdAkdl
u2H1DELCyfHTSL+PISY+gfRbii30BTpkDNDHBb6GxPVbsn7oLHOSiypOCupe8wkqFDMr1ged6lRi
MAXEUd2xsUnXv1mJbNTuiiOtOhc6MxlSo7wKPJbH1Qb9Dv6jLpqTWngebKf2ZM/FzmZrw6rbGYqg
31+7WarfzzgDjA6oJ0rv1eFp/pld38yIMwYaA5C3jRIY5aYeU38QhFtJ6j31vLjk8Dkwp2cFqHj9
xBVYl1/Ja8q1ixoxf7qMPtHCmgF9D7A8LTN7g5wc1x4NkFFdszJ2gYukhZc=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>dDp4uo4OmwvTz88lvQiOgR6Vah4JUYAkUEC8cKHf0AM=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>sFIWfIpnJQo/3+335E4CcLS3fW2huMlnxbaUe8VlJWNFIaRR1UuzjRLHnfBWMmTXRwfTv9tmnT16JFpOG+Bd3PFpEKgiK4zD7pDWmo2LdM99kRjyXaDxFAn+ioYwum4G1tEaqkiEZ+4J/pg3rI71ET8Gm1BvlW+IZg7nKVVyMfNnSAQ2eEsyfbPYdcnLziH4/jCxs8v5ADX3o1ul+WUUQZTwvGBN/r6T7j6MpYfOglWeaBSCG3nCaprpz4xkyNtu5b0MbwujV0gl/GfutYlDpfcWWqVRFyAQHD2tFONy6O9pBVy57qlVWpUQpkT2IcsSP32SSctNYMBxGtInwAbPdA==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJzCCAg+gAwIBAgIBAzANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCQxEjAQBgNVBAoMCVRlc3Qgb25seTEOMAwGA1UEAwwFYWxpY2UwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQC+zXkoxzWtCDadjfRlvmAo/qjXwXmQLRV2OzWsxcBnoK76Vl0TWI+uk4qNL/uo45kgrXgmcxIk5cgFX1KVz+YJwip+CqYrOceS8hPLUtCMMoaNf5an+DnSW0Q4q4T+q0HrCx0EZzMXW39Zryla76YiMwQX1WigW8iBk3fB5foNrxaguLjv7i7VQUv+RQdYNFHZrNNXYbyjzgLTXLyRYqSuSKQ/kVBgJD/GthfO9xnzzYpdNAIy0/DTGUfH43nXCNBqPR6GidYh5X0TmXCGrM006BrvvYjKLgnphNO/OAHindrYkIjy/KBXB3nUQSjUqBxc6qPIG+NfPvos/upzZ3YbAgMBAAGjYDBeMAwGA1UdEwEB/wQCMAAwDgYDVR0PAQH/BAQDAgWgMB0GA1UdDgQWBBTIx6cjvuctxcV4I0JVxv27BoK+RzAfBgNVHSMEGDAWgBQAk/odfSs5khnn7/82DQEl04EB4jANBgkqhkiG9w0BAQsFAAOCAQEAPpUWjYdDDJ6lV5uY67z3vDO6ZOCJXvW4GxRsJulkEBCBA/XmuOyVIPF7gk30kON4qpCCEVeEiLA+SdJmCgjwbaopBGXxlIjt457BFCf6SF5ZcljvTT/UA+fbRkJOUgzDujCyuU9mFZ8TVQKr09i5x84mY8+gAmLP6uT3D1iAMbtz7mfgHNasIZu9rhMmxa21OdKE4nd4Pz4URRqZY2gBZp7jRBo5a9Qg3d6+Zt9FvbQuz1Ae4yIcjNmVNuxbmFxpJGvJBZ4eJRbBzuPN2H2ozfbCgiSsVqI/n32njAoyWJprsijgdWZ608N+BGttVjVMvAyWoC884xhfmi+da0u2cQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
