#pragma once

#include <filesystem>
#include <regex>
#include <set>
#include <string>

#include "tests/support/support.h"

// The rules that a finding can have, as read from the sources. Tests hold tables and the manual against them.

namespace xhe::test {

using RuleNames = std::set<std::string>;

/// Adds the first group of each match.
void add_matches(const std::string& text, const std::regex& pattern, RuleNames& names);

/// The rules that the C++ under these folders of the checkout names, but for that in a subfolder called `left_out`.
RuleNames rules_of_sources(const Strings& folders, const std::filesystem::path& left_out = {});

/// The rules that these folders of val/networks name.
RuleNames rules_of_profiles(const Strings& folders);

}  // namespace xhe::test
