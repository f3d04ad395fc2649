#include "tests/support/support.h"

namespace xhe::test {
namespace {

Strings corpus_files_in(std::string_view folder, std::string_view extension) {
  Strings files;
  for (const auto& entry : std::filesystem::directory_iterator(corpus_path(folder))) {
    if (entry.path().extension() == extension) files.push_back(entry.path().string());
  }
  return files;
}

Outcome run_on_files(Strings call, const Strings& files) {
  call.insert(call.end(), files.begin(), files.end());
  return Scratch().xhe(call);
}

std::size_t violations_in(const Outcome& outcome) {
  std::size_t count = 0;
  for (auto at = outcome.out.find("[CVA-A7]"); at != std::string::npos; at = outcome.out.find("[CVA-A7]", at + 1))
    ++count;
  return count;
}

Strings ubl_check() { return {"values", "check", "--cva", corpus_path("ubl/os-UBL-2.1/cva/UBL-DefaultDTQ-2.1.cva")}; }

TEST(PublishedCva, AllUblExamplesPassUblsDefaultRules) {
  XHE_NEEDS_CORPUS();
  const Strings files = corpus_files_in("ubl/os-UBL-2.1/xml", ".xml");
  EXPECT_EQ(files.size(), 57U);
  const Outcome outcome = run_on_files(ubl_check(), files);
  EXPECT_EQ(outcome.status, 0) << outcome;
}

TEST(PublishedCva, UblsBadOrdersFailOnePassEach) {
  XHE_NEEDS_CORPUS();
  const std::string orders = corpus_path("ubl/os-UBL-2.1/val/order-test-");
  const std::string schema = corpus_path("ubl/os-UBL-2.1/xsdrt/maindoc/UBL-Order-2.1.xsd");
  EXPECT_EQ(run_on_files(ubl_check(), {orders + "bad1.xml"}).status, 0);
  const Outcome outcome =
      run_on_files(ubl_check(), {"--xsd", schema, orders + "good.xml", orders + "bad1.xml", orders + "bad2.xml"});
  EXPECT_TRUE(contains(outcome.out, "good.xml: valid"));
  EXPECT_TRUE(contains(outcome.out, "[XSD]"));
  EXPECT_TRUE(contains(outcome.out, "ChannelCode \"LA\""));
  EXPECT_EQ(violations_in(outcome), 1U) << outcome;
}

TEST(PublishedCva, CranesScenarioGivesItsViolations) {
  XHE_NEEDS_CORPUS();
  const auto check = [](const std::string& order, const std::string& rules) {
    const std::string folder = corpus_path("cva/crane-scenario/order-");
    return run_on_files({"values", "check", "--cva", folder + rules + ".cva"}, {folder + "test-" + order + ".xml"});
  };
  const std::vector<std::pair<std::string, std::size_t>> cases{{"good1", 0}, {"good2", 0}, {"good3", 0}, {"bad1", 1},
                                                               {"bad2", 1},  {"bad3", 2},  {"bad4", 0}};
  for (const auto& [order, expected] : cases) {
    const Outcome outcome = check(order, "constraints");
    EXPECT_EQ(violations_in(outcome), expected) << outcome;
    EXPECT_EQ(outcome.status, expected == 0 ? 0 : 1) << outcome;
  }
  EXPECT_EQ(violations_in(check("bad3", "combined")), 3U);
}

TEST(PublishedCva, PeppolsFilesLoadOnceTheirPrefixesAreBound) {
  XHE_NEEDS_CORPUS();
  const std::string ubl = "=urn:oasis:names:specification:ubl:schema:xsd:Common";
  const Strings files = corpus_files_in("cva/peppol-bii/biirules", ".cva");
  EXPECT_EQ(files.size(), 4U);
  for (const std::string& rules : files) {
    const Strings call{"values", "check", source_path("val/invoice.xml"), "--cva", rules};
    EXPECT_EQ(run_on_files(call, {}).status, 3);
    const Outcome outcome =
        run_on_files(call, {"--ns", "cac" + ubl + "AggregateComponents-2", "--ns", "cbc" + ubl + "BasicComponents-2"});
    EXPECT_EQ(outcome.status, 0) << outcome;
  }
}

TEST(PublishedEnvelopes, SwedensPassItsProfileWithoutAWarning) {
  XHE_NEEDS_CORPUS();
  const Strings files = corpus_files_in("xhe/sweden", ".xml");
  EXPECT_EQ(files.size(), 4U);
  const Outcome outcome = run_on_files({"validate", "--network", "sweden-sdk"}, files);
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_FALSE(contains(outcome.out, "[SDK-"));
}

}  // namespace
}  // namespace xhe::test
