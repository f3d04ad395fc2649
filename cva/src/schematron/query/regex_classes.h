#pragma once

#include <string>
#include <string_view>

namespace xhe::cva::schematron {

/// A group of characters in a regular expression of XPath, on its way to PCRE2.
class CharacterClass {
 public:
  explicit CharacterClass(bool ignores_case) : ignores_case_(ignores_case) {}

  void add_range(char32_t first, char32_t last);
  /// Adds `\d`, `\S`, `\i` and so on. False if the letter names no such class.
  bool add_escape(char32_t letter);
  /// Adds `\p{name}` or its complement. False if the name is not that of a category or a block.
  bool add_property(const std::string& name, bool complement);

  [[nodiscard]] bool empty() const { return characters_.empty() && escapes_.empty(); }
  /// What matches one character of the class, or one outside it. A quantifier may follow.
  [[nodiscard]] std::string to_pcre(bool complement = false) const;

 private:
  bool ignores_case_;
  /// The insides of two classes of PCRE2, kept apart because the flag `i` applies only to the first.
  std::string characters_;
  std::string escapes_;
};

}  // namespace xhe::cva::schematron
