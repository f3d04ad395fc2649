<?xml version="1.0" encoding="UTF-8"?>
<Envelope xmlns="http://docs.oasis-open.org/bdxr/ns/bde/1.0/Envelope"
          xmlns:a="http://docs.oasis-open.org/bdxr/ns/bde/1.0/AggregateComponents"
          xmlns:b="http://docs.oasis-open.org/bdxr/ns/bde/1.0/BasicComponents">
  <b:BDEVersionID>1.1</b:BDEVersionID>
  <b:ID>order-2026-0118</b:ID>
  <b:CreationDateTime>2026-01-31T12:00:00Z</b:CreationDateTime>
  <a:FromParty>
    <b:ID schemeID="GLN">5790000435951</b:ID>
  </a:FromParty>
  <a:ToParty>
    <b:ID schemeID="GLN">7300010000001</b:ID>
  </a:ToParty>
  <a:Payload>
    <b:ID>order.xml</b:ID>
    <b:DocumentTypeCode>Order</b:DocumentTypeCode>
    <a:PayloadContent>
      <Order xmlns="urn:example:order">
        <Line quantity="1">Bänk, oak</Line>
      </Order>
    </a:PayloadContent>
  </a:Payload>
  <a:Payload>
    <b:ID>note.txt</b:ID>
    <b:InstanceSyntaxID schemeID="MIME">text/plain</b:InstanceSyntaxID>
    <b:InstanceHashValue>26c01f4d24a3b712be4df63c31145aa128b9552b753994cbc6636dd3f6703246</b:InstanceHashValue>
    <b:InstanceHashAlgorithm>SHA-256</b:InstanceHashAlgorithm>
    <a:PayloadContent>Deliver to gate 4 &amp; ring twice.</a:PayloadContent>
  </a:Payload>
</Envelope>
