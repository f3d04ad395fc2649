#include "tests/support/support.h"

namespace xhe::test {
namespace {

class ModelCommands : public testing::Test {
 protected:
  static std::string sample(const std::string& name) { return source_path("val/model/" + name); }
  Outcome generate(const std::string& model, const Strings& more = {}) const {
    Strings arguments = {"model", "generate", model, "--config", sample("shop.json"), "-d", "out"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return folder.xhe(arguments);
  }

  Scratch folder;
  std::string shop = sample("shop.csv");
  std::string narrower = folder.write("narrower.csv", replaced(read_file(shop), "Note. Text,0..n", "Note. Text,0..1"));
  std::string broken = folder.write("broken.csv", replaced(read_file(shop), "BuyerParty", "Buyer"));
};

TEST_F(ModelCommands, CheckReportsByRuleAndRow) {
  EXPECT_EQ(folder.xhe({"model", "check", "-"}, read_file(shop)).status, 0);
  const Outcome outcome = folder.xhe({"model", "check", broken, "--format", "json"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.out, R"("rule":"COM09")"));
  EXPECT_TRUE(contains(outcome.out, "row 9"));
  EXPECT_EQ(folder.xhe({"model", "check", shop, "--config", "missing.json"}).status, 3);
}

TEST_F(ModelCommands, DiffTellsARevisionFromASubset) {
  EXPECT_EQ(folder.xhe({"model", "diff", shop, narrower, "--subset"}).status, 0);
  const Outcome revision = folder.xhe({"model", "diff", shop, narrower});
  EXPECT_EQ(revision.status, 1);
  EXPECT_TRUE(contains(revision.out, "[MOD05]"));
}

TEST_F(ModelCommands, GenerateWritesAllOrNothingAndReplacesOnlyWithForce) {
  EXPECT_EQ(generate(broken).status, 1);
  EXPECT_FALSE(folder.has("out"));
  EXPECT_TRUE(contains(generate(shop).err, "CCT01"));
  EXPECT_EQ(generate(shop).status, 3);
  EXPECT_EQ(generate(narrower, {"--force"}).status, 0);
  EXPECT_TRUE(contains(folder.read("out/xsdrt/maindoc/Shop-Order.xsd"), R"("cbc:Note" minOccurs="0" maxOccurs="1")"));
}

TEST_F(ModelCommands, ConvertTakesAGeneratedDocumentToJsonAndBack) {
  ASSERT_EQ(generate(shop).status, 0);
  const std::string schema = "out/xsdrt/maindoc/Shop-Order.xsd";
  EXPECT_EQ(folder.xhe({"convert", sample("order.xml"), "--as", "json"}).status, 2);
  const Outcome json = folder.xhe({"convert", sample("order.xml"), "--as", "json", "--xsd", schema});
  EXPECT_EQ(folder.xhe({"convert", "-", "--as", "xml", "--xsd", schema}, json.out).out, read_file(sample("order.xml")));
  const Outcome refused = folder.xhe({"convert", "-", "--as", "xml", "--xsd", schema, "-o", "order.xml"},
                                     replaced(json.out, "\"007\"", "7"));
  EXPECT_EQ(refused.status, 1);
  EXPECT_TRUE(contains(refused.err, "/Order/0/ID/0/_"));
  EXPECT_FALSE(folder.has("order.xml"));
}

TEST_F(ModelCommands, ConvertSaysHowAnOldEnvelopeGetsToJson) {
  const Outcome outcome = folder.xhe({"convert", source_path("val/migration/sbdh.xml"), "--as", "json"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "xhe convert FILE --as os"));
}

TEST_F(ModelCommands, TheGeneratedCvaFileChecksValues) {
  ASSERT_EQ(generate(shop).status, 0);
  const std::string order = read_file(sample("order.xml"));
  const auto status = [&](const std::string& document) {
    return folder.xhe({"values", "check", "-", "--cva", "out/cva/Shop-DataTypeQualifications.cva"}, document).status;
  };
  EXPECT_EQ(status(order), 0);
  EXPECT_EQ(status(replaced(order, ">EUR<", ">USD<")), 1);
  EXPECT_EQ(status(replaced(order, "\"EUR\"", "\"USD\"")), 1);
  EXPECT_EQ(status(replaced(order, "\"EUR\"", R"("EUR" currencyCodeListVersionID="2.0")")), 1);
}

}  // namespace
}  // namespace xhe::test
