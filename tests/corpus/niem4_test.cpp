#include "tests/support/support.h"

namespace xhe::test {

TEST(PublishedNiem4, TheExamplesAreValidAndAnUnlistedValueIsNot) {
  XHE_NEEDS_CORPUS();
  const char* examples[][3] = {{"directions", "122.31", "400"},
                               {"make-model/run-time", "DODG", "NONE"},
                               {"make-model/schema-time", "DODG", "NONE"}};
  for (const auto& [name, good, bad] : examples) {
    const std::string folder = corpus_path(std::string("niem-4.0.1/example/") + name);
    Strings check = {"values", "check", "-", "--strict", "--catalog", folder + "/xml-catalog.xml"};
    if (folder.ends_with("schema-time")) check.insert(check.end(), {"--xsd", folder + "/extension.xsd"});
    const std::string instance = read_file(folder + "/instance.xml");
    const Outcome valid = Scratch().xhe(check, instance);
    EXPECT_EQ(valid.status, 0) << name << valid;
    EXPECT_TRUE(contains(Scratch().xhe(check, replaced(instance, good, bad)).out, "[NIEM-4-16]")) << name;
  }
}

}  // namespace xhe::test
