<?xml version="1.0" encoding="UTF-8"?>
<StandardBusinessDocument xmlns="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">
  <StandardBusinessDocumentHeader>
    <HeaderVersion>1.0</HeaderVersion>
    <Sender>
      <Identifier Authority="iso6523-actorid-upis">0088:5790000435951</Identifier>
      <ContactInformation>
        <Contact>Kundtjänst</Contact>
        <EmailAddress>orders@example.com</EmailAddress>
      </ContactInformation>
    </Sender>
    <Receiver>
      <Identifier Authority="iso6523-actorid-upis">0088:7300010000001</Identifier>
    </Receiver>
    <DocumentIdentification>
      <Standard>urn:example:order</Standard>
      <TypeVersion>2.1</TypeVersion>
      <InstanceIdentifier>order-2026-0117</InstanceIdentifier>
      <Type>Order</Type>
      <CreationDateAndTime>2026-01-31T12:00:00+01:00</CreationDateAndTime>
    </DocumentIdentification>
    <Manifest>
      <NumberOfItems>1</NumberOfItems>
      <ManifestItem>
        <MimeTypeQualifierCode>application/pdf</MimeTypeQualifierCode>
        <UniformResourceIdentifier>https://example.com/drawings/117.pdf</UniformResourceIdentifier>
        <Description>Drawing of the shelf</Description>
        <LanguageCode>en</LanguageCode>
      </ManifestItem>
    </Manifest>
    <BusinessScope>
      <Scope>
        <Type>PROCESSID</Type>
        <InstanceIdentifier>urn:example:process:ordering</InstanceIdentifier>
      </Scope>
    </BusinessScope>
  </StandardBusinessDocumentHeader>
  <Order xmlns="urn:example:order">
    <Line quantity="2">Shelf, birch</Line>
  </Order>
</StandardBusinessDocument>
