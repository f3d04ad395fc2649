#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/schematron/query/regex_syntax.h"

struct pcre2_real_code_8;

namespace xhe::cva::schematron {

/// What one use of a regular expression may take, and what it took.
struct RegexBudget {
  std::uint64_t most_bytes = 0;
  std::uint64_t steps = 0;
};

/// A regular expression of XPath, run by PCRE2. Immutable. Each use takes at most a number of steps in proportion to
/// the text, which must be valid UTF-8, and gives nothing if it would need more steps or memory.
class Regex {
 public:
  /// Throws `BadRegex`. `replacement` is the third argument of `replace()`.
  Regex(std::string_view pattern, std::string_view flags, const std::optional<std::string>& replacement = {});

  [[nodiscard]] const std::string& pattern() const { return pattern_; }
  std::optional<bool> matches(std::string_view text, RegexBudget& budget) const;
  std::optional<std::string> replace(std::string_view text, RegexBudget& budget) const;

 private:
  class Search;
  /// Text, and then what a group captured.
  struct Piece {
    std::string text{};
    std::optional<std::size_t> group{};
  };
  void read_replacement(std::string_view text);

  std::string pattern_;
  std::shared_ptr<pcre2_real_code_8> code_;
  bool has_back_references_ = false;
  std::vector<Piece> replacement_;
};

}  // namespace xhe::cva::schematron
