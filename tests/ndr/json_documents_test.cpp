#include "tests/ndr/conversion.h"
#include "tests/ndr/shop.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

const std::string kOrderJson = R"({"_D":"urn:example:shop:Order",
 "_A":"urn:example:shop:AggregateComponents",
 "_B":"urn:example:shop:BasicComponents",
 "Order":[{
  "ID":[{"_":"007"}],
  "IssueDate":[{"_":"2026-01-31"}],
  "IssueTime":[{"_":"09:30:00"}],
  "Note":[{"_":"Ring twice","languageID":"en"},{"_":"Ring två gånger","languageID":"sv"}],
  "DocumentCurrencyCode":[{"_":"EUR"}],
  "RushIndicator":[{"_":false}],
  "BuyerParty":[{
   "Name":[{"_":"Example Buyer"}]
  }],
  "OrderLine":[{
   "Quantity":[{"_":2}],
   "PriceAmount":[{"_":100.00,"currencyID":"EUR"}]
  }]
 }]}
)";

class JsonDocuments : public testing::Test {
 protected:
  Converted json_of(const std::string& xml) { return as_json(xml, options); }
  Converted xml_of(const std::string& json) { return as_xml(json, options); }
  static std::string order_with(std::string_view from, std::string_view to) {
    return replaced(sample("order.xml"), from, to);
  }

  Schemas schemas = Generated().schemas();
  ConvertOptions options{.check = {.schemas = &schemas}};
};

TEST_F(JsonDocuments, GoThereAndBackWithTheirDigitsAndWithoutANewTimeZone) {
  EXPECT_EQ(json_of(sample("order.xml")).bytes, kOrderJson);
  EXPECT_EQ(xml_of(kOrderJson).bytes, sample("order.xml"));
}

TEST_F(JsonDocuments, TakeTheirOrderAndNamespacesFromTheSchema) {
  const std::string rest = replaced(kOrderJson.substr(kOrderJson.find("\"Order\"")), R"("ID":[{"_":"007"}],)", "");
  EXPECT_EQ(xml_of(R"({"_D":"",)" + replaced(rest, "\n }]}", R"(,"ID":[{"_":"007"}]}]})")).bytes, sample("order.xml"));
}

TEST_F(JsonDocuments, NameTheExtensionNamespaceIfTheXmlDeclaresIt) {
  const std::string json =
      json_of(order_with("<cbc:Name", "<cbc:Name xmlns:e='urn:example:shop:ExtensionComponents'")).bytes;
  EXPECT_EQ(json, replaced(kOrderJson, " \"Order\"", " \"_E\":\"urn:example:shop:ExtensionComponents\",\n \"Order\""));
  EXPECT_EQ(json_of(xml_of(json).bytes).bytes, json);
}

TEST_F(JsonDocuments, SuffixTwoNamesakesOnlyWhereBothAreThere) {
  const std::string basic = "<cbc:Location>Door</cbc:Location>";
  const std::string aggregate = "<cac:Location><cbc:ID>1</cbc:ID></cac:Location>";
  for (const std::string& children : {basic, aggregate, basic + aggregate}) {
    const std::string json = json_of(order_with("</cbc:PriceAmount>", "</cbc:PriceAmount>" + children)).bytes;
    const bool both = children == basic + aggregate;
    EXPECT_EQ(occurrences(json, R"("Location_B":[{"_":"Door")") + occurrences(json, "\"Location_A\":[{\n"),
              both ? 2U : 0U);
    EXPECT_EQ(occurrences(json, "\"Location\":"), both ? 0U : 1U);
    EXPECT_EQ(json_of(xml_of(json).bytes).bytes, json);
  }
}

TEST_F(JsonDocuments, RespellOnlyWhatJsonCannotWriteAndSaySo) {
  const std::string long_number = "123456789012345678901234567890.12345678901234567890";
  const std::pair<std::string, std::string> numbers[] = {
      {"+007.50", "7.50"}, {".5", "0.5"}, {"-5.", "-5"}, {"-0", "-0"}, {"-0.00", "-0.00"}, {long_number, long_number}};
  for (const auto& [decimal, number] : numbers) {
    const Converted json = json_of(order_with("100.00", ' ' + decimal + '\n'));
    EXPECT_EQ(json.bytes, replaced(kOrderJson, "100.00", number));
    EXPECT_EQ(json.report.notes.size(), decimal == number ? 0U : 1U);
    EXPECT_EQ(xml_of(json.bytes).bytes, order_with("100.00", number));
  }
  EXPECT_EQ(json_of(order_with("false", "1")).bytes, replaced(kOrderJson, "false", "true"));
}

TEST_F(JsonDocuments, WriteExponentsOutExactly) {
  const std::pair<const char*, const char*> numbers[] = {
      {"1.50e2", "150"}, {"1.500E+2", "150.0"}, {"-25e-4", "-0.0025"}, {"1e3", "1000"}, {"0.5e1", "5"}};
  for (const auto& [number, decimal] : numbers)
    EXPECT_EQ(xml_of(replaced(kOrderJson, "100.00", number)).bytes, order_with("100.00", decimal));
}

TEST_F(JsonDocuments, KeepEveryCharacterOfAString) {
  const std::string xml = order_with("Ring twice", " \"a\\b\"\t&lt;&amp;&#13;\n\xF0\x9F\x93\xA6 ");
  const std::string json = json_of(xml).bytes;
  EXPECT_TRUE(contains(json, R"(" \"a\\b\"\t<&\r\n)"));
  EXPECT_EQ(xml_of(json).bytes, xml);
}

TEST_F(JsonDocuments, WarnOfWhatIsLeftOut) {
  const std::string xml = order_with(
      "<cbc:ID>00",
      "<!--a--><?p?><cbc:ID xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='cbc:IDType'>00<!--b-->");
  const Converted json = json_of(xml);
  EXPECT_EQ(json.bytes, kOrderJson);
  for (const char* loss : {"2 comments", "1 processing instruction", "1 xsi:type attribute"})
    EXPECT_TRUE(contains(messages(json.report), loss));
  options.check.strict = true;
  EXPECT_FALSE(json_of(xml).report.valid());
}

TEST_F(JsonDocuments, CarryExtensionsWithTheNamespacesThatTheyInherit) {
  const std::string inherits = json_of(order_with_extension("<g:a xmlns:g='urn:g'><b/><cbc:ID>1</cbc:ID></g:a>")).bytes;
  EXPECT_TRUE(contains(
      inherits,
      R"({"_xml":"<g:a xmlns:g='urn:g'><b/><cbc:ID>1</cbc:ID></g:a>","_ns":{"":"urn:example:shop:Order","cbc":"urn:example:shop:BasicComponents"}})"));
  EXPECT_EQ(json_of(xml_of(inherits).bytes).bytes, inherits);
  const std::string unqualified = replaced(inherits, R"("":"urn:example:shop:Order",)", "");
  EXPECT_EQ(json_of(xml_of(unqualified).bytes).bytes, unqualified);
}

TEST_F(JsonDocuments, WarnThatASignatureInAnExtensionWillNotVerify) {
  const Converted json = json_of(order_with_extension("<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'/>"));
  EXPECT_TRUE(contains(messages(json.report), "will not verify"));
  EXPECT_TRUE(contains(json.bytes, "<Signature "));
}

TEST_F(JsonDocuments, NeedTheirSchemaAndMustPassIt) {
  EXPECT_THROW(as_json(sample("order.xml")), UsageError);
  EXPECT_THROW(as_xml(kOrderJson), UsageError);
  EXPECT_EQ(rules(json_of(order_with("100.00", "1,5")).report), Strings{"XSD"});
  EXPECT_EQ(json_of("<Bill xmlns='urn:bill'/>").places(), Strings{"XSD /Bill"});
}

TEST_F(JsonDocuments, GetAFindingWithAPointerForEachKindOfFault) {
  const std::array<const char*, 3> faults[] = {
      {R"("007")", "7", "JSON /Order/0/ID/0/_"},
      {R"("007")", "null", "JSON /Order/0/ID/0/_"},
      {R"("007")", R"("\u0000")", "JSON /Order/0/ID/0/_"},
      {R"("007")", R"("\ud800")", "JSON /Order/0/ID/0"},
      {"100.00", R"("100.00")", "JSON /Order/0/OrderLine/0/PriceAmount/0/_"},
      {"100.00", "1e-999999", "JSON /Order/0/OrderLine/0/PriceAmount/0/_"},
      {"false", R"("false")", "JSON /Order/0/RushIndicator/0/_"},
      {R"([{"_":"007"}])", R"({"_":"007"})", "JSON /Order/0/ID"},
      {R"([{"_":"007"}])", R"(["007"])", "JSON /Order/0/ID/0"},
      {R"([{"_":"007"}])", "[]", "JSON /Order/0/ID"},
      {R"([{"_":"007"}])", "[{}]", "JSON /Order/0/ID/0"},
      {R"("IssueTime")", R"("issueTime")", "JSON /Order/0/issueTime"},
      {R"("IssueTime")", R"("IssueDate")", "JSON /Order/0/IssueDate"},
      {R"("IssueTime")", R"("IssueDate_B")", "JSON /Order/0/IssueDate_B"},
      {R"("languageID":"sv")", R"("a=\"1\" b":"sv")", "JSON /Order/0/Note/1/a=\"1\" b"},
      {R"("languageID":"sv")", R"("languageID":1)", "JSON /Order/0/Note/1/languageID"},
      {"shop:BasicComponents", "other", "JSON /_B"},
      {R"("_A")", R"("_S")", "JSON /_S"},
      {"\n }]}", "},{}]}", "JSON /Order/1"},
      {"\n }]}", "}]} {}", "JSON "},
      {"2026-01-31", "31.1.2026", "XSD /Order/0/IssueDate/0"},
      {R"([{"_":"007"}])", R"([{"_":"a\nb"},{"_":"8"}])", "XSD /Order/0/ID/1"},
      {R"(,"currencyID":"EUR")", "", "XSD /Order/0/OrderLine/0/PriceAmount/0"},
      {R"("Name":[{"_":"Example Buyer"}])", "", "XSD /Order/0/BuyerParty/0"},
  };
  for (const auto& [from, to, place] : faults)
    EXPECT_EQ(xml_of(replaced(kOrderJson, from, to)).places(), Strings{place}) << to;
}

TEST_F(JsonDocuments, GetTheLineAndColumnOfAFaultToo) {
  EXPECT_EQ(to_text(xml_of(replaced(kOrderJson, "\"IssueTime", "\"issuetime")).report.findings().at(0), "a.json"),
            R"(a.json:7:3: error: /Order/0/issuetime: Order has no member "issuetime"; write "IssueTime" [JSON])");
}

TEST(JsonForm, IsRefusedWhereItWouldLoseOrderOrAttributes) {
  const Scratch folder;
  const Schemas schemas = Schemas::load(
      {folder.write("free.xsd", R"(<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:f">
    <element name="r"><complexType><choice maxOccurs="9"><element name="a" type="int"/><element name="b" type="string"/></choice>
    <attribute name="id"/></complexType></element></schema>)")});
  const ConvertOptions options{.check = {.schemas = &schemas}};
  const std::string json = as_json("<f:r xmlns:f='urn:f'><a>1</a><b>2</b></f:r>", options).bytes;
  EXPECT_EQ(as_json(as_xml(json, options).bytes, options).bytes, json);
  EXPECT_EQ(as_json("<f:r xmlns:f='urn:f'><b>2</b><a>1</a></f:r>", options).places(), Strings{"JSON /r"});
  EXPECT_EQ(as_json("<f:r xmlns:f='urn:f' id='1'><a>1</a></f:r>", options).places(), Strings{"JSON /r"});
}

}  // namespace
}  // namespace xhe::test
