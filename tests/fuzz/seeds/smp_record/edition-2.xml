<?xml version="1.0" encoding="UTF-8"?>
<ServiceMetadata xmlns="http://docs.oasis-open.org/bdxr/ns/SMP/2/ServiceMetadata" xmlns:sma="http://docs.oasis-open.org/bdxr/ns/SMP/2/AggregateComponents" xmlns:smb="http://docs.oasis-open.org/bdxr/ns/SMP/2/BasicComponents">
<smb:SMPVersionID>2.0</smb:SMPVersionID>
<smb:ID schemeID="bdx-docid-qns">t</smb:ID>
<smb:ParticipantID schemeID="GLN">1</smb:ParticipantID>
<sma:ProcessMetadata><sma:Endpoint>
<smb:TransportProfileID>bdxr-as4-1.0#dbnalliance-1.0</smb:TransportProfileID>
<smb:Contact>support@ap.example</smb:Contact>
<smb:AddressURI>https://ap.example/as4</smb:AddressURI>
<sma:Certificate><smb:TypeCode>dbnalliance-envelope-1.0#encryption</smb:TypeCode><smb:ContentBinaryObject mimeCode="application/base64">MIIBeDCCAR2gAwIBAgIUFcjYd+fYDgfWLfBvKsZyV//6hIIwCgYIKoZIzj0EAwIwETEPMA0GA1UEAwwGbWVtYmVyMB4XDTI2MTIyMTA3NDYwMloXDTQ2MTIxNjA3NDYwMlowETEPMA0GA1UEAwwGbWVtYmVyMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEQ6aIHY1qZnX1kQ+ktDliVS/NWHq6Pn6ekiSQfpRdZP7okT73XCVW1TiqYl3ytegVZOTLH2xTO2u8YdWgV1dYmKNTMFEwHQYDVR0OBBYEFL8wBCrjglemcavjr/ZTRzacKbnuMB8GA1UdIwQYMBaAFL8wBCrjglemcavjr/ZTRzacKbnuMA8GA1UdEwEB/wQFMAMBAf8wCgYIKoZIzj0EAwIDSQAwRgIhANML/GvaVJJLABnWuu1hlIuLIs+fuJU2WMKLEi1fETVgAiEAsaP7NGrxP2bdhwTDXI2AeULJQA0pyaM7anD5mazFfRc=</smb:ContentBinaryObject></sma:Certificate>
</sma:Endpoint></sma:ProcessMetadata>
<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo xmlns="http://www.w3.org/2000/09/xmldsig#" xmlns:sma="http://docs.oasis-open.org/bdxr/ns/SMP/2/AggregateComponents" xmlns:smb="http://docs.oasis-open.org/bdxr/ns/SMP/2/BasicComponents">
<CanonicalizationMethod Algorithm="http://www.w3.org/TR/2001/REC-xml-c14n-20010315"></CanonicalizationMethod>
<SignatureMethod Algorithm="http://www.w3.org/2001/04/xmldsig-more#rsa-sha256"></SignatureMethod>
<Reference URI=""><Transforms><Transform Algorithm="http://www.w3.org/2000/09/xmldsig#enveloped-signature"></Transform></Transforms>
<DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"></DigestMethod><DigestValue>qCP/96z+wDNPbsi55cG5/CuDOMaGH6o7l/ZGDuLihqw=</DigestValue></Reference>
</SignedInfo>
<SignatureValue>h2vhNQWfxWtWu0tBbllO0qoBkvijzW8A8dZ9fSgNLVQj/+e2qYFpiFE9if+hkRiar1+fjnG8+njeij+ipooV5JTaa8P5gJbjyM46/dfpJQdy2T4vPmU/JTpYhuAR2FzK1xkC7LRDd7qKazrtYe+3bAhEz76RPRzeHFIL/F7Yt757V4C797d+jQvAxME4SBnlk+F+v0G21ttjldXuJoQWWa2AQRXrG3HRl1LgR0IDuXhtZ7Hxm8pNvjUmoeBSAI69qqHciLX5Wl21dVNcvSlTFvmojs6ByACnlGIeJ75rOwXXttv/bCCxwD8/p3miP9o5TOClgc6OG7pg99jxYSNNwQ==</SignatureValue>
<KeyInfo><X509Data><X509Certificate>MIIC/zCCAeegAwIBAgIUdnCCwDztsjBuCE9tQ6W/JGxTsRAwDQYJKoZIhvcNAQELBQAwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjEwNzQ2MDJaFw00NjEyMTYwNzQ2MDJaMA8xDTALBgNVBAMMBGZ1enowggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEKAoIBAQCwRg2kyv1V46Pd2PF8WRve7DYXfuuqiRWy9quaQBz0Iwm2MPXRBOYMQq/VwR03xdXLM+u96LOuz48NzMURSEP5F/Jv/LUxw420ccolnuYagZfxeLdXQ3w4Gzqc4RZfcYXAxOyJO7ZmtnfJmEPLH5oh3vUfG/GYpZM6nzKvPNl9u6PMszsdXeWUeTlsO6bC83u4ddOgBr/tYchVg6G+HTMekoV3rnXvCFAocM9BRW3lBGIeDUsBHRKEVhlfgTTjoARB859ZI434R8JofJGodQzulq6JN1Jw4JSZrxjPcNFqwC8mTVP5qlHLZF9ppQI2Pvqh1S1FKMFaShb6Xh7SG1FjAgMBAAGjUzBRMB0GA1UdDgQWBBTbXpala3iIZ6s0W0TQw/SwJn1cITAfBgNVHSMEGDAWgBTbXpala3iIZ6s0W0TQw/SwJn1cITAPBgNVHRMBAf8EBTADAQH/MA0GCSqGSIb3DQEBCwUAA4IBAQBsiv4yklL8NfmefkIEMiDm7VDfMKeF52nGlaerLIscT9kixucQIuqeTcYDJ7jGQMDuf0n7FE9V4Ueme06xFoz2ZFoNrMUM6+k6jjPtymv3Kx9Ceyso/HeLHjWzXqdit9qvi8hOCDs/FixeyflrrcPnjYOwTOB0VrJ28nT+1VBXrH5N0B61/rBIV8WZmA9JHWV8tF8I8kNC3H3j08iN5w8BJQiQTqPWgiZKGRyvOX/rOgGdv/enHjbW6rieJ0hYaLt4I+xeQC3IW+1AXU1G3R/2N1KyOq/JmU6i4XNUg+tsBKZf6y30yi18KoB+YhZ9q9id0xMdhjTNPeurxqZ/48t+</X509Certificate></X509Data></KeyInfo>
</Signature></ServiceMetadata>
