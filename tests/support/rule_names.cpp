#include "tests/support/rule_names.h"

namespace xhe::test {
namespace {

/// Each string in capitals that has a hyphen, is numbered as BDNDR's rules are, or stands first in a finding.
void add_rules_of_source(const std::string& text, RuleNames& names) {
  static const std::regex kNoRule("(UTF|UCS|ISO|US|SHA|AES|RSA)-.*|.*-");
  static const std::regex kNumbered("IND[0-9]|[A-Z]{3}[0-9]{2}");
  static const std::regex kStartsAFinding(R"((error|warning|[Ff]inding|Rejected|[Rr]ule =)[({ \n]+$)");
  constexpr std::size_t kLookBack = 30;
  for (std::size_t at = text.find('"'); at != std::string::npos; at = text.find('"', at + 1)) {
    const std::size_t end = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-", at + 1);
    if (at < kLookBack || end == std::string::npos || text[end] != '"' || end - at < 4 || text[at + 1] < 'A') continue;
    const std::string word = text.substr(at + 1, end - at - 1);
    const bool is_rule = word.find('-') != std::string::npos
                             ? !std::regex_match(word, kNoRule)
                             : std::regex_match(word, kNumbered) ||
                                   std::regex_search(text.substr(at - kLookBack, kLookBack), kStartsAFinding);
    if (is_rule) names.insert(word);
  }
}

}  // namespace

void add_matches(const std::string& text, const std::regex& pattern, RuleNames& names) {
  for (std::sregex_iterator match(text.begin(), text.end(), pattern), end; match != end; ++match) {
    names.insert((*match)[1]);
  }
}

RuleNames rules_of_sources(const Strings& folders, const std::filesystem::path& left_out) {
  RuleNames names;
  for (const std::string& folder : folders) {
    for (const auto& file : std::filesystem::recursive_directory_iterator(source_path(folder))) {
      const bool is_wanted = file.is_regular_file() && file.path().parent_path().filename() != left_out;
      if (is_wanted) add_rules_of_source(read_file(file), names);
    }
  }
  return names;
}

RuleNames rules_of_profiles(const Strings& folders) {
  static const std::regex kNamed(R"re((?:finding rule=|<assert id=|<report id=|rule": )"([^"]+)")re");
  RuleNames names;
  for (const std::string& folder : folders) {
    for (const auto& file : std::filesystem::directory_iterator(source_path("val/networks/" + folder))) {
      if (file.path().filename() != "responses.json") add_matches(read_file(file), kNamed, names);
    }
  }
  return names;
}

}  // namespace xhe::test
