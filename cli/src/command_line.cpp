#include "cli/src/command_line.h"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "base/src/text.h"
#include "cli/src/console.h"
#include "cli/src/help.h"
#include "cli/src/progress.h"
#include "xhe/error.h"

namespace xhe::cli {
namespace {

bool asks_for_help(const std::string& word) { return word == "--help" || word == "-h"; }

/// Takes the command's name off the front of `words`.
const CommandInfo* take_command(std::vector<std::string>& words) {
  std::string name;
  for (std::size_t length = 1; length <= std::min<std::size_t>(2, words.size()); ++length) {
    name += (name.empty() ? "" : " ") + words[length - 1];
    const auto found = std::ranges::find(commands(), name, &CommandInfo::name);
    if (found == commands().end()) continue;
    words.erase(words.begin(), words.begin() + static_cast<std::ptrdiff_t>(length));
    return &*found;
  }
  return nullptr;
}

Status without_command(const std::vector<std::string>& words) {
  if (!words.empty() && words[0] == "--version") {
    print(version_text());
    return Status::good;
  }
  const std::string first = words.empty() ? "" : words[0] + ' ';
  const bool is_family =
      std::ranges::any_of(commands(), [&](const auto& command) { return command.name.starts_with(first); });
  const std::string help = program_help(is_family ? first : "");
  if (!words.empty() && asks_for_help(words.back()) && words.size() == (is_family ? 2 : 1)) {
    print(help);
    return Status::good;
  }
  if (words.size() > (is_family ? 1 : 0)) {
    print_error(fmt::format("there is no command {}", detail::quote(is_family ? first + words[1] : words[0])));
  }
  print_diagnostic(help);
  return Status::bad_call;
}

CLI::Option* add_to_parser(CLI::App& app, const Option& option) {
  if (option.flag != nullptr) return app.add_flag(option.names)->disable_flag_override();
  CLI::Option* const added = app.add_option(option.names)->required(option.required);
  if (option.values != nullptr) added->expected(1, option.is_argument() ? -1 : 1)->take_all();
  return added->allow_extra_args(option.values != nullptr && option.is_argument());
}

void store(const Option& option, const std::vector<std::string>& given) {
  if (given.empty()) return;
  if (option.flag != nullptr) {
    *option.flag = true;
    return;
  }
  const std::string name = option.names.substr(option.names.find(',') + 1);
  for (const std::string& value : given) {
    if (detail::is_blank(value)) throw UsageError(name + " is empty; give it a value or leave it out");
    if (option.value_name == "DIR" && value == "-") throw UsageError(name + " takes a folder, not standard output");
    if (!option.choices.empty() && std::ranges::find(option.choices, value) == option.choices.end()) {
      throw UsageError(fmt::format("{} takes {}, not {}", name, option.value_name, detail::quote(value)));
    }
  }
  if (option.values != nullptr) {
    *option.values = given;
  } else if (given.size() == 1) {
    *option.value = given.front();
  } else {
    throw UsageError(name + " is given more than once, and takes one value");
  }
}

/// CLI11 would go on to take the value of an unknown option for a file, and report that instead.
void refuse_unknown(const std::vector<std::string>& extras, const Options& options) {
  for (const std::string& extra : extras) {
    if (extra == "--") continue;
    if (!extra.starts_with('-') || extra == "-") throw UsageError(detail::quote(extra) + " is one argument too many");
    const std::string name = extra.substr(0, extra.find('='));
    const auto near = std::ranges::find_if(options.all(), [&](const Option& option) {
      return name.size() > 3 && !option.is_argument() &&
             option.names.find(name.substr(0, name.size() - 1)) != std::string::npos;
    });
    throw UsageError(fmt::format("there is no option {}{}", detail::printable(name),
                                 near == options.all().end() ? "" : "; did you mean " + signature_of(*near) + '?'));
  }
}

const Option* option_named(const Options& options, std::string_view word) {
  const std::string name = fmt::format(",{},", word);
  const auto found = std::ranges::find_if(options.all(), [&](const Option& option) {
    return !option.is_argument() && fmt::format(",{},", option.names).find(name) != std::string::npos;
  });
  return found == options.all().end() ? nullptr : &*found;
}

/// CLI11 would take the next option for a missing value, as after an empty shell variable, and a file `[a,b]` for two.
void forestall_misreadings(const Options& options, std::vector<std::string>& words) {
  const auto name_in = [](std::string_view word) { return word.substr(0, word.find('=')); };
  bool only_arguments = false;
  for (auto word = words.begin(); word != words.end(); ++word) {
    if (word->starts_with('[') && word->ends_with(']')) word->insert(0, "./");
    only_arguments = only_arguments || *word == "--";
    const std::string_view name = name_in(*word);
    const Option* const option = only_arguments ? nullptr : option_named(options, name);
    if (option == nullptr) continue;
    const bool joined = name.size() != word->size();
    if (option->flag != nullptr) {
      if (joined) throw UsageError(fmt::format("{} takes no value", name));
    } else if (joined ? word->size() == name.size() + 1
                      : ++word == words.end() || option_named(options, name_in(*word)) != nullptr) {
      throw UsageError(fmt::format("{} needs a value: {}", name, option->value_name));
    }
  }
}

/// Returns false if the user asked for help.
bool parse(const Options& options, std::vector<std::string> words) {
  forestall_misreadings(options, words);
  CLI::App app;
  app.allow_extras();
  std::vector<CLI::Option*> parsed;
  for (const Option& option : options.all()) parsed.push_back(add_to_parser(app, option));
  std::ranges::reverse(words);
  try {
    app.parse(words);
  } catch (const CLI::CallForHelp&) {
    return false;
  } catch (const CLI::ParseError& failure) {
    refuse_unknown(app.remaining(), options);
    throw UsageError(failure.what());
  }
  refuse_unknown(app.remaining(), options);
  for (std::size_t i = 0; i < parsed.size(); ++i) {
    store(options.all()[i], parsed[i]->results());
    if (options.all()[i].names.ends_with("--quiet") && parsed[i]->count() != 0) disable_progress();
  }
  return true;
}

}  // namespace

Status run_command_line(std::vector<std::string> words) {
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  const CommandInfo* const info = take_command(words);
  if (info == nullptr) return without_command(words);
  const std::unique_ptr<Command> command = info->create();
  Options options;
  command->declare(options);
  try {
    if (!parse(options, std::move(words))) {
      print(command_help(*info));
      return Status::good;
    }
  } catch (const UsageError& failure) {
    throw UsageError(fmt::format("{} (see xhe {} --help)", failure.what(), info->name));
  }
  return command->run();
}

}  // namespace xhe::cli
