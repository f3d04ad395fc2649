<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>61fd4f10-e380-4ddf-881b-1c2229180a39</xhb:ID>
    <xhb:CreationDateTime>2026-12-20T20:47:38Z</xhb:CreationDateTime>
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
      <xhb:InstanceEncryptionMethod>urn:ietf:rfc:4880</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>cbcba13431b092140a1ba98f72735ffed7e0d41353d8366660314a9ee12c5b80</xhb:InstanceHashValue>
      <xha:PayloadContent>-----BEGIN PGP MESSAGE-----

wV4DnHg/uZfprz4SAQdATFDJ0YR1tKFMxy6sLLrKNxqq7Hp7nFCkLY9q2SBfW0YwyZNTzimTd8XO
0kNBibgd8rA66GLb2UlSSnVxK+r2YVwhHc49qwt6M52NGcOn5pZC0sQPAWmegvQ5H+LJiR0jFuNQ
7SMDj34t8KTg4M4WLBantKi7vt3OotqFKRj1AYd9TS0rwzgU8XFWyvDcm1E1gP0PFmOa/f3lqBqN
zCjgRPF+niiKPatzhn49ok2JJWYZqX/HsWm5UAKdaR49poKnC8fKHsWM4e3XmUoOXzJkPfCKegvv
ESSrUi5J5V4Hn2TGRaJzOJuSQb6DUZv4lUvy0adQDDEAJuRMxXGHautyNJG2CHUbGggDpIOLYrmo
gxljaQphaCdSpADRl3Nbf9NFGYxf241e/wX8SWQMlTAt7aaQOjYeebkkzFqBevlG0gFmDbjs4NAp
/IZ9G9IiKanTTN/AcQ/E6w3GOOskxhHhzzhsNmYX9nUg05t69DIRCtpAZDjrDbEiSz8b9I8FXweD
esX6iMBRDFhbf6F63QwOCnZfFIUbJjLb8o59yEQ8s7j6IoSCx2tYVSfUvrjSo9DoCBY3bqrrYg6/
uC3G1HiaLBmA1kkEiCri2LYBAYs0v7SyvU9fYKx8XYn5EwU0tM4XGJnayM0TwNCoYmJGVhYaGUuV
vezve7vDHgy33Ve4zyqOf/+u8FXjc1pI9rEiy4YzJrV9XIN29qGY+K0qOZy8RsfKvTrDB1lGpMu0
HyCCWEAv402xf7+LGEYuxt0hjnE/LOIzSeXcfaTICNUunFhh0q/OBptE1MT3O7HkJQ+hitEXNflL
tgcV4P+iU9KXWipNcLG8omQ3VQ2eVH/eP1gsJvXgYXuy1G/PRrjMGX6lBfK7vHiMLXX9FeJgIHZT
cbS28EyrbmQ2ZgqR+U/5yfz6x1NVzjafJzhZSeEcb6lh0VjxTWZHln0z5OVTQDdm0W43XhU8ndkJ
rxoVoAgp/7QVikbFLtPC7MwmWTJtD8LczbbpgPtUYCz7iff1zWppCjTNR3Uk/7PBTd7kBSWcxZP/
1LaB1vukZa0eQr1vZXju9haCx1tPZzh/DOaoyL1wfdgWqvAU37M3mJFF4d8vjFyAGnLBhu3168C1
INe4XSONHzs0oCPb6InAtBZhThXxsDt8rGsHPGnXjmxkVWyXCm3GhbvDYkW+Iizy3WX5wYvN/K3B
t6k7a5+v3q0q/IpO00DSbjks27NNZFSU8HjXGcjXOutRvYnD4TFFwbv4L3q5pWMRxrZ+gGQZ/b1m
T+tSbRspSyE2wDtEfwF57pHUXx0m18OBhwPhC0XUZiWx5b7inYEPBgJzJydWvFvGor7/hkGdeMbx
RNPKLT/BrFIRPyrLaMxanVlJHh6Y71Z8IRVqfGC661Miplh5hnToOSpsrJZelwISyuJPOSRP8itU
VTVKhEFBhCMO70f0+KlN0dM7/bQmV4K89P5UhTbOD2Z0USCtgfLIErXYwCmapYtr5qr2osk8NM0Z
NS0MURQN89BJcbx5ThpXL7vj9CCisRdGN/066W1Ku0soSAC7pzrRBaHzZBVJU5QY3WxiFPBh7V4F
d8MjsaagnZ1MCW+cIAaObIV0ZEbrd0KpPoiGsxlzcBVFDpaKX3QUrub6kcqHqGvpd484QsTEpUAV
qN4SfhwtOMYbBfrKEAcGQT+jz1IuVb0XZKT5P3VV3Rbb0Gp1O8wq1AWFJQw5OHKugE6AQj4RwXDQ
ysbnUx1ZHckQU70JEPk6721g3A==
=JfrB
-----END PGP MESSAGE-----
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>note.txt</xhb:ID>
      <xhb:ContentTypeCode>text/plain</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>urn:ietf:rfc:4880</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>7d5429b7ae09b56b4a3e911042d689618f69b45333b5d69aa0904ae3d6c878e3</xhb:InstanceHashValue>
      <xha:PayloadContent>-----BEGIN PGP MESSAGE-----

wV4DnHg/uZfprz4SAQdA2aVlXT2IRwkwoBO30jOd5tiI4AqvTOYztumyCiD5wlcwXCVr67cZV8lS
i8bMqwcAEuKioevIBu2++YRJFPrbmzhgSdvjbbHP2ZLCtYhIfOdE0lEB8bfPnQyyLUTmeY77OdEN
Bs63W7aCm+/W0JHxiE2XVP/PAbDm/d75r7Y/Qb63YggMNMDagPulh/dZcpK92vrYwuzzdSPVIrlv
i4sqtGAu+Kw=
=q4YL
-----END PGP MESSAGE-----
</xha:PayloadContent>
    </xha:Payload>
    <xha:Payload>
      <xhb:ID>scan.pdf</xhb:ID>
      <xhb:ContentTypeCode>application/pdf</xhb:ContentTypeCode>
      <xhb:InstanceEncryptionIndicator>true</xhb:InstanceEncryptionIndicator>
      <xhb:InstanceEncryptionMethod>urn:ietf:rfc:4880</xhb:InstanceEncryptionMethod>
      <xhb:InstanceHashValue>78b4129cb074a123b61d6e878b89121682f823faecc6b76efdd90761be0976a5</xhb:InstanceHashValue>
      <xha:PayloadContent>-----BEGIN PGP MESSAGE-----

wV4DnHg/uZfprz4SAQdA6L/O076mJRXmRcLncPQLbDugmbm9xMM4tgutIHhrUBUwwcmD0dKtdPUa
H33zjSTDONMT6L7pNI7V8VchsuOPI466Pe5YR4rLxO8uBUvccAVV0sB7AS4umMQuhRxVEDujZphj
5t+JyPWHZ+Cu2/7CPLMeRNUTiI8+n2YQqBSR5tsxed9wBElzGDqayDw4iYQ43hZY6HayiPNEvvYB
iV4xJ1H4oJVhijoRo3IMAD+4+Qe1MD5KBjB/Pv6vz5274rFJWKsj/HeqThC/U4sEFWglGh6MCOVc
UVYJ5GduIhiuEJ5V81I/Y9TyFhuNiL8o/OK7q/FKZX/vDGmXWxT3y5nTHxJtBceINTGYARr9lKil
3Ncp+Xm5EikE7UM8lwXnY8ZVHCRM/XYmeaDERLGqZA5DDbKyaCBt9Wc2eBZ8qFoRWM1A+2GH7hhw
30mR9Rz20qLiEi++5jLaxiWjwAf5tPFmZ8aFGiSvKGejlAq04ccvVrwRmg0T8/pgNb/mvPcTvbIn
3SzxfvmzHJ7eyoCuRFo2
=b4FK
-----END PGP MESSAGE-----
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
