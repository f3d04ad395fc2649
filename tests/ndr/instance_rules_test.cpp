#include "xhe/ndr/instance_rules.h"

#include "tests/ndr/shop.h"
#include "xhe/validate.h"

namespace xhe::test {
namespace {

Report under_rules(const std::string& xml, const Schemas* schemas = nullptr) {
  const ndr::InstanceRules checker(schemas);
  return check_document(Source::bytes(xml), {.values = {&checker}});
}
Strings broken_by(std::string_view from, std::string_view to) {
  return rules(under_rules(replaced(sample("order.xml"), from, to)));
}

TEST(InstanceRules, AcceptTheSample) { EXPECT_EQ(messages(under_rules(sample("order.xml"))), ""); }

TEST(InstanceRules, DemandADeclaredEncoding) {
  const Report report = under_rules(replaced(sample("order.xml"), " encoding=\"UTF-8\"", ""));
  EXPECT_EQ(rules(report), Strings{"IND2"});
  EXPECT_FALSE(report.valid());
}

TEST(InstanceRules, StopOnceTheirFindingsFillAReport) {
  std::string xml = "<r>";
  for (int i = 0; i < 100; ++i) xml += "<" + std::string(2000, 'n') + "/>";
  const ndr::InstanceRules checker;
  const Report report =
      check_document(Source::bytes(xml + "</r>"), {.values = {&checker}, .limits = {.report_size = 20'000}});
  EXPECT_EQ(rules(report).at(1), "IND5");
  EXPECT_TRUE(contains(report.findings().back().message, "the rest are not reported"));
}

TEST(InstanceRules, RefuseMoreNamesThanAnyVocabularyHas) {
  std::string xml = "<r>";
  for (int i = 0; i < 50'000; ++i) xml += "<e" + std::to_string(i) + "/>";
  EXPECT_TRUE(contains(messages(under_rules(xml + "</r>")), "more than 50000 different element names"));
}

TEST(InstanceRules, TellSiblingsApartByNamespaceAndNotByPrefix) {
  const std::string start = "<?xml version='1.0' encoding='UTF-8'?><r xmlns:a='urn:a'><a:Note>x</a:Note>";
  EXPECT_EQ(rules(under_rules(start + "<Note xmlns='urn:a'>y</Note></r>")), Strings{"IND8"});
  EXPECT_EQ(rules(under_rules(start + "<a:Note xmlns:a='urn:b'>y</a:Note></r>")), Strings{});
}

TEST(InstanceRules, AdviseUtf8) {
  const Report report = under_rules(replaced(sample("order.xml"), "UTF-8", "ISO-8859-1"));
  EXPECT_EQ(rules(report), Strings{"IND3"});
  EXPECT_TRUE(is_valid(report));
}

TEST(InstanceRules, RefuseEmptyElements) {
  EXPECT_EQ(broken_by("007", " \n<!--c-->"), Strings{"IND5"});
  const Report report = under_rules(replaced(sample("order.xml"), "<cbc:Name>Example Buyer</cbc:Name>", ""));
  EXPECT_EQ(rules(report), Strings{"IND5"});
  EXPECT_EQ(report.findings().at(0).path, "/Order/BuyerParty");
  EXPECT_EQ(report.findings().at(0).position, (Position{10, 3}));
}

TEST(InstanceRules, AllowOneTextForEachLanguage) {
  EXPECT_EQ(broken_by("\"sv\"", "\"EN\""), Strings{"IND7"});
  EXPECT_EQ(broken_by(" languageID=\"sv\"", ""), Strings{});
  EXPECT_EQ(broken_by("<cbc:Doc", "<cbc:Note>a</cbc:Note><cbc:Note>b</cbc:Note><cbc:Doc"), Strings{"IND8"});
}

TEST(InstanceRules, LetOtherTypesRepeat) {
  EXPECT_EQ(broken_by("</cbc:Name>", "</cbc:Name><cbc:Name>Other</cbc:Name>"), Strings{});
  EXPECT_EQ(broken_by("</cbc:ID>", "</cbc:ID><cbc:ID>8</cbc:ID>"), Strings{});
}

TEST(InstanceRules, TellTextByItsTypeWhereTheSchemasAreGiven) {
  const std::string twice = replaced(sample("order.xml"), "</cbc:Name>", "</cbc:Name><cbc:Name>Other</cbc:Name>");
  const Schemas as_name = Generated().schemas();
  const Schemas as_text = Generated(shop_with("Party. Name,1..n,Party,,,Name,Name,Name,,Name",
                                              "Party. Name. Text,1..n,Party,,,Name,Name,Text,,Text"))
                              .schemas();
  EXPECT_EQ(rules(under_rules(twice, &as_name)), Strings{});
  EXPECT_EQ(rules(under_rules(twice, &as_text)), Strings{"IND8"});
}

TEST(InstanceRules, KnowATextTypeThatRestsOnABuiltInOne) {
  const Generated made;
  const std::string file = "out/xsdrt/common/Shop-UnqualifiedDataTypes.xsd";
  made.folder.write(file,
                    replaced(made.folder.read(file), R"(<xsd:extension base="ccts-cct:TextType"/>)",
                             R"(<xsd:extension base="xsd:string"><xsd:attribute name="languageID"/></xsd:extension>)"));
  const Schemas schemas = made.schemas();
  EXPECT_EQ(rules(under_rules(replaced(sample("order.xml"), "\"sv\"", "\"en\""), &schemas)), Strings{"IND7"});
}

TEST(InstanceRules, RefuseEmptyAttributes) {
  EXPECT_EQ(broken_by("currencyID=\"EUR\"", "currencyID=\" \""), Strings{"IND9"});
}

TEST(InstanceRules, LeaveExtensionContentAlone) {
  EXPECT_EQ(rules(under_rules(order_with_extension("<a xmlns='urn:a' b=''><c/><d>1</d><d>2</d></a>"))), Strings{});
}

TEST(InstanceRules, ReachTheHostOfAnEmbeddedHeaderWithoutRepeatingWhatValidationFound) {
  const ndr::InstanceRules checker;
  const std::string twice =
      envelope_xml(payload_xml("text", "<xhb:Description>a</xhb:Description><xhb:Description>b</xhb:Description>"));
  EXPECT_EQ(rules(validate(Source::bytes(twice), {.values = {&checker}})), Strings{"IND8"});
  const std::string header = envelope_xml("");
  const std::string host = "<host><empty/>" + header.substr(header.find("<x:XHE")) + "</host>";
  EXPECT_EQ(rules(validate(Source::bytes(host), {.values = {&checker}})), (Strings{"IND2", "IND5"}));
}

}  // namespace
}  // namespace xhe::test
