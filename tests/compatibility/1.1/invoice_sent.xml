<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xhb:CustomizationID schemeID="bdx-docid-qns">http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope::XHE##dbnalliance-envelope-1.0</xhb:CustomizationID>
  <xhb:ProfileID>dbnalliance-envelope-1.0</xhb:ProfileID>
  <xha:Header>
    <xhb:ID>360385e6-90bf-40ba-aa1a-328fe3d73be5</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:33Z</xhb:CreationDateTime>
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
      <xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>gE4TcUTek5d4FkZBZWZHJLEdmSiMbldsRGBANhfiPK036oPaZS/QGqf/kbNULbH8AltdUbN7B5UnXtR5FYW2zHdUCYXghOibTkagwLJcFPwUpmkuZ6vRp98TXujs/QLVuJV7rZ2mnUqTgX/zOIzsegqfvDfF90FpA663r55ks/d7otEApyj6vd7Ogh7Izq2HgVO3I3wQ/OXvwcfnZyXdiMdLyppxmY2eDpQMsDS/DpxfQTllbXBw4RNvHpzuSqyQ5ixM5SlnLmbk2qAednSpx1vRltD2MVwoPkX0Be+SsOwEniM+hmmbAfEjx+XMdoITs/w9gPZz2fwGkEA4Xhk4NA==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>GbXfkVJlIuzlKHgYQeixh1asie6kDeQJ8sppQKV0GV6kvLNc4nCpfkjgPYX4efqbV0kmF+6uu1fA
ZvsSCe/WDBPmW9KVw7kIM9PtEq39mG1dfog+DRrVdrDkR1+R8LFaaGHbmsi0hBLnwiPWH4JLu1Hh
VuqFUHTWtcvGBLxak/8PYh108ZPH2qshkFqfPBk93W/3kWXgxjBK7ucOOFh3XrU/Htq/NzKibuDu
9VzaNURE1pPwjaBonlwqvIduAVUJ855NGZyzpE9U0HExR7lZYiMsXw7P9KWaeMNLOP6pV9v/t2bh
ljHNBMimLffOsO++1QJFUzcLgVP/kabyDi/xit1jtrkhSQhMav8VJBwhQtw0xvW3nYin19+TVePv
mg/a6i6GDF8lxNMtLosAFtvzur59s38Fqv0MiiwEH4bjRcCgU6ozW8mon/5k75nVyq9CqvLqDtKH
tDhHqyWUMV68GKKJ6vPf16d/CiS+WmtbNwINlgR7XQWuLwTI3V+Uf2E0n4U/dLXHOltoVQIIxZUj
DXMGaJiULwA8jUmXTMh6ME/AEvU/DWAqdjC4PGcsy95sfxonGECg6v5zX0zdBTdRBGdo1ZO6StZ1
cXI4yFOn8dYAJhAzE3vdEgy/1n305/2X4EhTYrD4TztNLchUOYD0CZ7CojibISibCOMc38BC+qpj
ppjNaBCsLchtI77EhTCl6KK6RHbnnn/ykjPqQ3YrThh6DLwJ0BRCtugs+ot7Lr7ohaMK50IfGy8w
FyQh6fWs/IhegS7iFGQqj5ASqsqSJgQnyt6hhe7S+iXipHo88q2xeHeaU3V2NsD2ewFyN8EAJ9ZK
ueQHKT8FAJBxxDwiFRmb+wgzS0StawgWNx4U205dQKprEyB3c2c40F8dDYR+hTYrM7eEfoQA/doU
XKaBqXdDSsD3mt5t6oFwe11ilasTZIWzkcYd0Nlq9ueGlBiPXBtirhQj+IuDIQxNS72IbCwUexr7
Zw5wn4jXSzyL4Xp84SlXGaIp2UzG6hdoGqdqkavc+dfZF7O7gcJTzY0kzllDXsX4vAkxqF6XoC32
5m1HN/odttVdaNGG08Ws33bH4mEs5GsGjiBuzz1CHAc65hrhqULobBBNLcaparYaccqCmGSi5B7Z
JTn7WbcQKZCKPdyuXXqqQwavNLJ/vWZctyBbiBu7dZJ7/dipW6s7sUePRRP7pM5bCFU3a3vX0NS7
asTV173Xp40qAegcL5zLWjaILkIj56HhLJr/pZ99Ogt3p3ftTTPhKokXyUcwxrCtLXweGwOBGwkr
rKAr86x4ru/6RqdtrvseO1U0iApdLJDyMubRNXw4pgMwlK+ur9EkmNOm2rlSetzUPM5kOpR7Xj0A
erzz2ImS98HWfMyRBOWpykJlseOly9IHqJMKSNHVkUWuyW68RDutuiyyZp1GvNddVSgXkn9MpgOq
HCzCS2H3X0ZSV+06DntQUkfgtsuWoEUYBToQih6AwixBwNE8jkMCuAFT4MQ3UdOPPJQtI9RansAG
CRaWjosrdW45VxTUarj/WgHLyg52NQGcWBT8QEI=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>2</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>VOrnjvepuuybhfWXXrw0LZuvQgDlh9kRUevRItQ7pGXNTfGY8WzaNptYacJpRCEhv4VXCg+Zlfp8EZyNml1Tm4gJYOTAvx52QyDH8y4t1FsOUYnfgBzKme2helPy1ZoPUzOaS8rb76nb+yoBnzSDxaU3ULymQQSuT4IoSwBWoX1RlxUOH10qqAozjKS6Q2pKeL3afAwlqqIpzBlDcKGflgp5DekR79ER/+0RABhHtXOQU4Wlbu3WsyXlEHDZgmXw5etbse5l4GQWnBSu022rawIj8cry2ZWrDvfeE3uwMIEHjmGMUpx0LDcVoWcCDqickZjAkS3lVZF+d2Zg/MlChg==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>Fv5oDq2d4mZ4fP8I7DQiSNioceU0ZrlekEbbAM3w931Z9NiXqvnN5Pq6WU5T1ZTwZCW1Pv6mvhRo
KDko</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>3</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2009/xmlenc11#aes256-gcm</xhb:InstanceEncryptionMethod>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#rsa-oaep"><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><xenc11:MGF xmlns:xenc11="http://www.w3.org/2009/xmlenc11#" Algorithm="http://www.w3.org/2009/xmlenc11#mgf1sha256"/></xenc:EncryptionMethod>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDJTCCAg2gAwIBAgIBBDANBgkqhkiG9w0BAQsFADAmMRIwEAYDVQQKDAlUZXN0IG9ubHkxEDAOBgNVBAMMB21lbWJlcnMwIBcNMDAwMTAxMDAwMDAwWhgPOTk5OTEyMzEyMzU5NTlaMCIxEjAQBgNVBAoMCVRlc3Qgb25seTEMMAoGA1UEAwwDYm9iMIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8AMIIBCgKCAQEAqh3BgbvqmZC6fhfmPvJd20tveYduXZBxa0iSTh4y+wJwoSL7oq4vbBzBL40OmcZqXaRW5PHVqbw9kv62QbIv/mqwL476UNJ5sLN+t9Y8jiRMyL5TQpl0zbN69tBVvB9OLKWlGMFkMyqVFTRMf9BXJ2KdMRi1nfKopkM573ZG0G0Q791CPvDNNrFFwbWweL/wev8V7ntXtZFyINmp8iT3yw7XhPA8RHyZyCTaGkFRjzHFy/b0eN0aJM3yCejDpNd0/sWxNopgRgPpRKGTa6L5TNFVkE7Gv33nRs1PZRx8AvrUW09KxtvYaTvdNOzyV34M4p1WcSssJMHPzHSVweSUpQIDAQABo2AwXjAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDAdBgNVHQ4EFgQUuRbSJGkxMTqZOmPYtuYP2sBnJpMwHwYDVR0jBBgwFoAUAJP6HX0rOZIZ5+//Ng0BJdOBAeIwDQYJKoZIhvcNAQELBQADggEBACdCfkFDe7YS47MhKg06YjzjIhHusxnznkrbfZAO4V25+mY/NlHd+DFBezngVWqr6jRkUt5LDHbRP3b+gV65GS3IxlblhNUzBvBVnbi63mj64K+hqwVxFzNlp9A5xuy+M5csiiyfXeItxb4OkdADp28xTVX5FOZdpdBkA+ErM4DruSLbjfHOX3l7X5rmPbsdLBblGZtmbTlfejgCY9XFatwshxWXPNqBEW8S5exiXUVhukeVhMc086AkVxFz8i+FAkzIeslnwiR7YgmTi27OuNu8DdzPisC/L1vUutMU9oSFhcTUKrJMSPYmCymCA5R5KkTPmoDrUDuWv1XR/AQ5UYM=</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>NV9MW63MFl9VUz00RJoRdyeN8VEtsFaBmfrK0ht+Qu73czsC7W/dS4eFdJruh8MiIAuMSwKxgbxhXDgkm9pKgFU22caivCFHVpquIgZLrm8yyWK9vtutOguF8mhY+WxtKvHjRj3FQd+YoEp8XKhkNqkbjZa6B5qM+8Ns3aaQGanVMuZo7KQYzWm+Y7Zo4iv2PsW5cCB/T28Ryy4bUA4Tywv5PSSth4dJCNpi+nRnpqnewp3rA8MMcci3GFh7qU9TvqqXTJ230jYtbHS9cQuO+e00y3e4O3uegu+aOYvq9B30OW+SN6N8UJbehQT6YvA8npUJ48QtNWIAsyB1O7Vp7w==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>kf8kHP68zO9lCD4+ITui7mICB0Bfg4PftMj9CPGWSatHI0k4p66t6s0Ea5y7ahx77LGxuMVwfATP
6Z22qYFZyJGzEmo2IN3/xFBgrpgQ7gQ2Z/hqF5FYx8+H3KAwtXg+w4m+zjz2LKvi2LngGPFRfls8
Eee78y+S88xIAdCCvp3cxzYuM704yKrND6zlImcVBg0/rVHJjkEYmnANnTKbODb3sc1gSNdChiGg
EIISVv33zPtO0O9OiZm7wW5HwJjGLhXuELcNMR6qhjn+tXXqyp1XKcB/zc33ZvzuMhJeQLDK/hlC
h8m12p5OvxafnHhDNT+Yyzi0JalDXe/Om4V6GWdQfoogCUoEaFsyvV/thk67RAgnO4fPUq77r1oU
uOpUDm0KbJE=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
