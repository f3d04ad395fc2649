#include "cli/src/command_line.h"

#include <fmt/format.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>

#include "base/src/text.h"
#include "cli/src/console.h"
#include "cli/src/help.h"
#include "cli/src/hints.h"
#include "cli/src/misreadings.h"
#include "cli/src/options/stray_keys.h"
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

/// CLI11 only sorts the words. How many values an option may have is checked afterwards, in our own terms.
CLI::Option* add_to_parser(CLI::App& app, const Option& option) {
  if (option.flag != nullptr) return app.add_flag(option.names)->disable_flag_override();
  const bool takes_the_rest = option.values != nullptr && option.is_argument();
  CLI::Option* const added = app.add_option(option.names);
  if (option.values != nullptr || !option.is_argument()) added->expected(1, takes_the_rest ? -1 : 1)->take_all();
  return added->allow_extra_args(takes_the_rest);
}

/// CLI11 would go on to take the value of an unknown option for a file, and report that instead.
void refuse_extras(const std::vector<std::string>& extras, const Options& options) {
  for (const std::string& extra : extras) {
    if (extra == "--") continue;
    if (!extra.starts_with('-') || extra == "-") throw UsageError(detail::quote(extra) + " is one argument too many");
    refuse_unknown_option(options, extra.substr(0, extra.find('=')));
  }
}

/// Stores what the parser found for each option, in their order, and prints any notes on it.
void store_all(const Options& options, const std::vector<CLI::Option*>& parsed) {
  std::vector<std::string> notes;
  for (std::size_t i = 0; i < parsed.size(); ++i) {
    const Option& option = options.all()[i];
    if (option.required && parsed[i]->count() == 0) throw UsageError(signature_of(option) + " is required");
    store(option, parsed[i]->results());
    for (const std::string& value : parsed[i]->results()) notes.push_back(check_value(options, option, value));
  }
  const Option* const quiet = options.named("--quiet");
  if (quiet != nullptr && *quiet->flag) return disable_progress();
  // A JSON report may go to standard error, and must be alone there.
  if (const Option* const format = options.named("--format"); format != nullptr && *format->value == "json") return;
  for (const std::string& note : notes) {
    if (!note.empty()) print_diagnostic("xhe: note: " + note + '\n');
  }
}

/// Returns false if the user asked for help.
bool parse(const CommandInfo& info, Options& options, std::vector<std::string> words) {
  options.set_followers(forestall_misreadings(options, words));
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
    refuse_extras(app.remaining(), options);
    throw UsageError(failure.what());
  }
  // To wrap, any file can be a payload, so it has rules of its own.
  if (info.name != "wrap") refuse_stray_key_files(options);
  refuse_extras(app.remaining(), options);
  store_all(options, parsed);
  return true;
}

}  // namespace

void store(const Option& option, const std::vector<std::string>& given) {
  if (given.empty()) return;
  if (option.flag != nullptr) {
    *option.flag = true;
    return;
  }
  const std::string name = option.long_name();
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
    if (!parse(*info, options, std::move(words))) {
      print(command_help(*info));
      return Status::good;
    }
  } catch (const UsageError& failure) {
    throw UsageError(fmt::format("{} (see xhe {} --help)", failure.what(), info->name));
  }
  return command->run();
}

}  // namespace xhe::cli
