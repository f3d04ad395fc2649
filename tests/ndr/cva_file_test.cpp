#include "tests/ndr/shop.h"

namespace xhe::test {
namespace {

std::string cva_of(const Generated& made) { return made.xml("cva/Shop-DataTypeQualifications.cva"); }

TEST(CvaFile, HasAContextForEachQualifierAndEachListedAttribute) {
  const std::string cva = cva_of(Generated(shop(), sample("shop.json")));
  EXPECT_TRUE(contains(cva, R"(<ValueLists><ValueList xml:id="ValueList-1" uri="currencies.gc"/></ValueLists>)"));
  EXPECT_TRUE(contains(
      cva,
      R"(<Contexts><Context address="cbc:DocumentCurrencyCode" values="ValueList-1" metadata="Code"/>)"
      R"(<Context address="cbc:PriceAmount/@currencyID" values="ValueList-1" metadata="Amount-currencyID"/></Contexts>)"));
}

TEST(CvaFile, TiesSupplementaryComponentsToTheMetadataOfAList) {
  const std::string cva = cva_of(Generated());
  EXPECT_TRUE(contains(
      cva,
      R"(<InstanceMetadataSet xml:id="Amount-currencyID"><InstanceMetadata address="../@currencyCodeListVersionID" identification="Version"/>)"));
  EXPECT_TRUE(contains(cva, R"(<InstanceMetadata address="@listAgencyID" identification="Agency/Identifier"/>)"));
}

TEST(CvaFile, WritesTestsAsXPath) {
  const Generated made(shop(),
                       settings(R"x("values": {"qualifiers": {"Currency": {"tests": ["string-length(.) < 4"]}}})x"));
  EXPECT_TRUE(contains(cva_of(made), R"(<ValueTest xml:id="ValueTest-1" test="string-length(.) &lt; 4"/>)"));
}

TEST(CvaFile, DeclaresThePrefixesThatItsTestsUse) {
  const std::string cva = cva_of(Generated(
      shop(), settings(R"("values": {"qualifiers": {"Currency": {"tests": ["/doc-Order:Order/cac:BuyerParty"]}}})")));
  EXPECT_TRUE(contains(cva, R"(xmlns:cac="urn:example:shop:AggregateComponents")"));
  EXPECT_TRUE(contains(cva, R"(xmlns:doc-Order="urn:example:shop:Order")"));
}

TEST(CvaFile, SaysWhichQualifiersAreLeftOpenAndWhichAreUnknown) {
  const Generated made(shop(), settings(R"("values": {"qualifiers": {"Curency": {"lists": ["a.gc"]}}})"));
  EXPECT_TRUE(contains(cva_of(made), R"x(test="true()")x"));
  EXPECT_TRUE(contains(made.report.notes.at(0), "\"Currency\""));
  EXPECT_EQ(rules(made.report), Strings{"DTQ02"});
}

TEST(CvaFile, NamesTheParentWhereOneNameIsQualifiedInSomePlacesOnly) {
  const std::string in_party =
      "Library,BBIE,ID,Party. Identifier,0..1,Party,,,Identifier,Identifier,Identifier,Tax,Tax_ Identifier. Type,,A "
      "number.\n";
  const std::string cva =
      cva_of(Generated(shop_with("Identifier,,Identifier. Type", "Identifier,Own,Own_ Identifier. Type") + in_party));
  EXPECT_TRUE(contains(cva, R"(address="cac:BuyerParty/cbc:ID | cac:Party/cbc:ID")"));
  EXPECT_TRUE(contains(cva, R"(address="doc-Order:Order/cbc:ID")"));
  EXPECT_TRUE(contains(cva, R"(xmlns:doc-Order="urn:example:shop:Order")"));
}

}  // namespace
}  // namespace xhe::test
