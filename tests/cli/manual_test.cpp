#include <algorithm>
#include <sstream>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

Strings manual_pages() {
  Strings pages{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") pages.push_back("docs/" + entry.path().filename().string());
  }
  std::ranges::sort(pages);
  return pages;
}

/// The blocks that are marked `sh`, one after another.
std::string commands_of(const std::string& page) {
  std::istringstream lines(read_file(source_path(page)));
  std::string commands;
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```sh";
    } else if (inside) {
      commands += line + '\n';
    }
  }
  return commands;
}

Strings pages_with_commands() {
  Strings pages = manual_pages();
  std::erase_if(pages, [](const std::string& page) { return commands_of(page).empty(); });
  return pages;
}

class ManualPage : public testing::TestWithParam<std::string> {};

TEST_P(ManualPage, HasCommandsThatWork) {
  const Scratch scratch;
  for (const char* folder : {"val", "xsd"}) {
    std::filesystem::copy(source_path(folder), scratch.path(folder), std::filesystem::copy_options::recursive);
  }
  const Outcome outcome =
      scratch.shell("set -e; sh val/make-keys.sh; exec > /dev/null; set -x\n" + commands_of(GetParam()));
  EXPECT_EQ(outcome.status, 0) << outcome.err;
}

INSTANTIATE_TEST_SUITE_P(Each, ManualPage, testing::ValuesIn(pages_with_commands()), [](const auto& page) {
  std::string name = std::filesystem::path(page.param).stem();
  std::ranges::replace(name, '-', '_');
  return name;
});

TEST(Manual, TheReadmeListsEveryPage) {
  const std::string readme = read_file(source_path("README.md"));
  for (const std::string& page : manual_pages())
    EXPECT_TRUE(page == "README.md" || contains(readme, '(' + page + ')')) << page;
}

TEST(Manual, TheCommandReferenceNamesEveryOption) {
  const std::string reference = read_file(source_path("docs/commands.md"));
  std::istringstream options(Scratch().shell("xhe completion bash | grep -oE -e '--[a-z][a-z-]+' | sort -u").out);
  int count = 0;
  for (std::string option; options >> option; ++count) {
    EXPECT_TRUE(contains(reference, option + ' ') || contains(reference, option + '`')) << option;
  }
  EXPECT_GT(count, 50);
}

TEST(Manual, TheHelpListsTheCommandsInTheOrderOfTheReference) {
  const Scratch scratch;
  scratch.write("reference", read_file(source_path("docs/commands.md")));
  const std::string listed = scratch.shell(R"(xhe --help | sed -nE 's/^  ([a-z]+( [a-z]+)?)  .*/\1/p')").out;
  EXPECT_TRUE(contains(listed, "serve\nvalues check\n"));
  EXPECT_EQ(listed, scratch
                        .shell(R"(sed -n '/^xhe wrap FILE/,/^```/p' reference |
    grep -oP '(^|  )xhe \K((values|codelist|model) )?[a-z]+')")
                        .out);
}

TEST(Manual, TheConformanceTablesNameTestsThatExist) {
  const Outcome outcome = Scratch().shell("cd '" + source_path("") + R"sh(' &&
    grep -oE '`[A-Z][A-Za-z0-9]+\.[A-Z][A-Za-z0-9_]+`' docs/conformance.md | tr -d '`' | sort -u | tee /dev/stderr |
    comm -23 - <(cat tests/*/*.cpp | tr -d ' \n' | grep -oE 'TEST(_[FP])?\(\w+,\w+\)' | sed -E 's/.*\((.*),(.*)\)/\1.\2/' | sort -u))sh");
  EXPECT_EQ(outcome.out, "");
  EXPECT_TRUE(contains(outcome.err, "Clause1."));
}

}  // namespace
}  // namespace xhe::test
