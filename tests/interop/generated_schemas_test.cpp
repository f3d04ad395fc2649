#include <fmt/format.h>

#include <array>

#include "tests/support/support.h"

// Our generated schemas and our JSON, as xmllint and python3-jsonschema see them.

namespace xhe::test {
namespace {

class GeneratedSchemas : public testing::Test {
 protected:
  void generate(const std::string& model, const std::string& configuration) const {
    ASSERT_EQ(folder.xhe({"model", "generate", model, "--config", configuration, "-d", "out"}).status, 0);
  }

  /// Checks the schema against its draft, then the instances. Gives "ok" or "bad" for each.
  [[nodiscard]] Strings json_verdicts(const std::filesystem::path& schema, const Strings& instances) const {
    Strings command = {"/usr/bin/jsonschema", "--output", "pretty", "--base-uri", "file://" + schema.string(), schema};
    for (std::size_t i = 0; i < instances.size(); ++i) {
      folder.write(std::to_string(i), instances[i]);
      command.insert(command.end(), {"-i", std::to_string(i)});
    }
    const Outcome outcome = folder.run(command);
    Strings verdicts;
    for (std::size_t i = 0; i < instances.size(); ++i) {
      const bool good = contains(outcome.out, fmt::format("[SUCCESS]===({})", i));
      const bool bad = contains(outcome.err, fmt::format("[ValidationError]===({})", i));
      verdicts.push_back(good ? "ok" : bad ? "bad" : outcome.err);
    }
    return verdicts;
  }

  [[nodiscard]] std::string json_of(const std::string& xml, Strings more = {}) const {
    more.insert(more.begin(), {"convert", "-", "--as", "json"});
    return folder.xhe(more, xml).out;
  }

  Scratch folder;
  std::string envelope_schema = source_path("xsd/json/XHE-1.0.json");
};

TEST_F(GeneratedSchemas, JsonschemaAcceptsOurEnvelopes) {
  const std::string extension =
      "<ext:XHEExtensions><ext:XHEExtension><xhb:ID>e</xhb:ID><ext:Name>n</ext:Name><ext:ExtensionContent><a "
      "xmlns='urn:a'/>"
      "</ext:ExtensionContent></ext:XHEExtension></ext:XHEExtensions><xhb:XHEVersionID>";
  const Strings envelopes = {
      json_of(read_file(source_path("val/three-payloads.xml"))),
      json_of(replaced(envelope_xml(""), "<xhb:XHEVersionID>", extension)),
      json_of(replaced(envelope_xml(""), "05Z", "05.5")),
      json_of(replaced(envelope_xml(payload_xml("<p:a/>")), "<x:XHE", "<x:XHE xmlns:p='urn:p'"))};
  EXPECT_EQ(json_verdicts(envelope_schema, envelopes), Strings(envelopes.size(), "ok"));
}

TEST_F(GeneratedSchemas, JsonschemaRejectsBrokenEnvelopesAsWeDo) {
  const std::string good = json_of(envelope_xml(payload_xml("text")));
  const std::array<const char*, 2> faults[] = {{R"("XHEVersionID":[{"_":"1.0"}],)", ""},
                                               {R"("1.0")", "1.0"},
                                               {R"([{"_":"1.0"}])", R"({"_":"1.0"})"},
                                               {R"({"_":"1.0"})", R"({"_":"1.0"},{"_":"1.0"})"},
                                               {"\"FromParty\"", "\"Sender\""},
                                               {"schemeID", "scheme"},
                                               {"false", "\"false\""},
                                               {"2026-01-02T", "02.01.2026 "},
                                               {R"({"_":"text"})", R"({"body":"text"})"}};
  Strings broken;
  for (const auto& [from, to] : faults) {
    broken.push_back(replaced(good, from, to));
    EXPECT_EQ(folder.xhe({"convert", "-", "--as", "xml"}, broken.back()).status, 1) << to;
  }
  EXPECT_EQ(json_verdicts(envelope_schema, broken), Strings(broken.size(), "bad"));
}

TEST_F(GeneratedSchemas, JsonschemaKnowsBothFormsOfARequiredNamesake) {
  const std::string model =
      replaced(read_file(source_path("val/model/shop.csv")), "Location. Text,0..1", "Location. Text,1");
  generate(folder.write("shop.csv", model), source_path("val/model/shop.json"));
  const auto with = [&](const std::string& children) {
    return json_of(
        replaced(read_file(source_path("val/model/order.xml")), "</cac:OrderLine>", children + "</cac:OrderLine>"),
        {"--xsd", "out/xsdrt/maindoc/Shop-Order.xsd"});
  };
  const std::string basic = "<cbc:Location>Door</cbc:Location>";
  const Strings orders = {with(basic), with(basic + "<cac:Location><cbc:ID>1</cbc:ID></cac:Location>"),
                          replaced(with(basic), R"({"_":"Door"})", R"({"ID":[{"_":"1"}]})")};
  EXPECT_EQ(json_verdicts(folder.path("out/json-schema/maindoc/Shop-Order.json"), orders),
            (Strings{"ok", "ok", "bad"}));
}

TEST_F(GeneratedSchemas, XmllintJudgesByBothSetsOfTheEnvelopesSchemas) {
  generate(source_path("xsd/XHE-Entities-1.0.gc"), source_path("xsd/os.json"));
  const std::string good = read_file(source_path("val/three-payloads.xml"));
  for (const char* schema : {"out/xsd/XHE-1.0.xsd", "out/xsdrt/XHE-1.0.xsd"}) {
    const Strings xmllint = {"xmllint", "--noout", "--nonet", "--schema", schema, "-"};
    EXPECT_EQ(folder.run(xmllint, good).err, "- validates\n");
    EXPECT_TRUE(contains(folder.run(xmllint, replaced(good, ">false<", ">no<")).err, "fails to validate"));
  }
}

TEST_F(GeneratedSchemas, XmllintLoadsAnExtensionWithItsBase) {
  for (const std::string name : {"shop", "gift"})
    generate(source_path("val/model/" + name + ".csv"), source_path("val/model/" + name + ".json"));
  const std::string gift =
      "<Gift xmlns='urn:example:gift:Gift'><WrappingCode xmlns='urn:example:gift:BasicComponents'>red</WrappingCode>"
      "<ReceiverParty xmlns='urn:example:gift:AggregateComponents'><Name "
      "xmlns='urn:example:shop:BasicComponents'>N</Name></ReceiverParty></Gift>";
  EXPECT_EQ(folder.run({"xmllint", "--noout", "--nonet", "--schema", "out/xsd/common/Gift-Gift.xsd", "-"}, gift).err,
            "- validates\n");
  const std::string json = json_of(gift, {"--xsd", "out/xsdrt/common/Gift-Gift.xsd"});
  EXPECT_EQ(json_verdicts(folder.path("out/json-schema/common/Gift-Gift.json"), {json}), Strings{"ok"});
}

}  // namespace
}  // namespace xhe::test
