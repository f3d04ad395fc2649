#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "base/src/xml/tree.h"
#include "tests/support/support.h"

// Our generator and our JSON against what was published from the same models and documents.

namespace xhe::test {
namespace {

namespace fs = std::filesystem;
using detail::xml::Node;

std::string expanded_qname(const Node& node, std::string_view name) {
  const std::size_t colon = name.find(':');
  const std::string prefix(colon == std::string_view::npos ? "" : name.substr(0, colon));
  const auto scope = node.scope();
  const auto binding = std::ranges::find(scope, prefix, &detail::xml::Binding::prefix);
  return fmt::format("{{{}}}{}", binding == scope.end() ? "" : binding->uri, name.substr(colon + 1));
}

/// An element apart from its prefixes, its layout and any schema annotations.
std::string essence(const Node& node) {
  std::set<std::string> attributes;
  for (const auto& [name, value] : node.attributes) {
    const bool is_qname = name.local == "type" || name.local == "ref" || name.local == "base";
    attributes.insert(fmt::format(" {}={}", name.local, is_qname ? expanded_qname(node, value) : std::string(value)));
  }
  std::string text = fmt::format("<{{{}}}{}", node.name.ns, node.name.local);
  for (const std::string& attribute : attributes) text += attribute;
  text += '>';
  if (node.children.empty() && !node.name.ns.ends_with("XMLSchema")) text += node.text;
  for (const Node* child : node.children) text += child->name.local == "annotation" ? "" : essence(*child);
  return text + "</>\n";
}

std::map<std::string, std::string> schema_declarations(const fs::path& file) {
  const auto tree = detail::xml::parse_tree(Source::file(file));
  std::map<std::string, std::string> found{
      {"namespace", std::string(tree->root().attribute("targetNamespace").value_or(""))}};
  for (const Node* child : tree->root().children) {
    if (const auto name = child->attribute("name"))
      found[fmt::format("{} {}", child->name.local, *name)] = essence(*child);
  }
  return found;
}

/// Without white space outside strings. Numbers stay as they are written.
std::string tight_json(std::string_view json) {
  std::string text;
  bool in_string = false;
  for (std::size_t i = 0; i < json.size(); ++i) {
    if (in_string || std::string_view(" \t\r\n").find(json[i]) == std::string_view::npos) text += json[i];
    if (json[i] == '\\') {
      text += json[++i];
    } else if (json[i] == '"') {
      in_string = !in_string;
    }
  }
  return text;
}

/// A twin without the `Z` that it adds to a time which the XML gives without a zone.
std::string without_added_zones(std::string twin, std::string_view xml) {
  for (auto zone = twin.find("Z\"}"); zone != std::string::npos; zone = twin.find("Z\"}", zone + 1)) {
    const std::size_t begin = twin.rfind('"', zone) + 1;
    const std::string time = twin.substr(begin, zone - begin);
    if (time.find(':') == 2 && xml.find('>' + time + '<') != std::string_view::npos) twin.erase(zone, 1);
  }
  return twin;
}

class PublishedBdndr : public testing::Test {
 protected:
  void SetUp() override { XHE_NEEDS_CORPUS(); }

  static std::string configuration(const std::string& name) {
    return source_path("tests/corpus/models/" + name + ".json");
  }

  void generate(const std::string& model, const std::string& settings) const {
    const Outcome outcome = folder.xhe({"model", "generate", model, "--config", settings, "-d", "out"});
    ASSERT_EQ(outcome.status, 0) << outcome;
  }

  /// Compares each of our fragments that was published under the same name, and gives their number.
  [[nodiscard]] std::size_t compare_with(const std::string& published, const std::string& set = "out/xsdrt") const {
    std::size_t compared = 0;
    for (const std::string& file : folder.files(set)) {
      const fs::path theirs = fs::path(corpus_path(published)) / file;
      if (!fs::exists(theirs)) continue;
      ++compared;
      auto ours = schema_declarations(fs::path(folder.path(set)) / file);
      const auto expected = schema_declarations(theirs);
      EXPECT_EQ(ours.size(), expected.size()) << file;
      for (const auto& [name, declaration] : expected) EXPECT_EQ(ours[name], declaration) << file << ": " << name;
    }
    return compared;
  }

  void expect_twins(const fs::path& xml_file, const std::string& schema) const {
    SCOPED_TRACE(xml_file.filename());
    const fs::path twin_file = fs::path(xml_file).replace_extension(".json");
    const std::string xml = read_file(xml_file);
    const std::string twin = without_added_zones(tight_json(read_file(twin_file)), xml);
    const std::string json = tight_json(folder.xhe({"convert", xml_file, "--as", "json", "--xsd", schema}).out);
    // The maker of one twin did not find namespaces that have unusual prefixes, and left all three empty.
    const auto body = [](const std::string& text) { return text.substr(text.rfind(',', text.find('['))); };
    const bool lacks_namespaces = twin.starts_with(R"({"_D":"",)");
    EXPECT_EQ(lacks_namespaces ? body(json) : json, lacks_namespaces ? body(twin) : twin);

    const Outcome back = folder.xhe({"convert", "-", "--as", "xml", "--xsd", schema}, twin);
    ASSERT_EQ(back.status, 0) << back;
    EXPECT_EQ(essence(detail::xml::parse_tree(Source::bytes(back.out))->root()),
              essence(detail::xml::parse_tree(Source::bytes(xml))->root()));
  }

  /// Each example whose document schema is in `schemas`; gives their number.
  [[nodiscard]] std::size_t expect_all_twins(const fs::path& schemas) const {
    std::size_t count = 0;
    for (const auto& entry : fs::directory_iterator(corpus_path("bdndr/json"))) {
      if (entry.path().extension() != ".xml") continue;
      const auto tree = detail::xml::parse_tree(Source::file(entry.path()));
      const fs::path schema = schemas / fmt::format("UBL-{}-2.3.xsd", tree->root().name.local);
      if (!fs::exists(schema)) continue;
      expect_twins(entry.path(), schema);
      ++count;
    }
    return count;
  }

  Scratch folder;
};

TEST_F(PublishedBdndr, TheUblModelAndItsSignatureExtensionGiveThePublishedDeclarations) {
  folder.write("UBL-Entities-2.3.gc",
               folder.run({"xz", "-dc", corpus_path("bdndr/ubl-2.3/mod/UBL-Entities-2.3.gc.xz")}).out);
  generate("UBL-Entities-2.3.gc", folder.write("ubl-2.3.json", read_file(source_path("val/model/ubl-2.3.json"))));
  generate(corpus_path("bdndr/ubl-2.3/mod/UBL-Signature-Entities-2.3.gc"),
           folder.write("signature.json", read_file(source_path("val/model/ubl-2.3-signature.json"))));
  EXPECT_EQ(folder.files("out/xsdrt/maindoc").size(), 91U);
  EXPECT_EQ(compare_with("ubl/os-UBL-2.3/xsdrt"), 15U);
  const Outcome cva = folder.run({"xmllint", "--noout", "--nonet", "--schema",
                                  corpus_path("genericode/xsd/ContextValueAssociation.xsd"),
                                  "out/cva/UBL-DataTypeQualifications-2.3.cva"});
  EXPECT_EQ(cva.status, 0) << cva;
}

TEST_F(PublishedBdndr, OurModelGivesThePublishedDeclarationsOfBothEditions) {
  for (const std::string edition : {"os", "cs02"}) {
    generate(source_path("xsd/XHE-Entities-1.0.gc"), source_path("xsd/" + edition + ".json"));
    EXPECT_EQ(compare_with("xhe/xsd/" + edition), 9U);
    EXPECT_EQ(compare_with("xhe/xsd/" + edition, "out/xsd"), 9U);
    fs::remove_all(folder.path("out"));
  }
}

TEST_F(PublishedBdndr, TheBdeModelGivesThePublishedDeclarations) {
  // The model is from a draft, which still had only one recipient.
  std::string model = read_file(corpus_path("bdndr/bde-1.1/mod/BDE-Entities-1.1.gc"));
  model.replace(model.find(">1<", model.find(">ToParty<")), 3, ">1..n<");
  generate(folder.write("bde.gc", model), configuration("bde-1.1"));
  EXPECT_EQ(compare_with("bde/xsd"), 8U);
}

TEST_F(PublishedBdndr, ThePublishedCoreComponentModuleIsCopiedUnchanged) {
  const std::string module = corpus_path("bdndr/datatypes/BDNDR-CCTS_CCT_SchemaModule-1.1.xsd");
  const std::string settings =
      R"({"version": 1, "name": "Shop", "namespace": "urn:shop:", "core_types": {"published": ")" + module + "\"}}";
  generate(source_path("val/model/shop.csv"), folder.write("shop.json", settings));
  EXPECT_EQ(folder.read("out/xsdrt/common/Shop-CoreComponentTypes.xsd"), read_file(module));
}

TEST_F(PublishedBdndr, OurJsonDataTypesHaveThePublishedProperties) {
  // We word the annotations ourselves, name the files otherwise, and check dates by a pattern.
  const auto constraints = [](const std::string& path) {
    nlohmann::json types = nlohmann::json::parse(read_file(path)).at("definitions");
    for (nlohmann::json& type : types) {
      for (const char* key : {"title", "description"}) type.erase(key);
      if (type.contains("$ref")) {
        const std::string target = type["$ref"];
        type["$ref"] = target.substr(target.find('#'));
      } else {
        for (const char* key : {"format", "pattern"}) type["properties"]["_"].erase(key);
      }
    }
    return types.dump(1);
  };
  for (const std::string part : {"CCTS_CCT_SchemaModule", "UnqualifiedDataTypes"}) {
    const std::string ours = part.starts_with("CCTS") ? part : "XHE-" + part;
    EXPECT_EQ(constraints(source_path("xsd/json/fragments/" + ours + "-1.0.json")),
              constraints(corpus_path("bdndr/datatypes/BDNDR-" + part + "-1.1.json")));
  }
}

TEST_F(PublishedBdndr, ExamplesConvertToTheirTwinsAndBackUnderThePublishedSchemas) {
  EXPECT_EQ(expect_all_twins(corpus_path("ubl/os-UBL-2.3/xsdrt/maindoc")), 4U);
}

TEST_F(PublishedBdndr, EnvelopesUnwrapToTheSameFilesAfterARoundTripThroughJson) {
  for (const char* name : {"os/simpleExample.xml", "os/simpleExampleExtension.xml", "os/simpleExampleTyped.xml",
                           "os/ph-example.xml", "cs02/simpleExample.xml", "sweden/XHE-tm-base.xml",
                           "sweden/XHE-NonXML-tm-base.xml", "sweden/XHE-tm-base-ext-sigenc.xml"}) {
    const Scratch work;
    work.write("in.xml", read_file(corpus_path(std::string("xhe/") + name)));
    const Outcome outcome = work.shell(
        "xhe convert in.xml --as json --drop-signatures -o in.json && xhe convert in.json --as xml -o back.xml && "
        "for f in in back; do xhe unwrap $f.xml -d $f --no-verify --no-decrypt || exit; done && diff -r in back");
    EXPECT_EQ(outcome.status, 0) << name << outcome;
  }
}

}  // namespace
}  // namespace xhe::test
