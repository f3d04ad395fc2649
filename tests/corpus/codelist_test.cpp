#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// The published lists of genericode/, apart from the schemas that lie among them.
Strings published_lists() {
  Strings files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(corpus_path("genericode"))) {
    if (entry.is_regular_file() && entry.path().extension() != ".xsd") files.push_back(entry.path());
  }
  return files;
}

bool passes_genericode_schema(const Scratch& scratch, const std::string& file) {
  return scratch.run({"xmllint", "--noout", "--nonet", "--schema", corpus_path("genericode/xsd/genericode.xsd"), file})
             .status == 0;
}

Outcome check_niem_example(const Scratch& scratch, const std::string& folder, const std::string& instance,
                           const std::string& catalog, const std::string& schema = "") {
  const std::string base = corpus_path("niem/example/" + folder + "/");
  Strings arguments = {"values",    "check",       "--strict", std::filesystem::path(base) / instance,
                       "--catalog", base + catalog};
  if (!schema.empty()) arguments.insert(arguments.end(), {"--xsd", base + schema});
  return scratch.xhe(arguments);
}

}  // namespace

TEST(PublishedLists, EveryOneLoads) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  ASSERT_GE(published_lists().size(), 20);
  for (const std::string& file : published_lists()) {
    const Outcome outcome = scratch.xhe({"codelist", "show", file, "--format", "json"});
    EXPECT_EQ(outcome.status, 0) << file << outcome.err;
    EXPECT_TRUE(outcome.out.find(R"("rows":[{")") != std::string::npos) << file;
  }
}

TEST(PublishedLists, OurStructureCheckAgreesWithThePublishedSchema) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  for (const std::string& file : published_lists()) {
    const bool passes_ours = scratch.xhe({"codelist", "check", file}).out.find("[XSD]") == std::string::npos;
    EXPECT_EQ(passes_ours, passes_genericode_schema(scratch, file)) << file;
  }
}

TEST(PublishedLists, TheGenericodeThatWeWritePassesThePublishedSchema) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  for (const char* file :
       {"niem/example/make-model/make-model.csv", "niem/example/directions/directions.csv",
        "genericode/ubl-2.0-ns0.4/ChannelCode-2.0.gc", "genericode/fpml/older/account-type-1-1.xml"}) {
    scratch.write("out.gc", scratch.xhe({"codelist", "show", corpus_path(file), "--format", "genericode"}).out);
    EXPECT_TRUE(passes_genericode_schema(scratch, "out.gc")) << file;
    EXPECT_EQ(scratch.xhe({"codelist", "check", "out.gc"}).status, 0) << file;
  }
  EXPECT_TRUE(passes_genericode_schema(scratch, source_path("val/lists/carriers.gc")));
}

TEST(PublishedNiem, TheExamplesAreValidWithAndWithoutTheirSchemas) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  const Strings examples[] = {
      {"make-model", "instance-run-time.xml", "xml-catalog-run-time.xml", "extension-run-time.xsd"},
      {"make-model", "instance-schema-time.xml", "xml-catalog-schema-time.xml", "extension-schema-time.xsd"}};
  for (const Strings& example : examples) {
    for (const std::string& schema : {example[3], std::string()}) {
      const Outcome outcome = check_niem_example(scratch, example[0], example[1], example[2], schema);
      EXPECT_EQ(outcome.status, 0) << outcome;
    }
  }
  const std::string folder = corpus_path("niem/example/directions/");
  EXPECT_EQ(check_niem_example(scratch, "directions", "instance-run-time.xml", "xml-catalog.xml").status, 0);
  const Outcome typed = scratch.xhe({"values", "check", folder + "instance-run-time.xml", "--catalog",
                                     folder + "xml-catalog.xml", "--xsd", folder + "extension.xsd", "--xsd",
                                     folder + "niem-subset/niem/domains/maritime/3.1/maritime.xsd"});
  EXPECT_EQ(typed.status, 0) << typed;
}

TEST(PublishedNiem, ADodgeCivicFailsTheComplexBinding) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  const std::string instance = read_file(corpus_path("niem/example/make-model/instance-schema-time.xml"));
  const Outcome outcome =
      check_niem_example(scratch, "make-model", scratch.write("civic.xml", replaced(instance, "R15", "CIV")),
                         "xml-catalog-schema-time.xml", "extension-schema-time.xsd");
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.out, R"(matches make "DODG" with model "CIV": each value is in the list)"));
}

}  // namespace xhe::test
