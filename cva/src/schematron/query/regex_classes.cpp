#include "cva/src/schematron/query/regex_classes.h"

#include <fmt/format.h>
#include <unicode/uchar.h>
#include <unicode/uset.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "base/src/words.h"

namespace xhe::cva::schematron {
namespace {

using Ranges = std::vector<std::pair<char32_t, char32_t>>;

std::string spell_range(char32_t first, char32_t last) {
  // PCRE2 refuses a surrogate as the end of a range, and no text holds one.
  if (first >= 0xD800 && first <= 0xDFFF) first = 0xE000;
  if (last >= 0xD800 && last <= 0xDFFF) last = 0xD7FF;
  if (first > last) return {};
  const std::string start = fmt::format("\\x{{{:x}}}", static_cast<unsigned>(first));
  return first == last ? start : fmt::format("{}-\\x{{{:x}}}", start, static_cast<unsigned>(last));
}

std::string spell_ranges(Ranges ranges, bool complement) {
  std::ranges::sort(ranges);
  std::string text;
  char32_t next = 0;
  for (const auto& [first, last] : ranges) {
    if (!complement) text += spell_range(first, last);
    if (complement && first > next) text += spell_range(next, first - 1);
    next = last + 1;
  }
  return complement ? text + spell_range(next, 0x10FFFF) : text;
}

/// XML 1.0, fifth edition, productions 4 and 4a.
Ranges name_characters(bool first) {
  Ranges ranges{{':', ':'},       {'A', 'Z'},       {'_', '_'},       {'a', 'z'},
                {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},    {0x370, 0x37D},
                {0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
                {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF}};
  if (!first) ranges.insert(ranges.end(), {{'-', '.'}, {'0', '9'}, {0xB7, 0xB7}, {0x300, 0x36F}, {0x203F, 0x2040}});
  return ranges;
}

/// Empty if Unicode has no block of that name.
Ranges block_named(const std::string& name) {
  // XML Schema keeps an old name that covers three of today's blocks.
  if (name == "PrivateUse") return {{0xE000, 0xF8FF}, {0xF0000, 0xFFFFD}, {0x100000, 0x10FFFD}};
  const std::int32_t block = u_getPropertyValueEnum(UCHAR_BLOCK, name.c_str());
  if (block <= 0) return {};
  const std::unique_ptr<USet, void (*)(USet*)> set(uset_openEmpty(), uset_close);
  UErrorCode status = U_ZERO_ERROR;
  uset_applyIntPropertyValue(set.get(), UCHAR_BLOCK, block, &status);
  UChar32 first = 0;
  UChar32 last = 0;
  uset_getItem(set.get(), 0, &first, &last, nullptr, 0, &status);
  if (status > U_ZERO_ERROR) return {};
  return {{static_cast<char32_t>(first), static_cast<char32_t>(last)}};
}

}  // namespace

void CharacterClass::add_range(char32_t first, char32_t last) {
  characters_ += spell_range(first, last);
  if (!ignores_case_) return;
  // XPath pairs letters that share an upper or a lower case; PCRE2 folds, which keeps the Turkish letters apart.
  const auto has = [&](char32_t c) { return first <= c && c <= last; };
  if (has('i') || has('I')) characters_ += "\\x{130}\\x{131}";
  if (has(0x130) || has(0x131)) characters_ += "i";
}

bool CharacterClass::add_escape(char32_t letter) {
  if (letter == 's' || letter == 'S') {
    escapes_ += spell_ranges({{'\t', '\n'}, {'\r', '\r'}, {' ', ' '}}, letter == 'S');
  } else if (letter == 'i' || letter == 'I' || letter == 'c' || letter == 'C') {
    escapes_ += spell_ranges(name_characters(letter == 'i' || letter == 'I'), letter == 'I' || letter == 'C');
  } else if (letter == 'd' || letter == 'D') {
    add_property("Nd", letter == 'D');
  } else if (letter == 'w' || letter == 'W') {
    escapes_ += letter == 'w' ? R"(\p{L}\p{M}\p{N}\p{S})" : R"(\p{P}\p{Z}\p{C})";
  } else {
    return false;
  }
  return true;
}

bool CharacterClass::add_property(const std::string& name, bool complement) {
  if (name.starts_with("Is")) {
    const std::string ranges = spell_ranges(block_named(name.substr(2)), false);
    if (!ranges.empty()) escapes_ += complement ? spell_ranges(block_named(name.substr(2)), true) : ranges;
    return !ranges.empty();
  }
  const std::vector<std::string_view> categories = detail::words_of(
      "L Lu Ll Lt Lm Lo M Mn Mc Me N Nd Nl No P Pc Pd Ps Pe Pi Pf Po Z Zs Zl Zp S Sm Sc Sk So C Cc Cf Co Cn");
  if (std::ranges::find(categories, name) == categories.end()) return false;
  escapes_ += fmt::format("\\{}{{{}}}", complement ? 'P' : 'p', name);
  return true;
}

std::string CharacterClass::to_pcre(bool complement) const {
  const std::string_view caret = complement ? "^" : "";
  if (!ignores_case_ || characters_.empty()) return fmt::format("[{}{}{}]", caret, characters_, escapes_);
  if (escapes_.empty()) return fmt::format("(?i:[{}{}])", caret, characters_);
  if (complement) return fmt::format("(?:(?!(?i:[{}]))[^{}])", characters_, escapes_);
  return fmt::format("(?:(?i:[{0}])|(?!(?i:[{0}]))[{1}])", characters_, escapes_);
}

}  // namespace xhe::cva::schematron
