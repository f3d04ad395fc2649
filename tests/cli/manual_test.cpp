#include <algorithm>
#include <cctype>
#include <set>
#include <sstream>

#include "tests/support/rule_names.h"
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

/// The blocks that are marked with this language, one after another.
std::string blocks_of(const std::string& page, const std::string& language) {
  std::istringstream lines(read_file(source_path(page)));
  std::string blocks;
  bool inside = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) {
      inside = line == "```" + language;
    } else if (inside) {
      blocks += line + '\n';
    }
  }
  return blocks;
}

std::string commands_of(const std::string& page) { return blocks_of(page, "sh"); }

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

TEST(Manual, GettingStartedShowsWhatItsCommandsGive) {
  const std::string page = "docs/getting-started.md";
  const Scratch scratch;
  std::filesystem::copy(source_path("val"), scratch.path("val"), std::filesystem::copy_options::recursive);
  const Outcome outcome = scratch.shell("exec 2>&1\n" + commands_of(page) + "cat envelope.xml");
  std::istringstream lines(blocks_of(page, "xml") + blocks_of(page, "text"));
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    EXPECT_TRUE(contains(outcome.out, line.substr(0, line.find(" ..."))));
  }
  EXPECT_GT(count, 25);
}

TEST(Manual, TheArchitectureMapsEveryFolderOfSources) {
  const std::string page = read_file(source_path("docs/architecture.md"));
  for (const std::string library : {"base", "xhe", "crypto", "sign", "cva", "net", "ndr", "serve", "cli"}) {
    const std::size_t start = page.find("\n| `" + library + "/`");
    ASSERT_NE(start, std::string::npos) << library;
    const std::string row = page.substr(start, page.find('\n', start + 1) - start);
    for (const auto& entry : std::filesystem::directory_iterator(source_path(library + "/src"))) {
      EXPECT_TRUE(!entry.is_directory() || contains(row, '`' + entry.path().filename().string() + "/`")) << entry;
    }
  }
}

TEST(Manual, TheReadmeListsEveryPage) {
  const std::string readme = read_file(source_path("README.md"));
  for (const std::string& page : manual_pages())
    EXPECT_TRUE(page == "README.md" || contains(readme, '(' + page + ')')) << page;
}

TEST(Manual, NamesEveryRuleThatTheProgramCanPrint) {
  RuleNames printed = rules_of_sources({"base", "xhe", "crypto", "sign", "cva", "net", "ndr", "serve/src", "cli"});
  for (const auto& profile : std::filesystem::directory_iterator(source_path("val/networks"))) {
    if (profile.is_directory()) printed.merge(rules_of_profiles({profile.path().filename().string()}));
  }
  for (const char* rule : {"JSON", "CONFIG", "SCH", "COM07", "GC-R6", "SIG-MIGRATED", "SDK-SIZE"}) {
    EXPECT_TRUE(printed.contains(rule)) << "the search of the sources has missed " << rule;
  }
  // As code, since JSON and XML are also words.
  std::string manual;
  for (const std::string& page : manual_pages()) manual += read_file(source_path(page));
  std::erase_if(printed, [&](const std::string& rule) { return manual.find('`' + rule + '`') != std::string::npos; });
  EXPECT_EQ(printed, RuleNames{});
}

/// What a page links to.
Strings links_of(const std::string& page) {
  const std::string text = read_file(source_path(page));
  Strings links;
  for (std::size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
    const std::size_t end = text.find_first_of(") ", at);
    // A lambda in an example has a space among its parameters.
    if (end != std::string::npos && text[end] == ')') links.push_back(text.substr(at + 2, end - at - 2));
  }
  return links;
}

/// The names that GitHub gives a page's headings.
std::set<std::string> anchors_of(const std::filesystem::path& file) {
  std::istringstream lines(read_file(file));
  std::set<std::string> anchors;
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("##")) continue;
    std::string anchor;
    for (const char c : line.substr(line.find(' ') + 1)) {
      const auto letter = static_cast<unsigned char>(c);
      if (c == ' ' || c == '-') anchor += '-';
      if (std::isalnum(letter) != 0) anchor += static_cast<char>(std::tolower(letter));
    }
    anchors.insert(anchor);
  }
  return anchors;
}

TEST(Manual, LinksToFilesAndHeadingsThatExistAndToEachOutsideAddressOnce) {
  std::set<std::string> outside;
  for (const std::string& page : manual_pages()) {
    for (const std::string& link : links_of(page)) {
      if (link.starts_with("http")) {
        EXPECT_TRUE(outside.insert(link).second) << page << ": " << link;
        continue;
      }
      const std::size_t hash = link.find('#');
      std::filesystem::path file = source_path(page);
      if (hash != 0) file.replace_filename(link.substr(0, hash));
      EXPECT_TRUE(exists(file) && (hash == std::string::npos || anchors_of(file).contains(link.substr(hash + 1))))
          << page << ": " << link;
    }
  }
  EXPECT_GT(outside.size(), 10U);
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
