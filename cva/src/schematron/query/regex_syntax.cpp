#include "cva/src/schematron/query/regex_syntax.h"

#include <fmt/format.h>

#include <optional>
#include <vector>

#include "base/src/text.h"
#include "cva/src/schematron/query/numbers.h"
#include "cva/src/schematron/query/regex_classes.h"

namespace xhe::cva::schematron {
namespace {

/// The flag `x`: whitespace goes, except in a class.
std::string without_layout(std::string_view pattern) {
  std::string result;
  int classes = 0;
  bool escaped = false;
  for (const char c : pattern) {
    if (classes == 0 && detail::is_space(c)) continue;
    if (!escaped && c == '[') ++classes;
    if (!escaped && c == ']') --classes;
    escaped = !escaped && c == '\\';
    result += c;
  }
  return result;
}

class RegexTranslator {
 public:
  RegexTranslator(std::string_view pattern, std::string_view flags) : rest_(pattern), flags_(flags) {}

  PcrePattern run() {
    result_.text = branches();
    if (!rest_.empty()) throw BadRegex("a \")\" closes nothing");
    return result_;
  }

 private:
  [[nodiscard]] bool has_flag(char flag) const { return flags_.find(flag) != std::string_view::npos; }
  [[nodiscard]] bool sees_digit() const { return !rest_.empty() && is_decimal_digit(rest_.front()); }
  bool accept(std::string_view text) {
    const bool found = rest_.starts_with(text);
    if (found) rest_.remove_prefix(text.size());
    return found;
  }
  char32_t take() {
    if (rest_.empty()) throw BadRegex("it ends too early");
    return detail::take_character(rest_);
  }
  void descend() {
    constexpr int kDeepest = 50;
    if (++depth_ > kDeepest) throw BadRegex(fmt::format("it nests more than {} levels deep", kDeepest));
  }

  std::string branches() {
    std::string text;
    while (!rest_.empty() && !rest_.starts_with(')')) text += accept("|") ? "|" : piece();
    return text;
  }

  std::string piece() {
    const bool is_group = rest_.starts_with('(');
    const bool is_anchor = rest_.starts_with('^') || rest_.starts_with('$');
    const std::string text = atom();
    std::string times = quantifier();
    if (times.empty()) return is_group ? text + "(?C)" : text;
    if (accept("?")) times += '?';
    return (is_anchor ? "(?:" + text + ")" : text) + times + "(?C)";
  }

  std::string quantifier() {
    for (const char* sign : {"?", "*", "+"}) {
      if (accept(sign)) return sign;
    }
    if (!accept("{")) return {};
    std::string text = "{" + count();
    if (accept(",")) text += sees_digit() ? "," + count() : ",";
    if (!accept("}")) throw BadRegex("a \"{\" is not closed");
    return text + "}";
  }

  std::string count() {
    if (!sees_digit()) throw BadRegex("a \"{\" needs a number after it");
    std::string digits;
    while (sees_digit()) digits += static_cast<char>(take());
    return digits;
  }

  std::string atom() {
    if (accept("(")) return group();
    if (accept("[")) return bracketed();
    if (accept(".")) return has_flag('s') ? "[\\x{0}-\\x{10ffff}]" : "[^\\n\\r]";
    if (accept("^")) return has_flag('m') ? R"((?:\A|(?<=\n)(?!\z)))" : "\\A";
    if (accept("$")) return has_flag('m') ? "(?=\\n|\\z)" : "\\z";
    if (std::string_view("?*+{}]").find(rest_.front()) != std::string_view::npos)
      throw BadRegex(fmt::format("a \"{}\" is out of place; put \\ before it to match it", rest_.front()));
    if (rest_.size() > 1 && rest_[0] == '\\' && rest_[1] != '0' && is_decimal_digit(rest_[1])) return back_reference();
    CharacterClass one(has_flag('i'));
    if (const std::optional<char32_t> character = member(one)) one.add_range(*character, *character);
    return one.to_pcre();
  }

  std::string group() {
    descend();
    const bool captures = !accept("?:");
    const std::size_t index = closed_.size();
    if (captures) closed_.push_back(false);
    const std::string inside = branches();
    if (!accept(")")) throw BadRegex("a \"(\" is not closed");
    if (captures) closed_[index] = true;
    --depth_;
    return (captures ? "(" : "(?:") + inside + ")";
  }

  /// A further digit belongs to the number only if that many groups have been opened.
  std::string back_reference() {
    take();
    std::size_t number = take() - '0';
    while (sees_digit() && number * 10 + static_cast<std::size_t>(rest_.front() - '0') <= closed_.size()) {
      number = number * 10 + (take() - '0');
    }
    if (number > closed_.size() || !closed_[number - 1])
      throw BadRegex(fmt::format("\\{} refers to no group that is closed before it", number));
    result_.has_back_references = true;
    return fmt::format("(?{}:\\g{{{}}})", has_flag('i') ? "i" : "", number);
  }

  /// Returns the next character, unless an escape for a whole class comes next; that is added to `set`.
  std::optional<char32_t> member(CharacterClass& set) {
    if (!accept("\\")) return take();
    const std::string_view escape = rest_;
    const char32_t letter = take();
    if (letter == 'n') return U'\n';
    if (letter == 'r') return U'\r';
    if (letter == 't') return U'\t';
    if (std::u32string_view(U"\\|.?*+(){}-[]^$").find(letter) != std::u32string_view::npos) return letter;
    if (letter == 'p' || letter == 'P') {
      if (!accept("{")) throw BadRegex("\\p needs a name in braces");
      const std::string name(rest_.substr(0, rest_.find('}')));
      if (!accept(name + "}") || !set.add_property(name, letter == 'P'))
        throw BadRegex(fmt::format("{} is no category or block of Unicode", detail::quote(name)));
    } else if (!set.add_escape(letter)) {
      throw BadRegex(fmt::format("XPath has no escape \\{}", escape.substr(0, escape.size() - rest_.size())));
    }
    return std::nullopt;
  }

  /// After the opening bracket.
  std::string bracketed() {
    descend();
    const bool complement = accept("^");
    CharacterClass set(has_flag('i'));
    while (!rest_.starts_with(']') && !rest_.starts_with("-[")) range(set);
    if (set.empty()) throw BadRegex("a class is empty");
    std::string text = set.to_pcre(complement);
    if (accept("-[")) text = fmt::format("(?:(?!{}){})", bracketed(), text);
    if (!accept("]")) throw BadRegex("a subtraction must end its class");
    --depth_;
    return text;
  }

  void range(CharacterClass& set) {
    if (rest_.starts_with('[')) throw BadRegex("a \"[\" in a class needs \\ before it");
    if (rest_.starts_with("--") && !rest_.starts_with("--[")) throw BadRegex("a \"-\" in a range needs \\ before it");
    const std::optional<char32_t> first = member(set);
    if (!first) return;
    const bool goes_on = rest_.starts_with('-') && !rest_.starts_with("-]") && !rest_.starts_with("-[") &&
                         !rest_.starts_with("--[") && accept("-");
    if (goes_on && rest_.starts_with('-')) throw BadRegex("a \"-\" in a range needs \\ before it");
    const std::optional<char32_t> last = goes_on ? member(set) : first;
    if (!last || *last < *first) throw BadRegex("a range must go from one character to a later one");
    set.add_range(*first, *last);
  }

  std::string_view rest_;
  std::string_view flags_;
  PcrePattern result_;
  /// For each capturing group so far.
  std::vector<bool> closed_;
  int depth_ = 0;
};

}  // namespace

PcrePattern translate_regex(std::string_view pattern, std::string_view flags) {
  if (flags.find_first_not_of("smix") != std::string_view::npos)
    throw BadRegex(fmt::format("its flags are {}, and XPath 2.0 has only s, m, i and x", detail::quote(flags)));
  const std::string text = flags.find('x') == std::string_view::npos ? std::string(pattern) : without_layout(pattern);
  return RegexTranslator(text, flags).run();
}

}  // namespace xhe::cva::schematron
