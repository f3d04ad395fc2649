<?xml version="1.0" encoding="UTF-8"?>
<Order xmlns="urn:example:shop:Order" xmlns:cac="urn:example:shop:AggregateComponents" xmlns:cbc="urn:example:shop:BasicComponents">
  <cbc:ID>007</cbc:ID>
  <cbc:IssueDate>2026-01-31</cbc:IssueDate>
  <cbc:IssueTime>09:30:00</cbc:IssueTime>
  <cbc:Note languageID="en">Ring twice</cbc:Note>
  <cbc:Note languageID="sv">Ring två gånger</cbc:Note>
  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>
  <cbc:RushIndicator>false</cbc:RushIndicator>
  <cac:BuyerParty>
    <cbc:Name>Example Buyer</cbc:Name>
  </cac:BuyerParty>
  <cac:OrderLine>
    <cbc:Quantity>2</cbc:Quantity>
    <cbc:PriceAmount currencyID="EUR">100.00</cbc:PriceAmount>
  </cac:OrderLine>
</Order>
