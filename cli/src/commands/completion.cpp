#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/src/words.h"
#include "cli/src/console.h"
#include "cli/src/help.h"

namespace xhe::cli {
namespace {

std::string with_spaces(std::string text, char separator) {
  std::ranges::replace(text, separator, ' ');
  return text;
}

/// A shell function, the same in bash and zsh. Given the words before the cursor, with a space after each, it sets
/// `names` to what may be typed there, or to nothing for a file name, and `opts` to the command's options.
std::string candidates_function() {
  std::string cases;
  std::map<std::string, std::set<std::string>> next_words;
  for (const CommandInfo& command : commands()) {
    std::string options = "--help";
    for (const Option& option : options_of(command)) {
      if (!option.is_argument()) options += ' ' + with_spaces(option.names, ',');
      if (option.choices.empty()) continue;
      const std::string before = option.is_argument() ? "" : fmt::format("*'{} '", option.names);
      cases += fmt::format("    '{} '{}) names='{}' ;;\n", command.name, before, with_spaces(option.value_name, '|'));
    }
    cases += fmt::format("    '{} '*) opts='{}' ;;\n", command.name, options);
    const std::size_t space = command.name.find(' ');
    next_words[""].emplace(command.name.substr(0, space));
    if (space != std::string_view::npos)
      next_words[std::string(command.name.substr(0, space + 1))].emplace(command.name.substr(space + 1));
  }
  for (const auto& [typed, words] : next_words) {
    cases += fmt::format("    '{}') names='{}' opts='--help' ;;\n", typed, detail::joined(words, " "));
  }
  return "_xhe_candidates() {\n  case $1 in\n" + cases + "  esac\n}\n";
}

constexpr std::string_view kBashCompletion = R"sh(
_xhe() {
  local typed='' names='' opts='' word current=${COMP_WORDS[COMP_CWORD]}
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do typed+="$word "; done
  _xhe_candidates "$typed"
  if [[ $current == -* ]]; then names=$opts; fi
  mapfile -t COMPREPLY < <(compgen -W "$names" -- "$current")
}
complete -o default -F _xhe xhe
)sh";

constexpr std::string_view kZshCompletion = R"sh(
_xhe() {
  local typed='' names='' opts='' word
  for word in ${words[2,CURRENT-1]}; do typed+="$word "; done
  _xhe_candidates "$typed"
  if [[ ${words[CURRENT]} == -* ]]; then names=$opts; fi
  if [[ -n $names ]]; then compadd -- ${=names}; else _files; fi
}
if [[ ${funcstack[1]} == _xhe ]]; then _xhe "$@"; else compdef _xhe xhe; fi
)sh";

class CompletionCommand final : public Command {
 public:
  void declare(Options& options) override {
    Option& shell = options.argument("SHELL", shell_, "bash or zsh");
    shell.choices = {"bash", "zsh"};
    shell.value_name = "bash|zsh";
  }

  Status run() override {
    const bool zsh = shell_ == "zsh";
    print((zsh ? "#compdef xhe\n" : "") + candidates_function().append(zsh ? kZshCompletion : kBashCompletion));
    return Status::good;
  }

 private:
  std::optional<std::string> shell_;
};

const Registration kCompletion({90, "completion", "Print the completion script for bash or zsh", "xhe completion bash",
                                create<CompletionCommand>});

}  // namespace
}  // namespace xhe::cli
