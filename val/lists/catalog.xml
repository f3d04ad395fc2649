<?xml version="1.0" encoding="UTF-8"?>
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="urn:example:carriers" uri="carriers.gc"/>
  <uri name="urn:example:weight-bands" uri="weight-bands.csv"/>
</catalog>
