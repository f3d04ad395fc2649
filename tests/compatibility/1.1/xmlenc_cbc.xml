<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>a139de51-7461-4fee-959b-582a1e2a4248</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:27Z</xhb:CreationDateTime>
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
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2001/04/xmlenc#aes256-cbc</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>d9d7aa2b9df63a74eb3270913bb0b88518b88fafd8209dfe6c67009acee56852</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>yOXqVQ65JPxZbtj8PLpwKqbg55DU8brU9nvNd0m+3lJooGND6QQ4NhyCDe8jTKSywogJEoV82l81L4Id0exL1H6fWZAwhluYiGH2qjd56rubEJRgHQmc6iKFMK/RUL3CV3+SoNsjUigIdmNRJs6V9CSWn4rnV87Gm7mKDHfQAYipKHWriDQjidyix7OQ26ReVS85cCHIcQLF59QwUeYCjpUdvthfhiBjbJhvqXDCgUIrL2duA51UZvmB8IE97jF9oXXT/+HdGH/6Kng4TQ5x9vFzjk/xBm+mqf7ae3Wo7HdKNON0LzF217BJ4lfKKSTtJ01cEquT3/OA7jjyRCuZyQ==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>m2/534pOT9qWOYKjbw3L0gSKfhSY5GOb4Dvvl1UvZ0lP54hw20o09KNhSvVfo370TY5/aGoU4nit
jbZxsOVpGQT9w8nT8BHaBsTAZ/WKGZF2pTYXe8+vRSdGojafAzkXbN2pZPhmBYMt6QR4KKKzRtFo
+lpU+28XYt1cgWqvXn99i4cEDk9B3QiFIU5VZ9ax5yAZzcvs8vzWYyhyFIwFFEm+rtwFB+XgKVFW
uiPL+XSz1hQJT80SyFjDtfmz+UOmwL9YF1zbZj310AoS0+yCLnHXXkrocmxH3/dGSrQS9dt1bEIL
efc4fDDHDoLp8FZRgPfQq+BNX7v5B0Jp5nExOQr4eU4NreLDIRSHfZrvwu7KQhl3Zjq6O6KkmRwd
F0ZIrGQndjHGPtF+gyjCJJwunlSxXmE/J7wbVNi1nvrqgLIiyGIrOF7GuNVcRz5KXYjIQLYpK8W/
IaLwFIphHImTgb6Mx6LMsjHLclBhIH/ZKkMHm6CEpSYTme54Sa9hhw6u0uahKem1BSAXQykakbyh
N8saJQ21rzSAymTbKPSHFaelRbiSnbsIF8VsPbo2e9PxGViZmIMnApwHloyk4Q7Y+oY0Iq6E1IQA
bUXKSU//mrnMWtC3XZjOsyqFFZv6GsUerhdkPkmFEQme0LX+XH/mwVlQyoAbBaU3kRqV/yaZb6qp
XDG4oTmBkHaNsAHWW04nfoAPTyhGS+LacUZ99FGiL6PQHdQeFEZK7LH+lPNcTfEzrj6l+olNhLgq
Al1avwvJtxlndhhFPWVwFOOV1Gvo+UYTiB7LFaVL1G1RPpBoFj9RMpd2H00R9DJ8Y6TiAMeXAEAH
Wp4yISQlEPdN242O2/S/x2eT2ULBxLf+l4iuzSYpKUD3Nsz7FT2PrKCnr443TfjLUPchYbFxXUES
zbs6/KPGgQFdI2Um56xEw7EjmIE006ZS8grVxg/L+EZeZSBxMZoTP2hzgaLm9yH8mi2pS2eIHN9j
rNFrVR4FcUr/T7pdTmJMugffznAAx7BnNtzMhehuM+l3hc44VSpgvJJmaZCSutj5T6gr3Y2ci9FM
sMKVQl8qolBqgl7Ae/iwvqy1Qm8HOLpWn6n9UUaiivz8aX5zJp14HacdB/dS1CIFUgfXtiZ4yEN6
L7sICAgWffeapccLrgL2rlpyFLc0eK904XwrTAWHOWjC9RQYnssUgcZ1Irz9Q24E8Q4uqMZMhctk
qhWz0n2wgfa6bddyyDckE372rI3CPCfhSzI/fISraV3AJhwscIFW5aVQNmZB8G/1KkjoAt0yaeaX
dfL1LkZ66BQeojExCAMgweBd2b5xd0agzc8SNa0Ky6lF/9o4xRfY+Vy/xwtwEuU3SSc8uTI+hyET
9oHOUlc3PSke7p+FNK9pLpLItZTZVzhE8xlXS5MSpTb0D/Q1ssqGjKgVMKRQtGhss9oq21jHjghx
c/dbVaqdfA2QqGP85ipedT7W0Muro40y//c8HenkMC0NdSd3lJpqRwvZqSehTVmNsfTLa4Pd1Aaq
BZjMXiLwN5onyK2Ep35Z81Wwsun6kg0wlGFegQ==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2001/04/xmlenc#aes256-cbc</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>7d5429b7ae09b56b4a3e911042d689618f69b45333b5d69aa0904ae3d6c878e3</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>lV4eVY3CJLnl3srcMLWZls/bBgYpg2QFY6Vg8dh8TiFLtHNP8/RZDtN5dIjdQa4Qa5WnNU1OeAXb+2j5nUwAjlPZswXkmuzYdPFfc+wOwlw1FAoEWVEJHzX7kWjI4h6OLT77nb0SQxy9kj5gpCGGjQvTnnD8iWRClFjpSXnnpGBCvdUnDAtVTVafFPUyyPKk6LXO0ijH6lcFSU4WQUWoQqQf8xqw/9vho34WyWPC6gHFQ/wPH4hvv6ElGSO5zmfGUBZg4L3BoAfzw6XMgHLbb8dkw7ztHs94VKh85YjAL33hKqCXxFAMD1RMHEfGCoVg6GFfAiZdxKj6yp7/mQTh1Q==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>kkUa1Of0Ax8DKo5SzymjGydJ5+yt/schyfrITifzDJJpE/g0xBwlYgguOd6GaRhwcg6mLlszYnQJ
lO6SEEUvlw==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>scan.pdf</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2001/04/xmlenc#aes256-cbc</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>78b4129cb074a123b61d6e878b89121682f823faecc6b76efdd90761be0976a5</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>Uj7p3yO0J/Y5UjfOUXRU4hGA8WTHv90MenvLM2fRAF/OIOkquzJuVT9cuSw+8u8oKxYIVVJXSZ17tnM6cV1PXkjAmcBCIwafRiH0voxi+X/eyUPqgTv9MPR+LTsEVRzsXISIz877c1Prr3gTIuYW8BwkbGly+CPzC2EmBuWe0VsZggsvMrJ9rrKSQlpChWvt31tXpZSfxoyVfTRMoolWa++UBDPJp7kbhZieDMYkQowevAgbf34BSXtYwvmShkxQ2EZSIlmC5nq3c99Mqoeqg9jn8uKFz3vQ2UYyt3QBMKYEZPXrEd9mtPmbVgQfHxZMfzGRQxKdBVDH5AEL+pUGdA==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>u8CPQ/GHWzhwxPr+JWVgl2HieS3CI0yd5PtM9ADZSnE611HdDS4Q6VZU4vb4jucJTpjSc3zaF/Md
YpBTKppnDXfC0V0aWgb6uIhEQ1m6wh9UZUw56QsVKJiLWWbyWmzd2rnmgg6cj3SXWwp9XuydnlC/
tAr0seRInrjBEd3cftugUvHEvsR3g7I+MF/P5J++sxaBeMWkH/rWrYD1gug5/7Z4XukHKmgxlUuM
V++tI5rkPqzpFQuwOM43TzwhXzlDjd0ZsrN/NLyjlOADaVUIN0Pgdd5qpKpIZtmJT2xCjSbKBRtv
yolzVCapXKAo0Ek6L0uh0P1epTDB9OlyziJlphfywUkHH0yaAJE7EwKxvVBzJ8MC30M4rfHneFBC
jChU</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>rdPuzSUcMFwYKMVo59d+iyih69u4BegFA31qwc8OdGI=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>vvAcMMoxvFf2Hwy+IEf/G3oFsKpL5Xm2DmcKtYFip7FOdXMmT37QIxhOo7L28ZN3HRchXpb+4tyAleVgAbl9D1LX0fmk8tNzgoqui7NrWWpCEB9O1TTgHnb99Z1Lm9WNOyDO6SGctannUZ98jaO3z9mH2ha+q9YJsNItT/xmzgQC9vbzKZ3nlKBsqosjTiAAT8qflJXFKguLDT3SDMpYwGE8BvlvdJzytkikrOYmEss6jtqM+dBJLyHzuV6jedaMGdKVzyWUAUmRm2SPAe2ZeBRKMOxw473enBzzA2gIsPRKnMlUD8/0FWI2u3CxE5GsoOCgqqMgWlydiaXgz7zKMw==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
