#include "cli/src/misreadings.h"

#include <fmt/format.h>

#include <utility>

#include "base/src/text.h"
#include "cli/src/hints.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

std::string_view before_equals(std::string_view word) { return word.substr(0, word.find('=')); }

/// `-` is standard input, and `-1` a name or a number.
bool is_option_word(std::string_view word) {
  return word.size() > 1 && word[0] == '-' && (word[1] < '0' || word[1] > '9');
}

[[noreturn]] void refuse_missing_value(std::string_view name, const Option& option) {
  throw UsageError(fmt::format("{} needs a value: {}", name, option.value_name));
}

/// What one word that starts with a dash asks for.
struct OptionWord {
  /// Null unless the word names an option that takes a value.
  const Option* option = nullptr;
  /// As it was typed.
  std::string name{};
  /// Empty if the next word is the value.
  std::string value{};
};

/// `--name` or `--name=value`.
OptionWord read_long(const Options& options, std::string_view word) {
  const std::string_view name = before_equals(word);
  const Option* const option = options.named(name);
  const bool holds_value = name != word;
  if (option == nullptr) return {};
  if (option->flag != nullptr) {
    if (holds_value) throw UsageError(fmt::format("{} takes no value", name));
    return {};
  }
  if (word.size() == name.size() + 1) refuse_missing_value(name, *option);
  return {option, std::string(name), std::string(holds_value ? word.substr(name.size() + 1) : "")};
}

/// Any flags, and then at most one option, whose value is the rest of the word if there is any: `-q`, `-qo`, `-oFILE`.
OptionWord read_short(const Options& options, std::string_view word) {
  for (std::string_view letters = word.substr(1); !letters.empty(); letters.remove_prefix(1)) {
    refuse_one_dash(options, before_equals(letters));
    const std::string name{'-', letters[0]};
    const Option* const option = options.named(name);
    const std::string_view rest = letters.substr(1);
    // `-header` would print the help, with status 0.
    if (name == "-h" && !rest.empty()) refuse_unknown_option(options, before_equals(word));
    if (option == nullptr) return {};
    if (option->flag != nullptr && rest.starts_with('=')) throw UsageError(name + " takes no value");
    if (option->flag != nullptr) continue;
    if (rest == "=") refuse_missing_value(name, *option);
    if (rest.starts_with('=')) {
      throw UsageError(fmt::format("{0} would take the = as part of its value; write {0} {1}", name,
                                   detail::printable(rest.substr(1))));
    }
    return {option, name, std::string(rest)};
  }
  return {};
}

}  // namespace

std::vector<Followers> forestall_misreadings(const Options& options, std::vector<std::string>& words) {
  std::vector<Followers> followers;
  bool only_arguments = false;
  // The option whose value is the last word that was no argument.
  const Option* leader = nullptr;
  for (std::size_t i = 0; i < words.size(); ++i) {
    std::string& word = words[i];
    if (only_arguments || !is_option_word(word)) {
      if (word.starts_with('[') && word.ends_with(']')) word.insert(0, "./");
      if (leader != nullptr) followers.back().arguments.push_back(word);
      continue;
    }
    only_arguments = word == "--";
    const OptionWord read = word.starts_with("--") ? read_long(options, word) : read_short(options, word);
    leader = read.option;
    if (leader == nullptr) continue;
    followers.push_back({leader->long_name()});
    followers.back().value = read.value;
    if (!read.value.empty()) continue;
    // The next word is the value, and is not looked at again. It may start with a dash, unless it names an option.
    ++i;
    if (i == words.size() || options.named(before_equals(words[i])) != nullptr)
      refuse_missing_value(read.name, *leader);
    followers.back().value = words[i];
  }
  std::erase_if(followers, [](const Followers& run) { return run.arguments.empty(); });
  return followers;
}

}  // namespace xhe::cli
