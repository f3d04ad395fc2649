#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "tests/support/gpg.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

namespace fs = std::filesystem;

/// A line of a release's cases.txt; see README.md.
struct Case {
  fs::path release;
  std::string name;
  int status = 0;
  std::string command;
};

std::vector<Case> recorded_cases() {
  std::vector<Case> cases;
  for (const auto& folder : fs::directory_iterator(source_path("tests/compatibility"))) {
    if (!fs::exists(folder.path() / "cases.txt")) continue;
    std::istringstream lines(read_file(folder.path() / "cases.txt"));
    for (Case next{folder.path()}; std::getline(lines >> next.name >> next.status, next.command);)
      cases.push_back(next);
  }
  return cases;
}

/// The changes from one report to another that would break a script.
Strings breaks(const std::string& recorded, const std::string& now) {
  Strings found;
  for (const auto& change : nlohmann::json::diff(nlohmann::json::parse(recorded), nlohmann::json::parse(now))) {
    const std::string path = change["path"];
    const bool new_field = change["op"] == "add" && !path.ends_with("/-");
    const bool wording = path.starts_with("/notes") || (change["op"] == "replace" && path.ends_with("/message"));
    if (!new_field && !wording) found.push_back(change.dump());
  }
  return found;
}

class EarlierRelease : public testing::TestWithParam<Case> {};

TEST_P(EarlierRelease, StillGivesItsResult) {
  const Case& recorded = GetParam();
  if (recorded.name == "openpgp" && !program_has_openpgp()) GTEST_SKIP() << "built without OpenPGP";
  const Scratch scratch;
  for (const fs::path& folder : {recorded.release.parent_path() / "inputs", recorded.release}) {
    fs::copy(folder, scratch.path(), fs::copy_options::recursive);
  }
  const Outcome outcome = scratch.shell(recorded.command);
  ASSERT_EQ(outcome.status, recorded.status) << outcome;
  EXPECT_EQ(breaks(scratch.read("reports/" + recorded.name + ".json"), outcome.out), Strings{});
}

INSTANTIATE_TEST_SUITE_P(Each, EarlierRelease, testing::ValuesIn(recorded_cases()), [](const auto& recorded) {
  std::string name = recorded.param.release.filename().string() + '_' + recorded.param.name;
  std::ranges::replace(name, '.', '_');
  return name;
});

TEST(RecordedReports, MayGainFieldsAndNewWordsButNothingElse) {
  const std::string recorded = R"({"valid":true,"findings":[{"rule":"A","message":"old"}]})";
  EXPECT_EQ(breaks(recorded, R"({"valid":true,"new":1,"findings":[{"rule":"A","message":"new"}]})").size(), 0U);
  EXPECT_EQ(breaks(recorded, R"({"findings":[{"rule":"B"},{"rule":"C"}]})").size(), 4U);
}

}  // namespace
}  // namespace xhe::test
