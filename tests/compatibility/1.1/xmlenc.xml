<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>2ca7b9bf-d54a-4da9-b90b-7d3dedef0bf2</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:26Z</xhb:CreationDateTime>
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
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>d9d7aa2b9df63a74eb3270913bb0b88518b88fafd8209dfe6c67009acee56852</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>dCd6AGCsz7/thrm6HTXT8OHlWQMLtblOtA6lSqn9G9rCQ6T08OdugINeReJFNZqgCHa6I+HW2bZknqR7uPFymakFM4q/6wnoFeHQ3VU7InwEO75CSbamBjHO0BErXVUEIu0487VEPs+SLTkDhRsd2NEGlAS43ZvitMwElHT5lqPpqQs04kA/J7kXEKo95Uu9ycGWWmosS0prfertz+shbDMobaWQEFQqMcwHyU9mHLcOgitPqMG+i07Km6yG6DtlkyXj8owsKpbeEaHD0Njk92ug8ERwKRI09ZmkAPYKGrbQxismGCvnbOfI8sFCWGUM9MqiLv/9x9As6MJl198Nlg==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>HApaGh2zzxZah3jZCOr6/qFwJ602t4Sygd3JeHKtANHSHLaifDrp4n86kq95eu13WbR9U31vFw9Q
bEUD6KFFNqdEtyOQuxATK8iIks01ZZXVY+5SyCAL71D9ooEaO/J33SFrtn2HECyrwjlQnF1iPSnB
aTuomQ0J74LagXLy6W3z/Mh9UULyUVj4SYENWU5Ph3yCN3ZonfNwsPy0SDrwZutMRaCMv0WtPwML
wcMCcyZZ9P8yYoxQXuPblLpYIYVBgD01RNUyhWrEkuIJk8JfVDZ4LdVem7jHi1+UkcuDLM148hau
hoVgfTXIaofi0LolOnew9zykcRxeNzsNWnt234rcFaaGVzpI+IpwPEZIxer/oHtvwLRlzSHooTj2
uaTGs2rSFSKUJLXymNh6mpagojz7SSvuizb215H+6OWN+b5LAXpuG+lypouoqA2oNuICjKlBMKzQ
9MUFk2kvC/a86h8019JhqHvB/edOJ84x76TQo+/H/fwYL6Se3TiSIHQ+mjRUHKJ3wmSuYMDNBv0B
av3G1IBaiFND54nodqp7TAaquLGF/0vfE3BKE124UnXK1NiE7TdWv+YZvG7o/34vjABgOmZrfRiD
dP8wRSnWNrB4jnoLTV1G006kybzN5kprzji+4SC2Y741QhhJjm3DIaOItt9cxX1d0YSaR232xGIr
80UKmfdsGIrZmJwVtGx35uaQSBd60Us2waSJq47QdzG0oV19Lfd+3ooKO3Bu7zoOFmJcpRevVtZ/
3N4hW2YJ8SKJOAlSV6TVFKDg+I2pV9QbLEIiuKWoF/C67Fy9r14QW20Kg3j6CBx19rMrsgSzbTFl
+sRLqTKANKV4YvMpEinxW231jsh5yvnWEEdeURkzFIEsRbBrDGyTm765lAOt/6CRVRqa3i1+uHUq
kKCeS8zSY4rVOhU0KMb2+gfzcYXwJddvOoz4G+YRS8o66Uj3SDEI5CEh3R7sZDlds9xaLJi9C5I2
30WZ1smeOJVvcIUG/X2UJBpGgMJL+YcaFJXNY/MPbH28I8oE6VK/orxAZ9O2DQPiG9ygm+N2wLll
1XfNQ+qG54cGkLGQEwKmYyNt3A2osAkZMDxBlT71aKgoMywHo4o/daDB7ytsSqIef/7YsxX9EmIT
K6awOIjTtInyAucV2qf/UpNrvG5iTb+1068TVp/kxliedXOeC3ZlPaO2AXRSaB/ek7wkHPwO76Sl
kUITUmWCSEiJYFcE4LCGiIZL3QJuSqggdHzUAy8fQiNACxx/N5AIp9zCRcNjQzIKycTdqF3extKY
0LHSms6RRsCwl3LLqxhETfjb/B3VtEJ6C5x5AELxxfNZ1PT/ujUbXZIrxSAJjwsC8RDyMpSYSWdc
ztRBdFFKkCDM+Ea3zHvAPAQaAhumyCKKVfG/NW+yccMbdG+CdXv9S8b/abu7Q/2PNv8Fg3G2gdml
KC0SNFj53ixEauhCrwkJXYUOkaJlYXR+3MOrKJAhLgIs92ZgPv+a3sL0mtQSih3LzLLHmDvAxSub
ucK5lgCIa9IUIeiJNasFpHc2/ARKrBPnpv80SBM=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>7d5429b7ae09b56b4a3e911042d689618f69b45333b5d69aa0904ae3d6c878e3</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>yaYwQ9EFDEFSCrUQJYlfmHe1o9oJg2LWpNurN3cYtQnTsTVX2U/6N2Xbw55tZSvHmdmdOHCSEkk2X2Q++BovpHj72K9NKpeEjAU2iNb+8NhcALJEn55b6CU1cuDR1ZG0An4KZ0Orh8WabOTVjOl6DWivWAyXUKcYqkppviY32aYFvd/7Ae6Z53DCQXLPY+B3q/dSLzSJRQblWK2bGGgaJ4ZUWwBRhMvX/9NgEtUgFSXzqn9zCajRYG/7kIZiw9MkZL4/PMZXe4bf5GqG+YUBZwX4y4KRdCCN90jufD3g/1J1qpYJ5V5f9AF0TAQJvqBki6TzYyUa2fDcECQeDEBmFg==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>4+eQFjg6IasH0ntK7P2mwnZd1WWRq/kqrl69ag1NszokEi9tZV1wKf8N4vqIoFi+CtLuqtWTU5Hw
Hc+U</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>scan.pdf</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>78b4129cb074a123b61d6e878b89121682f823faecc6b76efdd90761be0976a5</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>uv/e4xTyQljXddVWhafi1zWfJfd0BURa77FgVCQgrftWzzi1UsUtzvhIFuujpRuLBxzhayf9gi+QGxuTO8A0ELktPrSi4culYSZOE8Afegn1ekLxduGDLCvGRz+pnR2tJzQ76KkO7M8OkP8eAcuKacNIlMwG4os8NLMSo+/N1aUff0yUYoe76O5383c7bdaAQLLG04V9mDkSBgP+0FI4aSFn7LPhvb+jamVtyltiSpvbTk+6DnAXOEfPr/YA6YYRipNooMNRaj3frdzZW/q0xo0uDjIfRfdx7xUcDgvy+tW9oki3VqEskmyUAW2/m4uZRSdV0dMuPUN9r2QV18dAJQ==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>fDbiCFVBbnx5o6IhUHgFeaVoXIEsUqyP/30+L4+9eYd2OLOBkX5jGfH9hbJBpRo/uvfCcGwr5ttR
HyQ7UJQ6t9AgIIicAwjaS6VhEQk2YGYnGyHiNzplIRLkR2gIg/bSaea5Ixq+BeqSN8eZpwMJmWG5
F76YKIP2M/qtAAvzbjzEn7W0vbh6wvh3ie4O/ZFX7zBS3LWKmu3kblWLyVbUrjZ/uWg4ZQwptBE8
DRGgEpuvPUUv3q2kwkfqZPsk6vG2kfhuVq4GAGqD6pBjShSuauo+M4rux1FzambTD4SpehDrDVDt
6q+2ef8zxWUVkve56wQhIa1CqLE8FdEFtGS1u9bdG0ZqTubNCWE7OUiUiDRdeJB8XLDP2Uftwjz5
n9iSdhkMhV8=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
