<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope" xmlns:xha="http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents" xmlns:xhb="http://docs.oasis-open.org/bdxr/ns/XHE/1/BasicComponents">
  <xhb:XHEVersionID>1.0</xhb:XHEVersionID>
  <xha:Header>
    <xhb:ID>0047c161-5f0c-432f-8887-7fa80da369cf</xhb:ID>
    <xhb:CreationDateTime>2026-12-21T08:44:28Z</xhb:CreationDateTime>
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

wV4DnHg/uZfprz4SAQdAx3uvjf8MHJQvWNXbkaQkIOkaPr1CGwQCGGxz1Ur6YgowCCIAiFw5Pztb
P4Ky2cgTIFCedS1Xe2F32FJ4GQxuBl//qtLtlFICcMAPlGbpijAi0sQPAfSxonjYQa1s35TXB9zz
BFIglo5NKGPQxfLbmdzu9LUrSrX4xNj0woy8FtBvpUuuG6tm4sxCtmOUF5rcQb7jz3e7qDdktwPt
djFPcFv4ENPGsjvWU2y/BiAiPhigvz2DAe0OXSx2Dio+/ujFGQRU9Xhk6EgGuPAHEJ+6nSt1nOR/
IGdImEuuw7ml32vN4teOQG587CvUTuEavDpSfGa9MasvFzQqmexrCdv/Bv1/G1tMacN+2IbvJteh
6Hp0SKra/N8gP0eJ5u/bfZfS3KVXyFBcbQ5g0DuaufvWkzb0SjVbyo+yU6okScFTdEP9Rcet2hdv
PIogefr45w6NSIjqP+KAXLz1IshuChverF21fiCdmpwPIPnSC4Z4civpjuskDV19+OaRrjQn8DMC
Z+i9C6bo6Pljs09p78G4OtWHTgY214Os5GtYuv3picYswlg1knqG1JTKp+v9tOl72LIBBsE9EMjG
wYOf6XHD7InkoBTKuiuSkJVsxFtacdgYl2mMky9ELQuHO5lUhLhq7JwDkLjjGcKC1gUdqhMV513R
WUEYofQfe6JACggGRcTNy5tMC41zjBW6WSyfAgD6m2watSz2FBmlulzY8UDqXxU2GSfmUTkZBUNM
e+aZmq7R/602hwRRSLUowtSb/DnoDZQzJK61JUWqGiDt/3PXO08vpfi0cX4ApVVO7sSjRPIKDapU
9pCL00zXNqssyi8NrdNvQW7TlUVp9quQbw6SCiJZUX2aehiojEQfCFTVOJqAXX6kdTPXvUSzXMhE
Gw8/xtuxYALGVWBoA9Zl1UoONPkJQJccmld5rHQgV16MzMMaLrMYZnvWgjsZV/C6ERrTOrU+PA3D
zn09PU87/hrlDFbQY2GzQAhb4IWzUNUE9ERNvCV6LcX6rm7HEjOvH/Dgp/GY5gCTSpt92bg15kL5
hPuyp8dQAqhYI8nsti4gp5E7/rFSUzi+Nw/YKlzeU+B7XHwvBF4xZrvzmxHfvIH0ILE7jMDQdGnJ
91cchSlfNpSAtumyCyXsm4Zvz8kN4dYSP086Y6mDIA9kWABcdLJTbBjG26FcjzSdQijawD1s0rpD
yhA0zHtpfi3jrL/QWJTRDo5Tu5FNsdLv/V5WegvrMvjiR9qw5R9Kq6//potfTFUsBfaCvtqaHRjS
HNnKlidJUCLfRvkPrCQbNHEXRL8jubm6GIWkHN/cu84DEMxqh1sdY2qZyL8guUbW94wMbAKCSOxT
lUVL5q/1DUCs0q6D0IaifbYagjKaIE9z3Z0rf8ftod1VyVuyx6yNZcGc5Cu+j5vz6k3fZKkAJ5zC
qxRKIMGQv9DadXWnLjXB+psK4s8Zz1Y0U4lF3TfHFOS2WjLGB71HXshddc2PtwV19qahYelofdwP
sNAATWb4CfKn3pNMW2HSrBp3vBB4TUeWkzzJSIsnvQcAFs2koqg50vifeMarCjLwZ3IMsePJgN78
J9YfuUn6fgLmqezjZ2ZoV0ZZVjwtaOBsGErK9lhrE8Xs79mhx0annZZ0hVGNHJm2h0C05CwLwBCp
9pAOTgk7YQ/85/UFwu7oZPMejHeXdh7x3f9UaxD8B6lJSYm7eddJF9Q1TZ6UDD87ipoWsFum24Cq
jCto/rQaqyevK3d/EjDLP8ga5Q==
=GpYE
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

wV4DnHg/uZfprz4SAQdAc0vcku3l+x+eCUGpQ9Ezk2rzyKm9Q0oLfzkZvul0D3kwwQT6gX8pDKcL
6mqVtHP/q0gQIhfRiATee0E93Rl4AtPBBmzpx7snW/GfIlVWBG210lEBNtKlzewWrI930quEBQbg
PsdCsNZEbwqHtChpRsE9GIeWd4shOxuQBqnqS0fsh41enTaPvXYnzmpRm1EGQ1OkIlSyfnKWPZDw
3KbepdVgj9o=
=h+yP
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

wV4DnHg/uZfprz4SAQdAYeRICk2G/WAZyRaUi3Ln3dN5BBPrH79sl37le74h5XcwRR0NJyLBslwk
W8iFUURdhTOOiaua/o71xOwbR2YVb1eeFwpi506OOLOGVJ5unYcW0sB7AfgcbDhIbszLVwJt1PaH
KPldqPWDgPQ7iScmgd8RsuKDAzyxRtbdurPjY6BmqLO56G/aU2r28JQAgWhnhXBNXIkTTPI4NdQu
VooDZS4WuUzMu3H2ZuFY+7HxJd9s/fRyGiKB3PTWxZRXIxKKfH3b/0YsmMrfl4a9ZHHgvTKDTvyq
l1N6lVBlNWPsicA1fhuzzq9hGVHzFypwpWGhgZRuTVUn2KWc8LVLpyAjlzo+j7I930rCREc/4DBc
wawzzSZbY6aUrTSXvp07KoPelvvIjjDd0bHvkQYC7oWrIUqdl5L3KyBKp6Lzxq9wFN/FFlOJU6j0
6HWgXTQC0x1jagwT4tTL/PkBXX1mFnFE2Itx8D/hgW4T5N1qDO1AQRHjgR3F05WyT0jCb8IpUFDn
s0in8XcOOAXxxxhjbjlH
=UFOq
-----END PGP MESSAGE-----
</xha:PayloadContent>
    </xha:Payload>
  </xha:Payloads>
</x:XHE>
