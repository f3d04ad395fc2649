#include <fmt/format.h>

#include "tests/ndr/shop.h"
#include "xhe/error.h"
#include "xhe/validate.h"

namespace xhe::test {
namespace {

std::string declares(std::string_view name, std::string_view type) {
  return fmt::format(R"(<xsd:element name="{}" type="{}"/>)", name, type);
}
std::string refers(std::string_view name, int least, std::string_view most = "1") {
  return fmt::format(R"(<xsd:element ref="{}" minOccurs="{}" maxOccurs="{}"/>)", name, least, most);
}
std::string sequence(std::string_view type, std::string_view members) {
  return fmt::format(R"(<xsd:complexType name="{}"><xsd:sequence>{}</xsd:sequence></xsd:complexType>)", type, members);
}
std::string derives(std::string_view type, std::string_view how, std::string_view base) {
  return fmt::format(R"(<xsd:complexType name="{}"><xsd:simpleContent><xsd:{} base="{}"/>)", type, how, base);
}
Strings verdict_on(const std::string& order, const Schemas& schemas) {
  return rules(check_document(Source::bytes(order), {.schemas = &schemas}));
}

TEST(XmlSchemas, AreOneFragmentForEachNamespace) {
  const Generated made;
  const Strings expected = {"common/Shop-AggregateComponents.xsd",      "common/Shop-BasicComponents.xsd",
                            "common/Shop-CoreComponentTypes.xsd",       "common/Shop-ExtensionComponents.xsd",
                            "common/Shop-ExtensionContentDataType.xsd", "common/Shop-QualifiedDataTypes.xsd",
                            "common/Shop-UnqualifiedDataTypes.xsd",     "maindoc/Shop-Order.xsd"};
  EXPECT_EQ(made.folder.files("out/xsd"), expected);
  EXPECT_EQ(made.folder.files("out/xsdrt"), expected);
  for (const std::string part : {"AggregateComponents", "BasicComponents", "ExtensionComponents", "QualifiedDataTypes",
                                 "UnqualifiedDataTypes"}) {
    EXPECT_TRUE(contains(made.xsd(part), "targetNamespace=\"urn:example:shop:" + part + '"'));
  }
}

TEST(XmlSchemas, DeclareADocumentAsOneElementAndOneType) {
  const std::string order = Generated().xml("xsdrt/maindoc/Shop-Order.xsd");
  EXPECT_TRUE(contains(
      order, declares("Order", "OrderType") +
                 sequence("OrderType", refers("ext:ShopExtensions", 0) + refers("cbc:ID", 1) + refers("cbc:UUID", 0) +
                                           refers("cbc:IssueDate", 1) + refers("cbc:IssueTime", 0) +
                                           refers("cbc:Note", 0, "unbounded") + refers("cbc:DocumentCurrencyCode", 0) +
                                           refers("cbc:RushIndicator", 0) + refers("cac:BuyerParty", 1) +
                                           refers("cac:OrderLine", 1, "unbounded")) +
                 "</xsd:schema>"));
  EXPECT_EQ(occurrences(order, " name="), 2U);
}

TEST(XmlSchemas, GiveEachDocumentAFragmentOfItsOwn) {
  const Generated made(shop() +
                       "Bill,ABIE,Bill,Bill. Details,,Bill,,,,,,,,,A bill.\n"
                       "Bill,BBIE,Code,Bill. Code,1,Bill,,,Code,Code,Code,,Code. Type,,Its code.\n");
  EXPECT_EQ(made.folder.files("out/xsdrt/maindoc"), (Strings{"Shop-Bill.xsd", "Shop-Order.xsd"}));
  EXPECT_EQ(made.folder.files("out/json-schema/maindoc"), (Strings{"Shop-Bill.json", "Shop-Order.json"}));
  for (const std::string name : {"Bill", "Order"}) {
    const std::string schema = made.xml("xsdrt/maindoc/Shop-" + name + ".xsd");
    EXPECT_TRUE(contains(schema, "targetNamespace=\"urn:example:shop:" + name + '"'));
    EXPECT_TRUE(contains(schema, declares(name, name + "Type")));
    EXPECT_EQ(occurrences(schema, " name="), 2U);
  }
}

TEST(XmlSchemas, DeclareEachLibraryAggregateAndAssociationOnce) {
  const std::string library = Generated().xsd("AggregateComponents");
  EXPECT_TRUE(contains(library, declares("BuyerParty", "PartyType") + declares("Location", "LocationType") +
                                    declares("OrderLine", "OrderLineType") + declares("Party", "PartyType")));
  EXPECT_TRUE(contains(library, sequence("OrderLineType", refers("ext:ShopExtensions", 0) + refers("cbc:Quantity", 1) +
                                                              refers("cbc:PriceAmount", 0) + refers("cbc:Location", 0) +
                                                              refers("Location", 0))));
  EXPECT_EQ(occurrences(library, "<xsd:complexType"), 3U);
}

TEST(XmlSchemas, PutTheExtensionPointOnTheDocumentAloneUnderTheOlderRules) {
  const Generated made(shop(), settings(R"("rules": "1.0")"));
  EXPECT_EQ(occurrences(made.xsd("AggregateComponents"), "ShopExtensions"), 0U);
  EXPECT_TRUE(contains(made.xml("xsdrt/maindoc/Shop-Order.xsd"), refers("ext:ShopExtensions", 0)));
}

TEST(XmlSchemas, RestrictEachBasicTypeFromItsDataType) {
  const std::string basics = Generated().xsd("BasicComponents");
  EXPECT_TRUE(contains(basics, declares("PriceAmount", "PriceAmountType")));
  EXPECT_TRUE(contains(basics, derives("PriceAmountType", "restriction", "udt:AmountType")));
  EXPECT_TRUE(contains(basics, derives("DocumentCurrencyCodeType", "restriction", "qdt:CurrencyCodeType")));
  EXPECT_EQ(occurrences(basics, "<xsd:element"), 11U);
  EXPECT_EQ(occurrences(basics, "<xsd:complexType"), 11U);
}

TEST(XmlSchemas, RestrictEachQualifiedTypeFromAnUnqualifiedOne) {
  const std::string types = Generated().xsd("QualifiedDataTypes");
  EXPECT_TRUE(contains(types, derives("CurrencyCodeType", "restriction", "udt:CodeType")));
  EXPECT_EQ(occurrences(types, "<xsd:complexType"), 1U);
}

TEST(XmlSchemas, HaveExactlyTheTwentyUnqualifiedTypes) {
  const std::string types = Generated().xsd("UnqualifiedDataTypes");
  for (const std::string& term : representation_terms()) {
    EXPECT_TRUE(contains(types, fmt::format("name=\"{}Type\"", term)));
  }
  EXPECT_EQ(occurrences(types, "<xsd:complexType"), 20U);
}

TEST(XmlSchemas, BaseEachUnqualifiedTypeOnItsCoreTypeAndAddNothing) {
  const std::string types = Generated().xsd("UnqualifiedDataTypes");
  const std::pair<std::string, const char*> unchanged[] = {{"Code", "ccts-cct:CodeType"},
                                                           {"Identifier", "ccts-cct:IdentifierType"},
                                                           {"Numeric", "ccts-cct:NumericType"},
                                                           {"Value", "ccts-cct:NumericType"},
                                                           {"Percent", "ccts-cct:NumericType"},
                                                           {"Rate", "ccts-cct:NumericType"},
                                                           {"Quantity", "ccts-cct:QuantityType"},
                                                           {"Text", "ccts-cct:TextType"},
                                                           {"Name", "ccts-cct:TextType"},
                                                           {"DateTime", "xsd:dateTime"},
                                                           {"Date", "xsd:date"},
                                                           {"Time", "xsd:time"},
                                                           {"Indicator", "xsd:boolean"}};
  for (const auto& [term, base] : unchanged) EXPECT_TRUE(contains(types, derives(term + "Type", "extension", base)));
  const auto demands = [](std::string_view term, std::string_view core, std::string_view attribute) {
    return fmt::format(R"(name="{}Type"><xsd:simpleContent><xsd:restriction base="ccts-cct:{}Type">)"
                       R"(<xsd:attribute name="{}" type="xsd:normalizedString" use="required"/></xsd:restriction>)",
                       term, core, attribute);
  };
  EXPECT_TRUE(contains(types, demands("Amount", "Amount", "currencyID")));
  EXPECT_TRUE(contains(types, demands("Measure", "Measure", "unitCode")));
  for (const char* term : {"BinaryObject", "Graphic", "Picture", "Sound", "Video"})
    EXPECT_TRUE(contains(types, demands(term, "BinaryObject", "mimeCode")));
}

TEST(XmlSchemas, NameAttributesInLowerCaseWithLaterAbbreviationsUnchanged) {
  const std::string types = Generated().xsd("CoreComponentTypes");
  for (const char* name : {"uri", "currencyID", "currencyCodeListVersionID", "listURI"}) {
    EXPECT_TRUE(contains(types, fmt::format("<xsd:attribute name=\"{}\"", name)));
  }
}

TEST(XmlSchemas, SayThatTheCoreTypesAreAnEquivalentUnlessThePublishedModuleIsNamed) {
  const Generated equivalent;
  EXPECT_TRUE(contains(equivalent.report.notes.back(), "CCT01"));
  const std::string module =
      equivalent.folder.read("out/xsd/common/Shop-CoreComponentTypes.xsd") + "<!-- as published -->\r\n";
  const auto naming = [](const std::string& path) {
    return settings(R"("core_types": {"published": ")" + path + "\"}");
  };
  const Generated copied(shop(), naming(equivalent.folder.write("module.xsd", module)));
  EXPECT_EQ(copied.folder.read("out/xsd/common/Shop-CoreComponentTypes.xsd"), module);
  EXPECT_EQ(copied.folder.read("out/xsdrt/common/Shop-CoreComponentTypes.xsd"), module);
  EXPECT_FALSE(contains(copied.report.notes.back(), "CCT01"));
  EXPECT_EQ(rules(Generated(shop(), naming("currencies.gc")).report), Strings{"CCT01"});
}

TEST(XmlSchemas, DeclareTheExtensionPointApartFromItsContent) {
  const Generated made(
      shop(),
      settings(
          R"("extensions": {"metadata": [{"name": "ID", "type": "Identifier"}, {"name": "Why", "type": "Text"}]})"));
  const std::string point = made.xsd("ExtensionComponents");
  EXPECT_TRUE(contains(point, sequence("ShopExtensionsType", refers("ShopExtension", 1, "unbounded"))));
  EXPECT_TRUE(contains(
      point, sequence("ShopExtensionType", refers("cbc:ID", 0) + refers("Why", 0) + refers("ExtensionContent", 1))));
  EXPECT_TRUE(contains(point, declares("ExtensionContent", "ExtensionContentType")));
  EXPECT_TRUE(contains(point, derives("WhyType", "extension", "udt:TextType")));
  EXPECT_FALSE(contains(point, R"(name="ExtensionContentType")"));
  EXPECT_TRUE(
      contains(made.xsd("ExtensionContentDataType"),
               '>' +
                   sequence("ExtensionContentType",
                            R"(<xsd:any namespace="##other" processContents="lax" minOccurs="1" maxOccurs="1"/>)") +
                   "</xsd:schema>"));
}

TEST(XmlSchemas, BothSetsAcceptAGoodOrderAndRefuseBadOnes) {
  const Generated made;
  for (const Schemas& schemas : {made.schemas(), Schemas::load({made.folder.path("out/xsd/maindoc/Shop-Order.xsd")})}) {
    EXPECT_EQ(verdict_on(order_with_extension("<any xmlns='urn:any'/>"), schemas), Strings{});
    EXPECT_EQ(verdict_on(replaced(sample("order.xml"), " currencyID=\"EUR\"", ""), schemas), Strings{"XSD"});
    EXPECT_EQ(verdict_on(replaced(sample("order.xml"), "2026-01-31", "31.1.2026"), schemas), Strings{"XSD"});
  }
}

TEST(XmlSchemas, CarryTheDictionaryOnlyInTheAnnotatedSet) {
  const Generated made;
  EXPECT_TRUE(contains(made.xml("xsd/maindoc/Shop-Order.xsd"),
                       "<ccts:DictionaryEntryName>Order. Buyer_ Party. "
                       "Party</ccts:DictionaryEntryName><ccts:Definition>Who orders.</ccts:Definition>"));
  for (const std::string& file : made.folder.files("out/xsdrt"))
    EXPECT_FALSE(contains(made.xml("xsdrt/" + file), "annotation"));
}

TEST(XmlSchemas, OfAnExtensionReuseTheBaseAndValidateInItsExtensionPoint) {
  const Generated made(
      shop(),
      settings(
          R"("extensions": {"imports": [{"namespace": "urn:example:gift:Gift", "location": "common/Gift-Gift.xsd"}]})"));
  ASSERT_TRUE(is_valid(made.add(sample("gift.csv"), sample("gift.json"))));
  EXPECT_TRUE(contains(made.xml("xsdrt/common/Gift-Gift.xsd"),
                       sequence("GiftType", refers("cbc:ID", 0) + refers("mycbc:WrappingCode", 1) +
                                                refers("mycac:ReceiverParty", 1) + refers("mycac:Card", 0))));
  const std::string library = made.xml("xsdrt/common/Gift-AggregateComponents.xsd");
  EXPECT_TRUE(contains(library, declares("ReceiverParty", "cac:PartyType")));
  EXPECT_TRUE(contains(library, sequence("CardType", refers("mycbc:Greeting", 1) + refers("cac:Location", 0))));

  const std::string gift =
      "<Gift xmlns='urn:example:gift:Gift'><WrappingCode xmlns='urn:example:gift:BasicComponents'>red</WrappingCode>"
      "<ReceiverParty xmlns='urn:example:gift:AggregateComponents'><cbc:Name>N</cbc:Name></ReceiverParty></Gift>";
  EXPECT_EQ(verdict_on(order_with_extension(gift), made.schemas()), Strings{});
  EXPECT_EQ(verdict_on(order_with_extension(replaced(gift, "<cbc:Name>N</cbc:Name>", "")), made.schemas()),
            Strings{"XSD"});
}

TEST(XmlSchemas, OfDocumentsThatAreAddedToABaseHaveItsExtensionPoint) {
  const Generated made;
  ASSERT_TRUE(is_valid(
      made.add(sample("gift.csv"), replaced(sample("gift.json"), R"("model")", R"("adds": "documents", "model")"))));
  const std::string first = "<xsd:sequence>" + refers("ext:ShopExtensions", 0);
  EXPECT_TRUE(contains(made.xml("xsdrt/maindoc/Gift-Gift.xsd"), first));
  EXPECT_TRUE(contains(made.xml("xsdrt/common/Gift-AggregateComponents.xsd"), first));
  EXPECT_TRUE(contains(made.folder.read("out/json-schema/maindoc/Gift-Gift.json"),
                       "../common/Shop-ExtensionComponents.json#/definitions/ShopExtensions"));
  EXPECT_NO_THROW(Schemas::load({made.folder.path("out/xsdrt/maindoc/Gift-Gift.xsd")}));
}

TEST(XmlSchemas, FindEachOtherUnderNamesWithSpaces) {
  const Generated made(shop(), settings(R"("basics": {"file": "my parts/bäsic.xsd"})"));
  EXPECT_EQ(verdict_on(sample("order.xml"), made.schemas()), Strings{});
}

TEST(Generation, IsDeterministic) {
  const Generated first;
  const Generated second;
  ASSERT_EQ(first.folder.files("out"), second.folder.files("out"));
  for (const std::string& file : first.folder.files("out"))
    EXPECT_EQ(first.folder.read("out/" + file), second.folder.read("out/" + file));
}

TEST(Generation, WritesNothingForABadModelOrOverAnExistingFile) {
  const Generated made(shop_with("BuyerParty", "Buyer"));
  EXPECT_FALSE(made.folder.has("out"));
  made.folder.write("out/xsdrt/maindoc/Shop-Order.xsd", "mine");
  EXPECT_THROW(made.add(shop(), settings()), Error);
  EXPECT_EQ(made.folder.files("out"), Strings{"xsdrt/maindoc/Shop-Order.xsd"});
  EXPECT_EQ(made.folder.read("out/xsdrt/maindoc/Shop-Order.xsd"), "mine");
}

TEST(Generation, GivesTheSchemasThatAreCompiledIn) {
  for (const std::string edition : {"os", "cs02"}) {
    const Scratch made;
    ASSERT_TRUE(
        is_valid(ndr::generate(Source::file(source_path("xsd/XHE-Entities-1.0.gc")),
                               Source::file(source_path("xsd/" + edition + ".json")), made.path(), {.strict = true})));
    std::vector<std::pair<std::string, std::string>> folders = {{"xsdrt", edition}};
    if (edition == "os") folders.emplace_back("json-schema", "json");
    for (const auto& [generated, kept] : folders) {
      const std::filesystem::path folder = source_path("xsd/" + kept);
      std::size_t files = 0;
      for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
        files += entry.is_regular_file() ? 1 : 0;
      EXPECT_EQ(files, made.files(generated).size());
      for (const std::string& file : made.files(generated)) {
        EXPECT_EQ(read_file(folder / file), read_file(made.path(generated) / std::filesystem::path(file)))
            << "run xsd/regenerate";
      }
    }
  }
}

}  // namespace
}  // namespace xhe::test
