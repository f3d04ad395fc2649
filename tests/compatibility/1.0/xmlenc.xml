<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>1b3eecec-0062-477d-a257-538c14d71b80</xhb:ID>
    <xhb:CreationDateTime>2026-12-20T20:47:37Z</xhb:CreationDateTime>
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
<xenc:CipherData><xenc:CipherValue>DM1gSf3i7cVzoeVmHm0OxC89iehxgGqPqOJwubpTTRo+LfOs0KJ6QNYL9fhjvBYrryrs7UUm3aij7BHomRy/A+9jBxy/Oa2jVJLRVZqdkC19JMMdeVaRd9YgGeWy5x5kkltdVVcw1hHoSP+P8x8dOZnfNkVWqlvpYq3lBnqTCT18vyU9b9hB+5QBgRh3kmpxf0HZSEC49Mgqlle41WM+Irai0sr4DfDdHgteuaLgHhE6aR6DFnR7kH3kpTJn7tH0zDDjgN4MxUjzGO7kPuJGuZbzfkKcg1aZ7bdwws6b9V1nIqpUAPuifFIPhbN3w1eXMJE6IR//92NhxcrgEyo1mw==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>zN2/MeO/9Rqkdy01kRgb9UYXIOgE/u61WLmKPXJoQlYjk7CY3r8bXy3DOACD521EWaJsz6cOHtzn
cTaMigxIcKdt/2/PLuN5LTbXqtvDN/iWDfdrcIUeqTMwyrO85ComQllbYqtUBivp9ikmiIBeARnS
/vQyOgBiorRAXNir+0dXWRycqnnZIY1Mz6xxBFxQr5L6Sl4zh9+f5qdTauasxUROu24XGlRHRAWZ
TuDPMkaSs9q7logtYvJJyKuGO8UrGmP63SBwRovnGIXACBYIMeqe8ShtL7r6adefnrFRnd9kVvrc
ghCVM3B/1OUcNVWtYhB2Dxgbns3oZH0IWUyui9B2QDsCHdBdWXaEw1opY5K8r8oZAwlByVwa1fC+
JF7rL0xuVoPzrYpUTLPN6NFiqSkZ2ulifKI9PjVuI/Su/LWrtoa2aFvDdcbrA7HsjWnixhfKeB4Z
spsDYqPMVbqpdPdyxc14dSwqKHVFvPSevv9KPblAkmRNEJscGTbdYcp91yD5/xddRLfYQi0xJYNy
gqlfBMgCDULHdGB8+AiUXuCB8kV6XopCgS52cVfJOCpiJqnBWWqZKLFZXTfYsjktt0Z98KFwJksz
/pMsG2meGEftM3/NOQ1MSyJrl4jTlTzBPuMIv/cTqVhvpp5uzV5awMXrTBCoWH88N7ibeCkh+cFz
YgFsRs3PMINcBfxwJ86ZqIU8gi09z6wUuouI9xFboAwdrJolj6OkPX1+xGWVK3XdE1SNTIGuNeNE
Jrrv92v5kjiYDhCmkAdlsVF2flUv1nYUwbkhRwrvopojW+xkPLoohPwwpu6jBtADl0slS31YOw9r
co5qozNudf3MYxASUGXmENMEKeM5psQD6PG+iUA6Wixja5KmutYRo5t3vCkcuqNBi9YDMeCEd/my
iSKBTUfjDQDnhpFCXn94+Bz3QsOYEEZhcweSERM4OnJ80RklHYoWptJcx9CadqkHvVzqKhaAFW5t
/U2NuHeEfAy8qPOfIT8MbrhNDSQWjIGcojpYv6swp4zyomopH30/xO7nsgOnzHFhFNnY+jEc6Yjd
dPAJtQXQLdHi3Kx2Js9rTfk4BFRpjLbBJLIoEWyRqXUwzWVGrHnVBcIhDH9IR4ZMpxVngdviZGo1
Swioo8rdnAe6+zQf2/Mjq/DojFtjzqqAvXkkrDs/Rjr2yfm5L4zLmsqwqSxDqKLvJoh7QNHBZnv7
HaQLhnxdO/kqE7OxIdmGpIHzQIxJKWAan2zu4O4rcuS69pzO2erUbtBRyf+T9QB5QrXUzHgcyW7i
Hf8MrYmMkQ/TM5FLl7baA+O1dqnSE1DAgCqerFQ70ABTRzL4BV/0Fvtnzz2bPkWGRC0uN1nVxX7C
3Vz32VrtUXlOOEK18GjJyD83R+pvMrKSO6mJV56b44NShFQNcoOtVbsfBvGMqFUXUqs3nLG62Sku
CoksVjg5bUNsLKo4m3s3dvKSbNzBChiWi5zGZRWqDkecd+FdWPJbyxpOuv3l3yFgFa6s2uQbhmIM
Mho+RsqqIkO4NyrYXtao5zhHDmSC0BxLr8woRyQ=</xenc:CipherValue></xenc:CipherData>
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
<xenc:CipherData><xenc:CipherValue>Zaa+dsSkVuYn4yT6+/8lC3BhdgOsfjRzk4OBvaPY1UhcgKvrQNAuJApE8oyWzSLYBLm+COBQgQhgM1Kp0FIzGZ37xBfLgf6qSXNuA287KasawYjEMicEUnZwpK8kgO/IIPfi8z4zTBvgTF5FD+KKVlyhb0tv1ASulwcQiOVqqwfEO99EoE01u1ww9RzGWWN8BwQncqdbyZ3knxkwuxd5iOZL270NerMW2EwJg0xTGh/0KbTnCbf9W3f8oBPmSFOxlawWGMhY7FTk7/FLe+FNbq16oWCAIwGbDp4dC5LzMG55zZD1PT1Orlf4G2uunSZJRqpQkJ+EB1Xs9Gv9u10xBQ==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>fx7TmFzJtIh39CUVBSgb+uqFZU3KM2eQEoVKkwNxflAgsT/yDG7qO9uoEz+px86ct88N2gSw7UkU
aizT</xenc:CipherValue></xenc:CipherData>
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
<xenc:CipherData><xenc:CipherValue>YcBkIzFKwYI4khihHQq4f+APfevUiJ3+5CWfZGww8KelqEMFr0scFrCy2wydYiA5Z+7bOvdrqRB2Lr2lee1c2C/Wjb/QXo74njGOUbYZ1X3w5KofdmKChyMFmhjgKpmJoORKjpGDtQGE+j3v5f9CpmWcYX7YAvONlew9pRZmn1KLHhlJ/hchRFM7zWUKta0ZZ7A/urMQLgPooGH3ao9o7UFG0TQsDU/tDomRpQaYkRmvLyjohcnMGhmBqN7ktSClzyT0g+advPHCBPOGIQa/xP2AoY/RoYzAff77V485oaQx4AZY8tkLpTnMa6FKsdqSY/qWP3WRPqY1sX2wIEc5xw==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>r5E7Re3ib+BUuKAIjPIL9SiVQ23Zq67H8XEYfLoBJc7BVeLdZ7Sd0bhQoYq7Xbx5Soqhm/KeLm4p
++5I+5MNJ7RHJPMTk7fYn/7vVM76giT7bLER8FaEKn1588j6WIrwx8HjnCfWw2jvcjeArwkAKZbB
NFDgIM+i7b52v2NKjcx+YhDQZIoFT/THlkoN3uU/T6WpmVYPejqYDZ60BYg7dvrSe2bB7LNLO4pY
xBYe+A8i/W83w3oN04a1ZRC3MySjNg7F3uNSkJuS1dlViyGOb8uJ7ikZeN2YPDlEayySqB6BZhXp
jHcmRCxGrj6okrNU3Tt3Bo3/O2EaJRpn+QRV3J1VdEdEKQ53L416DqIMsf93uuhbK8i+2oWFbGz9
TYc609xOsac=</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
