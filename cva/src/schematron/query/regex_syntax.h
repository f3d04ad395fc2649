#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace xhe::cva::schematron {

/// What is wrong with a regular expression, its flags or its replacement.
class BadRegex : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct PcrePattern {
  std::string text;
  bool has_back_references = false;
};

/// Rewrites a regular expression of XPath (Functions and Operators, 7.6.1) for PCRE2 in UTF mode. Every character is
/// spelt as a code point, so nothing of Perl's syntax gets through. A callout follows each group and each repetition,
/// which lets the matcher count its work. Throws `BadRegex`.
PcrePattern translate_regex(std::string_view pattern, std::string_view flags);

}  // namespace xhe::cva::schematron
