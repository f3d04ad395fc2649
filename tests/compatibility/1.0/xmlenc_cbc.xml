<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>afc722d3-0fcb-4207-b4e8-97c730502b33</xhb:ID>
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
      <xhb:InstanceEncryptionMethod>http://www.w3.org/2001/04/xmlenc#aes256-cbc</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>d9d7aa2b9df63a74eb3270913bb0b88518b88fafd8209dfe6c67009acee56852</xhb:InstanceHashValue>
      <xha:PayloadContent><xenc:EncryptedData xmlns:xenc="http://www.w3.org/2001/04/xmlenc#" xmlns:ds="http://www.w3.org/2000/09/xmldsig#" Type="http://www.w3.org/2001/04/xmlenc#Element">
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#aes256-cbc"/>
<ds:KeyInfo>
<xenc:EncryptedKey>
<xenc:EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
<ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>nxTYBDfD7z2IoNALkhty3JEh2q2Uz2IBC+CNah6VX6HsMchA//m2I4S4fKPAG5xixOSR3C1bvDG3pNsrC62MKYCakJLOuTNEcA2MMX88QUOFeYOQ/id9y3Ij2notOi1ON4YOyhAR0qXFqgCtZrj5XTS8nC6GxEWXv/Ssi7HDYBE0uzONgZnf2opZSJhNBFdcUfO7LGfp4H9Q787raPvkPH7KjxEA4WLIRjt1tqqaa0CFgr/qCe7eNypp9CUbaGUPsAtxxO4Q4JPvi1ThA/kNQFKhKSSgIiXHfDgCbAeP2zi2b+ec5YS5lgP6gQ9ijULhEkTGxTXvD1PE9ffkB7Az2g==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>gywD9TQyGmUhJTwopE/Dhwf6FdxxY+8smHNs/+4i3/g1HlQYwZq8lgMXJ1GNy70T24R0qZqbG+Wr
X5Z1/jVYrolnnXjUdfg61OLwlKrihY32QpJX4o7ldQvtvG9qs/x85ieFYjqDfacNFbHISOUUYJu/
NhxqlV7aM1hLuKzG+Y/VNV7IHu0lH1ztXc24vQZH5ddvWUI/4wcTEl4HIFRKGIRORmUGhAuNVEOd
HJ1rN4xcvM0cvN/jbXPN+BQlnzH+pJlJlxi/z21x5wjSjG07PiqoMrehJaafMwmj+fViVU39t32k
jNtGkNR3kp0w3D3lW7I80jIFaifKB7HePGH5ccjziQu3L+s1Y7PACOJKN6mtK4Jv6O9YIL6vx1uW
QJhqNZMcb/9Cd9wSqgLFLCKSUoyIPRYBMhsxVMPHoEx94tmaa4W84Ud7x9yqh3Uf0FrI8dcDQwWO
lFrG1AjsKSYPEyLTDkqWjUB5kBFp8PQQJyxS/49W+xAS1jZVViMAxMeHusIHwDCDQ46DHbc3ARJg
VEe8f82zy9OllSA3d8xTloDJQlZjo1DFdrlHu9bxp1YxPMVqBq6lnHkcdTmbL5Xd6KS0x8HgEaHx
Hq+NoJiMvjr2OieGyR2Y4z9zZdhrVigZJWo/g0jVjRRrD1TxDQWZuj6XYpALJbOjtvMQ6cDLK43B
AmWbNTW+mNA/8qtsJIeHPl4SeA8ukracmfRYse4WfZym5xYIImrSII7moGH6o4og6RCnB1zf12HE
i6XefBD/AcJYl+LDp5RYUP4HEuEoxeMl4jH2Rj72Sy/DJgR5ZXGU4iDqJ3AyksA3uJPCrU5OctoK
hdV3+0+KOyn29Or9QZlLOtok5vWI1Gu2KeuZ7XeXld4XysAfPUhacGRhqXLCP0VsscK+xpKCuAme
PMxvz2gMFpVeT7pjAEeUWO6A72kqc5/A6uSiVrLH5TM8KClTQujrMsdSYVTk/+CA8yVL+FyV7dSb
HDhZWqglTSxREeoprGkcKNjKqBOOEpIgQdepcnKNmEUIzXHsTFeX6+8xNaC0xy9k83F/e1wbtR1o
oYgHj7duzWT1IvTTULOhaKcvynumWxijZNUdSUtuAJtKrvizgbjlzMTR2a7ku5WhII/VU23rcQmO
iYKubwHQfGL8zLusvEguAKjyB5b8FOpc8dtnogFLWIymah8Quu3RynkWIZYCug/wKMkR/lkPsYjw
m6eVHs+1ujNm/C293B7tzEMGWnCouOZm9f2C4YqBdWNixcaC+VYOkHVGqrUZbdRSXDBuFDJD1Igr
ewhY0iJB9Kp9wEleuye54XA1VwqYLCYdbQ3lqN87tJahmKWZc0067za9E44kVaMeF/nSgGQAWVo6
CY9pXOgT3SAuv36JnND46eLO9vxKokXKGvOP0Wa+80Hz+yDi+HksNXdEFSRFh5ljUYN112/RRafj
cucd8POrCh1KY85HWBqLhwDPlT3k5+p9hEiBTYtJDPKjtdEENJ0h8bBb74fu/S8Me420p2gRJK39
ezrufAZnrEjCGe3hUBjpAVleLLZPXN0OzjqXsQ==</xenc:CipherValue></xenc:CipherData>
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
<xenc:CipherData><xenc:CipherValue>uebHAfQxAQ5k62K2nBl5TdGKXBRl6QvU9uXReylQ0NTaWohdy+Zk12lgG86Ultg3f2c88fGk4/LbpLptyXRhpVdcx7EcZyL3XU5bE0wPCLCz/IHDaOGMXUa0HHsEap1L0IDOfh0RWu7ebWy8g5JIZj9kOiytocL4RcLxYfcrgMFcIbLMj/Mejr7DSUkHbO3aD96QzUTMPTRYooFIA/jcg4gZdLgfAfV5sPx3xHg4RM5gicx9x+zawyULmc0UddEntVW0FnCmNO00KEFI23fXtOEqjq2ZjT6HcF8ZN9Oq8kJw9AmHlO9zgjRVQMtE/dVCYmCUBtaifHLcyX7SZV3XzA==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>46d6AZdk5+MZd6dMZZYAxI5PtosVAAg+xhhlVy66ah8d52exttMQzMIXdGZQhfj7qzuCyn9L7LEm
On+BwwpF2w==</xenc:CipherValue></xenc:CipherData>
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
<xenc:CipherData><xenc:CipherValue>CnUx4r9m3BPwTIUU7sGOEINOwSrByX64RiLFYJcRy8IHVcoZ/+7rJTdCBSWDakWbaeI9zJizka82i4M7+mUEE9W9mwOSXBTndCLL6TYLrF+cVmOXmE+kmBo3W9d1kC7qaO8wbLoLBhuJmnHFy+9EvMOYiv4AHSrhhQBdAXcQOJkNiGT18Wp3tZ0I4x5QD9pbx3+BfaYgaxp1x8iTvCwwnGelPpxnE3yfv/CF9Js0DalRww0Hckmm44LgL9Z2oP9VuHI3wqZ3xntSoT2K7aAzC5o9GtqU7/ENszb21uVlY61aQeeaJvDqRLX8Oom7ORvSzApB2E8Zaddze9feFz1t/g==</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedKey>
</ds:KeyInfo>
<xenc:CipherData><xenc:CipherValue>rmznxLfSoaFyO1v3AClYO7df8dm39K8ha2Fi36sxeYwySM4ILrb9Yyj4nzw1e2Rkfy7WfkPx+8DY
8qFbzOmQcweD/GdK1SG/imYHsv3h7VZopAYUvl8ooe0ORXAOrZN2ggr8j6s7ob6WkztFeadJn5gc
HfBp5nnOFnGcXFihBEhM6cx72oJjkiML2iXOMI1dKwr7Ho76bFskqRQjBGUZj37bGV8bEpmb0nsp
qwOiN6oytJ5+t/W00Em8Idxru93kcSvmKUWXRwu4tAF+rGgugSP/0VBtHdnTvVOrruCNnGN1fhzN
MOiKNNsQsdUH3AmVrUqfLkCotUcd//tNRXfukjT/ykRgKScrsSmtUX6Bb4VXLa68DchBvTDUsxXi
I0wf</xenc:CipherValue></xenc:CipherData>
</xenc:EncryptedData></xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
<ds:Signature xmlns:ds="http://www.w3.org/2000/09/xmldsig#"><ds:SignedInfo><ds:CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"/><ds:SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"/><ds:Reference URI=""><ds:Transforms><ds:Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"/></ds:Transforms><ds:DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><ds:DigestValue>qlh8rP7pZn3uBdG9l3PzOY4PUTRqd9x3WvtMMLh0jMA=</ds:DigestValue></ds:Reference></ds:SignedInfo><ds:SignatureValue>CEFzegqQNavNXQYYazuBXAYrc6z6OMhR6PFzOZGsnKa05mVMSaIZM8tNkSewcr+pEkp6pkEGOUcgGU09ff9UJseAkuWPPT1q8s6YlgHiT9IJR9ZelRiG71hEUapsQNpWu9dlgUSiIWIcyy3lIcBQ90rD4HbOK8mbptUEvtO15wUwmxZg0FrlMpa3JNU9zcwOz/X0oEuuSs1As/t21BKWyiNWfAlx/XSK+JwAHvNfvx/MW7bYhTICNqJhZ0cvaYpnFqGmsi5LDY/XgJYTv5Aa5N04HL5zhm2hziu1BloErh16y5xzkxM8rKey8ez5/is+ab4OpEaZld+wsYJOktQpVw==</ds:SignatureValue><ds:KeyInfo><ds:X509Data><ds:X509Certificate>MIIDMzCCAhugAwIBAgIUW30zSsJzQlihzgYyUrno+s+uIK8wDQYJKoZIhvcNAQELBQAwITESMBAGA1UECgwJVGVzdCBvbmx5MQswCQYDVQQDDAJjYTAgFw0yNjEyMjAyMDQ2NDhaGA8yMTI2MTEyNjIwNDY0OFowIjESMBAGA1UECgwJVGVzdCBvbmx5MQwwCgYDVQQDDANyc2EwggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQDaJliA7vhrikw+geZaNfbgnXABwDCNIQwCr7P60BY2q0JSLQjjZwI0+gG4auAE7uOhIJqsDL7T6jvkbQlVb97bmSxVCFloWxLsop85EcKVXHcCtuMPu82gW+kGvSWAq5sRO4Nj2dsclkBwc5ih+ef/hV6FIWbX9pliLHhWyiLDAt+StxWkaFS+/cT35f0RzulZOv+K9Jwtu6m2BTb4F4wK7byNkkhSZi5sBMrlDCdB0dwjNrYYyKF1r9qltUSGkKdhu/Q6uM3W0ptW8HNW9GizquclllR21MEBHTQRcKbGRd3R0fy0ItQTBpsaUpo2AEmjdsZBmah+Sn4r2sDZmoZ3AgMBAAGjYDBeMB0GA1UdDgQWBBQz/FvCl/CoXDWor7ApbtJC4jpH4zAfBgNVHSMEGDAWgBTQskn9DADMBcTu1u0nurGMm7/tjDAMBgNVHRMBAf8EAjAAMA4GA1UdDwEB/wQEAwIFoDANBgkqhkiG9w0BAQsFAAOCAQEAaGV49r1ANEyNyv9i3ViUgwKuZnlFN5yqfuPChLkzw5rVLTvplE0/JOe86pnJ4NxBBScBvWxPiMe9mnovO0W+5keE2QtQSGOykc/zitEbqDU/KQfCjQsHL5YG1AUYxtSJuFRwI5UYqaf6/uG+WcvR3yNiyp6+f0X/48NyN01IZj29G/yU9qqPsZ9xxbP29AHduiWMFfKpTaNZlpvJV8yn7uyoXVoMNJgsMgheqXdsk02z3q7WkBKF6cdPbjq8SBom9mFuZ4Ml0tL/GA4q17hY9Fqdisyb9vcmC9UUT4Nj99VoP3y70RY3wN5Q7IOp7KUIh2UgomevDZVdQvPTDs2JXw==</ds:X509Certificate></ds:X509Data></ds:KeyInfo></ds:Signature></x:XHE>
