<?xml version="1.0" encoding="UTF-8"?>
<Shipment xmlns="urn:example:shipment"
          xmlns:cli="http://reference.niem.gov/niem/specification/code-lists/1.0/code-lists-instance/">
  <Carrier>VAN</Carrier>
  <Mode>road</Mode>
  <Kilograms cli:codeListURI="urn:example:weight-bands" cli:codeListColumnName="#range">12.5</Kilograms>
</Shipment>
