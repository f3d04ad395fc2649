#include "tests/ndr/shop.h"

namespace xhe::test {
namespace {

/// The rule and pointer of the one finding, once it is known that nothing was written.
std::string refusal(const std::string& configuration) {
  const Generated made(shop(), configuration);
  EXPECT_FALSE(made.folder.has("out")) << configuration;
  if (made.report.findings().size() != 1) return messages(made.report);
  const Finding& finding = made.report.findings().front();
  EXPECT_EQ(finding.file, made.folder.path("model.json"));
  return finding.rule + ' ' + finding.path;
}

TEST(Configuration, NeedsAVersionThatThisReleaseKnows) {
  EXPECT_EQ(refusal("{}"), "CONFIG ");
  EXPECT_EQ(refusal(R"({"version": 2, "news": true})"), "CONFIG /version");
  EXPECT_EQ(refusal(R"({"version": "1"})"), "CONFIG /version");
}

TEST(Configuration, RefusesAnUnknownKeyAndListsTheKnownOnes) {
  EXPECT_EQ(
      to_text(checked(shop(), "{\"version\": 1,\n \"basics\": {\"prefx\": \"b\"}}").findings().at(0), "model.csv"),
      R"(model.json:2:13: error: /basics/prefx: "prefx" is not a known key; the keys here are namespace, prefix, file [CONFIG])");
}

TEST(Configuration, PointsAtEachKindOfFault) {
  const std::pair<const char*, const char*> faults[] = {
      {R"("rules": "2.0")", "CONFIG /rules"},
      {R"("name": "Again")", "JSON /name"},
      {R"("comment": "a -- b")", "CONFIG /comment"},
      {R"("comment": "\u0001")", "CONFIG /comment"},
      {R"("abbreviations": ["ID"])", "CONFIG /abbreviations"},
      {R"("equivalents": {"a/b": "Number"})", "CONFIG /equivalents/a~1b"},
      {R"("basics": {"prefix": "a b"})", "CONFIG /basics/prefix"},
      {R"("basics": {"prefix": "xsd"})", "CONFIG /basics/prefix"},
      {R"("basics": {"prefix": "cac"})", "CONFIG /basics"},
      {R"("basics": {"file": "common/Shop-AggregateComponents.xsd"})", "CONFIG "},
      {R"("additions": [{"to": "Bill", "content": "Body"}])", "CONFIG /additions/0"},
      {R"("additions": [{"to": "Order", "content": "Note"}])", "CONFIG /additions/0"},
      {R"("additions": [{"to": "Order", "element": "E"}])", "CONFIG /additions/0"},
      {R"("values": {"qualifiers": {"Currency": {}}})", "CONFIG /values/qualifiers/Currency"},
      {R"("values": {"attributes": [{"type": "Date", "attribute": "format", "tests": ["1"]}]})",
       "CONFIG /values/attributes/0/attribute"},
      {R"("basics": {"namespace": "urn:my basics"})", "CONFIG /basics/namespace"},
      {R"("extensions": {"metadata": [{"name": "ShopExtension", "type": "Text"}]})", "CONFIG /extensions/metadata/0"},
      {R"("base": {"model": "shop.csv", "configuration": "shop.json", "adds": "more"})", "CONFIG /base/adds"},
      {R"("subset_column": "Subset")", "CONFIG /subset_column"},
      {R"("values": {"qualifiers": {"Currency": {"tests": ["1", ". eq 1"]}}})",
       "DTQ04 /values/qualifiers/Currency/tests/1"},
      {R"("values": {"attributes": [{"type": "Amount", "attribute": "currencyID", "tests": ["../my:ID"]}]})",
       "DTQ04 /values/attributes/0/tests/0"},
      {R"("folders": {"json": 3,})", "JSON /folders"},
  };
  for (const auto& [members, expected] : faults) EXPECT_EQ(refusal(settings(members)), expected) << members;
}

TEST(Configuration, WritesNothingOutsideTheFolder) {
  for (const std::string path : {"../x.xsd", "a/../../x.xsd", "/x.xsd", "."}) {
    EXPECT_EQ(refusal(settings(R"("basics": {"file": ")" + path + "\"}")), "CONFIG /basics/file");
    EXPECT_EQ(refusal(settings(R"("copy": [{"from": "shop.csv", "to": ")" + path + "\"}]")), "CONFIG /copy/0/to");
  }
}

TEST(Configuration, GivesEachGroupANamespaceOfItsOwn) {
  EXPECT_EQ(refusal(R"({"version": 1, "name": "Shop"})"), "NAM01 ");
  EXPECT_EQ(refusal(settings(R"("basics": {"namespace": "urn:example:shop:AggregateComponents"})")), "NAM01 /basics");
  EXPECT_EQ(refusal(settings(R"("qualified_types": {"namespace": "urn:example:shop:Order"})")),
            "NAM03 /qualified_types");
  const Generated extension(sample("gift.csv"),
                            replaced(sample("gift.json"), "urn:example:gift:", "urn:example:shop:"));
  EXPECT_EQ(rules(extension.report), Strings{"NAM02"});
}

TEST(Configuration, KeepsAnExtensionOffTheFilesOfItsBase) {
  const Generated extension(sample("gift.csv"), replaced(sample("gift.json"), R"("Gift")", R"("Shop")"));
  EXPECT_EQ(rules(extension.report), Strings{"CONFIG"});
}

TEST(Configuration, MayHaveAByteOrderMarkOrBeUtf16) {
  std::string utf16 = "\xFF\xFE";
  for (const char c : settings()) utf16.append(1, c).append(1, '\0');
  EXPECT_TRUE(is_valid(checked(shop(), utf16)));
  EXPECT_TRUE(is_valid(checked(shop(), "\xEF\xBB\xBF" + settings())));
}

}  // namespace
}  // namespace xhe::test
