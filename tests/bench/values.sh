#!/bin/bash
# Writes UBL 2.1 invoices that pass UBL's default CVA file, for timing `xhe values check`.
# Usage: values.sh DIR [LINES...]    makes DIR/invoice-LINES.xml, by default for 1000, 10000 and 100000 lines.
set -eu

# invoice LINES
invoice() {
  awk -v lines="$1" 'BEGIN {
    ubl = "urn:oasis:names:specification:ubl:schema:xsd:"
    split("C62 KGM LTR MTR HUR", units)
    split("SE DK DE FR US CA NO", countries)
    print "<?xml version=\"1.0\" encoding=\"UTF-8\"?>"
    print "<Invoice xmlns=\"" ubl "Invoice-2\""
    print "    xmlns:cac=\"" ubl "CommonAggregateComponents-2\" xmlns:cbc=\"" ubl "CommonBasicComponents-2\">"
    print "  <cbc:ID>2026-0042</cbc:ID>"
    print "  <cbc:IssueDate>2026-01-31</cbc:IssueDate>"
    print "  <cbc:DocumentCurrencyCode>EUR</cbc:DocumentCurrencyCode>"
    print "  <cac:AccountingSupplierParty><cbc:CustomerAssignedAccountID>1</cbc:CustomerAssignedAccountID>"
    print "  </cac:AccountingSupplierParty>"
    print "  <cac:AccountingCustomerParty><cbc:SupplierAssignedAccountID>2</cbc:SupplierAssignedAccountID>"
    print "  </cac:AccountingCustomerParty>"
    print "  <cac:LegalMonetaryTotal>"
    print "    <cbc:PayableAmount currencyID=\"EUR\">" lines * 150 ".00</cbc:PayableAmount>"
    print "  </cac:LegalMonetaryTotal>"
    for (i = 1; i <= lines; i++) {
      unit = units[i % 5 + 1]
      print "  <cac:InvoiceLine>"
      print "    <cbc:ID>" i "</cbc:ID>"
      print "    <cbc:InvoicedQuantity unitCode=\"" unit "\">40</cbc:InvoicedQuantity>"
      print "    <cbc:LineExtensionAmount currencyID=\"EUR\">120.00</cbc:LineExtensionAmount>"
      print "    <cac:TaxTotal>"
      print "      <cbc:TaxAmount currencyID=\"EUR\">30.00</cbc:TaxAmount>"
      print "    </cac:TaxTotal>"
      print "    <cac:Item>"
      print "      <cbc:Name>Article " i "</cbc:Name>"
      print "      <cac:SellersItemIdentification>"
      print "        <cbc:ID>A-" i "</cbc:ID>"
      print "      </cac:SellersItemIdentification>"
      print "      <cac:OriginCountry>"
      print "        <cbc:IdentificationCode>" countries[i % 7 + 1] "</cbc:IdentificationCode>"
      print "      </cac:OriginCountry>"
      print "      <cac:ClassifiedTaxCategory>"
      print "        <cbc:ID>S</cbc:ID>"
      print "        <cbc:Percent>25</cbc:Percent>"
      print "        <cac:TaxScheme>"
      print "          <cbc:ID>VAT</cbc:ID>"
      print "        </cac:TaxScheme>"
      print "      </cac:ClassifiedTaxCategory>"
      print "    </cac:Item>"
      print "    <cac:Price>"
      print "      <cbc:PriceAmount currencyID=\"EUR\">3.00</cbc:PriceAmount>"
      print "      <cbc:BaseQuantity unitCode=\"" unit "\">1</cbc:BaseQuantity>"
      print "    </cac:Price>"
      print "  </cac:InvoiceLine>"
    }
    print "</Invoice>"
  }'
}

folder=${1:?usage: values.sh DIR [LINES...]}
shift
[ $# -gt 0 ] || set -- 1000 10000 100000
mkdir -p "$folder"
for lines in "$@"; do
  invoice "$lines" >"$folder/invoice-$lines.xml"
done
