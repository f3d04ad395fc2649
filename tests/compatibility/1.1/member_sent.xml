<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID schemeID="acme">urn:example:acme:1</xhb:CustomizationID>
  <xhb:ProfileID>acme-1</xhb:ProfileID>
  <xha:Header>
    <xhb:ID>2026-0042</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:35Z</xhb:CreationDateTime>
    <xha:BusinessScope>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>TYPE</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>ORDER</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>42</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
      <xha:BusinessScopeCriterion>
        <xhb:BusinessScopeCriterionTypeCode>TYPE_SCHEME</xhb:BusinessScopeCriterionTypeCode>
        <xhb:BusinessScopeCriterionValue>bdx-docid-qns</xhb:BusinessScopeCriterionValue>
      </xha:BusinessScopeCriterion>
    </xha:BusinessScope>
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
      <xhb:ID>1</xhb:ID>
      <xhb:DocumentTypeCode>urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:HandlingServiceID>EUR</xhb:HandlingServiceID>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>G6geW3ASNnEVcOYL22UHi5S2vXWXED0XptEgQ3eBeOZDCAq0wNVWv4KckD0K6ppXJyBVh3+eFPsNm/Dk1cYdY8pxcX2VvyJ2htcBmtMfAwD4xpqJZj81rJCjsS+/L/FG6swA21Hiv47K+Z2M76XcYIq5xtEJQ2afSMz0iUOkF2X9pKjZKcuWh4A9NNxYGOWyymIyDDOia28tWe+0LpNj32P5xjrzPEITjonVRljpRtr4TyPQQ/9sSYa2I9U7hWtiimW151mHy/zVP25ZMiLnTZWC2vfG8JIYd4yEqIjdXSQacEsuxSMtjNQ+pVRfVJZoiJJilv9cfY6P4FoTcV27aw==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>IxE5y9QreWP1nwUPBg5B1wzKpZTuJwpCHdh0d9vtUbcKlugSffsYcOkp47cV5JN3BhFMqGA0L+kc
Arz2MaGxXmThg62AcaJHGhWoFdGX4aJedN5iay4SubC1pdQRvBdhgHOFSoLXGCui1AmzF37c6Ucy
ZPhRnv5nLeFMWaVqzi17/GU9zPjEQNQlcwwHCmkGfn3G5aeSTywnslKmIMjkft0E7p5L448UPe99
Ym/5crfQ791Nt72gdbTMsMzCCzxYPEVlfK71w3s+zgn01Q5BiAa9wcxlOLp4MFYdkAEt5uReJjTb
dDnuh+0Fn57z9Xfa3DJxgzy4ZJLMCGgBtkW+wkDdT1LNKo+DoEODoN0ObJRmwoG0QqnHVGwvWllG
efZbfBNQk1NIsShdpBkI6bS1u80laiP7ERnn/mIIHZnaDK0G2Ijq2RqkMTmyeOA32SzUe8pvmAw9
UZpU9xPta2BQa0tKi6ZUAI1Fpkps/JZ3ZKf/W6RzmGcDkVXgn8q5xS+QNG0UU2w4eIqWA9UEpPID
LuPpyLRrfP5K70wnfgurhm1HRRWtXGapWxCbrag6DEkj7IWsByN3rwSS4jkRzVUKFYyuCB55OiWL
Uf+/wjulEDskf6FSF1pOKG/gkrBLKxSiuu113X4hv9zRi1XdR3WqBAj3bgN9Kq11N294WPszp6gX
bcA53Kv9uxr6UF5Zw7UIq1JSfkD5iewgZeq6whikU7gCUbsxkhkEkH/LJfveiOKsEP5FjXQj0Wdf
reObD2b7LdqH9xViQju2OvbwV5GlzHHt9EPBl79E2b889ZgbzVorFt46ZK20vCLDV3RPtSaEaM1y
Uy/9AhfGzTLixx1jgR0NRosopPAP3qrB/frIdDOOwpMhLRKJeFbB+2amAqhYTRD0f3By7Z6lJX72
YnuFL096O07++obL3vsJoEhYZGi+EfNzwINIHYguSmOVZRW1EV7doE5BP61Yh/hJSIqw/oDCT3s0
4zERtKDvkI9Z3Q0+QW86WSuB6IgBqfwryDBMMyVztZ2BYvwbrXpAnuQU8/6uSfA4s88ZlBj7Ug11
CZuRn/3MpvS9E1RuY1HglWJx0l4DQlsHDddTKfGstIN8r+MT755oa8rXVW+1518auvTj3CS/Snk8
23S1hTON3RM+PcorMlZxmaDreDGQsp0LytRZDjzhobP7F0SyWzbvLpBXfH1FRHsOPPL4RKrSuxoK
Dp6IDapamzyR+15t0hLvvRV8zvT07XX/zCBaQy4vsozsfn0GnDgcpUBV8HxDJnloKw5GQIKBajyq
FE5Kz2dZV0/rD9eHUp0nGa3W7XFF5tssw95l1beHOGsExjJRkwnI5iI/K5A7mTWAzr7sZFCKKQFJ
EVgM8LVILcMl9Gmo1pyj7ui/dv6QAvDWGgApjA5bwbKCpdguwlOzRs82VVtkyVLt3lulvx4S1HVK
/KF8wD1UisP8KnjCwY0NbnC322URphu25hn2igLndI5x5YhBPS+GN+rKPHIduLQY8BUPZMEuGKKh
SxXmHqC9mnZeNx7ebyGC52LELScCQMy/ytOL40k=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>2</xhb:ID>
      <xhb:DocumentTypeCode>42</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Content">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>I2mtRyFeRKcxTeibXX5jB3wAmoeve7ayZlWZhylKC4OJnV2sd/gSNDDRgVf2GylbZFXO7iHpmwF+FPeH1ixaLZTBdqROR+OPO/RicO44OkGWd3LFWqyQlMZvuwGKbyAlsQE1NUfad2sKHxXAkOks53rW2aRN5rPDUttFMV3QebBR5jH3/XHHd4uwTwbrhaGRp3KE6YBGIk8mpjMqHwHW1FXCJjH4zlBZzSLkpqU+AGrDk5nH1NahNvcnJxUNJJr6qSfGgvFt/mvev1V5rT4BcI/rnChJslBtFOvU7OwvymrW8j76HrZO6+i9HyTQ0s9AR1fRgiS5QKb5Kcl43rbc3w==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>MAE9wu8G/GnOjv3ulFlbxioFiiHxY77cap0ogCm+fMayi71rZPNTzRH3V/kfQW31xDC6t+pjR4/U
7S2Nx4reIIaJ5yoXbr+x</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>3</xhb:ID>
      <xhb:DocumentTypeCode>42</xhb:DocumentTypeCode>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Content">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>TtPsha6B4zf8byYiTMcgfncvStmciUeZYligcikL1byL+QPzQrid1Gq+THr2Tu1CW0etW9yy8DaZ9DiHNIqWmZWMygQlNl1Wx9Kmuwc7GIR7iOnRNoCaplYInzAsb/ahCzCW1yayNovAEvoO5FKSl6Krqr9x6R+dyH7w801iyQljAHglF/nqVN1+OrwTha1op+lG9sZ7Zm3PRCuF6vYc9qpPuy5gPbkYCOrtPPATNRx2OP0TecBeQDqozx+VD3hHZrBVC2JzEChFi0I8ltmUzTBHMPtMmpbj/1M9G00NYaYhe4Flbacs80ISQXj5zyvZiyVzpoT/qeNf5oEPK0G46g==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>8dQ1qN+p6iYRLK9j4j3VG+UPEVfk/4H4TdHcQsdup96wtyjM9AnE4Uv2OtHlIAvuFIiJr41JU+Rd
nAixu+KvkonXHxjIqSsgoKu2anMtvYxAk77zqcU8vZc2Yzsqc2SaPkpvKRlgbmKdzXIKRtR/BNAR
hAU6mDLwz2AmVIoanyYaoZdiVbYf4v+M4nWjRVEYzmywe3nQHZ1k+od4r5/0QyylgXJ+FKU5KdIG
Axm+2Q4EV9O7GINMhtYs+EHn39fltnS9wttgA2Y+S6EgvdqUcXRhekrQZ2ciVcuV/4LQzt39OZbp
ydh2SgSfwHYGPLOyf16+YnbgdnJ88QJQfIOsIvX1J68kcUydDWOikBuPIA15KWgi9SkkdacPgyzc
31j+n+VXf5fhu1I0Z4+6+aC/B4aE5mcbzodZA5a4q2o9lxuOl+pCsszDw5D2xH5B1uf0hzFXO8U8
JHbtZBP35vTV4tRPbbFqAVLrn8WD3J1ORWJ7ErGujNom2M51JOqNhf3Ek5P8rQ==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>KJy2cxURVtDQMA7eKMi9Z4TnkTjvZsTOcaYlAm0m4b0=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>H1p6l7+QIY0Jh/ZghZ96xxCaOLibGWZsnRLeWWBEpBxdw5sSHmDMYfl77cxC8his26rSu1U1SkEQbFPp+CA1mZtIMM5QcuZko37hKP7DwHl9NctVduappfLo9awPydDNa0CtJ5A04VWEr1sVQGI85q8E3xEcU4nYYzOqVsYsN4DdV3vDL6EfhXaAaqBiVSg3YOXK3GOihogowFbb2IfMXUiwkY5ZDKirn0zy2rL7SEeFSE7QvaSlU9GIq87xDQLpTC9a/XrE2NA5SBlrmjUKOwc1YbmLPBbx9hOwS370+tQndv3OvAAwTOAXlWHrFVSe15rlNQzUnE1cV2ocPGxJOw==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJzCCAg+gAwIBAgIBAzANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCQxEjAQBgNVBAoMCVRlc3Qgb25seTEOMAwGA1UEAwwFYWxpY2UwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQC+zXkoxzWtCDadjfRlvmAo/qjXwXmQLRV2OzWsxcBnoK76Vl0TWI+uk4qNL/uo45kgrXgmcxIk5cgFX1KVz+YJwip+CqYrOceS8hPLUtCMMoaNf5an+DnSW0Q4q4T+q0HrCx0EZzMXW39Zryla76YiMwQX1WigW8iBk3fB5foNrxaguLjv7i7VQUv+RQdYNFHZrNNXYbyjzgLTXLyRYqSuSKQ/kVBgJD/GthfO9xnzzYpdNAIy0/DTGUfH43nXCNBqPR6GidYh5X0TmXCGrM006BrvvYjKLgnphNO/OAHindrYkIjy/KBXB3nUQSjUqBxc6qPIG+NfPvos/upzZ3YbAgMBAAGjYDBeMAwGA1UdEwEB/wQCMAAwDgYDVR0PAQH/BAQDAgWgMB0GA1UdDgQWBBTIx6cjvuctxcV4I0JVxv27BoK+RzAfBgNVHSMEGDAWgBQAk/odfSs5khnn7/82DQEl04EB4jANBgkqhkiG9w0BAQsFAAOCAQEAPpUWjYdDDJ6lV5uY67z3vDO6ZOCJXvW4GxRsJulkEBCBA/XmuOyVIPF7gk30kON4qpCCEVeEiLA+SdJmCgjwbaopBGXxlIjt457BFCf6SF5ZcljvTT/UA+fbRkJOUgzDujCyuU9mFZ8TVQKr09i5x84mY8+gAmLP6uT3D1iAMbtz7mfgHNasIZu9rhMmxa21OdKE4nd4Pz4URRqZY2gBZp7jRBo5a9Qg3d6+Zt9FvbQuz1Ae4yIcjNmVNuxbmFxpJGvJBZ4eJRbBzuPN2H2ozfbCgiSsVqI/n32njAoyWJprsijgdWZ608N+BGttVjVMvAyWoC884xhfmi+da0u2cQ==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
