#include "cli/src/help.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "xhe/crypto/encryption.h"
#include "xhe/sign/version.h"
#include "xhe/version.h"

namespace xhe::cli {
namespace {

/// A term and its description, which is folded to fit.
std::string help_row(const std::string& term, std::string_view description, std::size_t indent) {
  constexpr std::size_t kWidth = 100;
  std::string text;
  std::string line = "  " + term;
  if (line.size() + 2 > indent) text = std::exchange(line, "") + '\n';
  while (!description.empty()) {
    std::size_t length = description.size();
    if (indent + length > kWidth) length = std::min(description.rfind(' ', kWidth - indent), length);
    text += fmt::format("{:{}}{}\n", std::exchange(line, ""), indent, description.substr(0, length));
    description.remove_prefix(std::min(length + 1, description.size()));
  }
  return text;
}

}  // namespace

std::vector<Option> options_of(const CommandInfo& command) {
  Options options;
  command.create()->declare(options);
  return options.all();
}

std::string signature_of(const Option& option) {
  if (option.is_argument()) return option.names + (option.values != nullptr ? "..." : "");
  std::string names = option.names;
  if (const std::size_t comma = names.find(','); comma != std::string::npos) names.insert(comma + 1, " ");
  return option.value_name.empty() ? names : names + ' ' + option.value_name;
}

std::string description_of(const Option& option) {
  if (option.is_argument()) return option.help;
  return option.help + (option.required ? " (required)" : "") + (option.values != nullptr ? " (repeatable)" : "");
}

std::string synopsis(const CommandInfo& command) {
  std::string text = fmt::format("xhe {}", command.name);
  for (const Option& option : options_of(command)) {
    if (option.required) {
      text += ' ' + (option.is_argument() ? signature_of(option)
                                          : option.names.substr(0, option.names.find(',')) + ' ' + option.value_name);
    } else if (option.is_argument()) {
      text += " [" + signature_of(option) + ']';
    }
  }
  return text + " [OPTIONS]";
}

std::string command_help(const CommandInfo& command) {
  std::vector<std::pair<std::string, std::string>> sections;
  for (const Option& option : options_of(command)) {
    const std::string title = option.is_argument() ? "Arguments" : option.group;
    auto section = std::ranges::find(sections, title, [](const auto& known) { return known.first; });
    if (section == sections.end()) section = sections.insert(section, {title, ""});
    section->second += help_row(signature_of(option), description_of(option), 32);
  }
  std::string text = fmt::format("{}\n\nUsage: {}\n", command.summary, synopsis(command));
  for (const auto& [title, rows] : sections) text += fmt::format("\n{}:\n{}", title, rows);
  return text + fmt::format("\nExample:\n  {}\n", command.example);
}

std::string program_help(std::string_view prefix) {
  std::string rows;
  std::string_view example;
  for (const CommandInfo& command : commands()) {
    if (!command.name.starts_with(prefix)) continue;
    rows += help_row(std::string(command.name), command.summary, 20);
    if (example.empty()) example = command.example;
  }
  return fmt::format(
      "Wraps, unwraps, checks, signs and encrypts OASIS Exchange Header Envelopes.\n\n"
      "Usage: xhe COMMAND [OPTIONS], xhe COMMAND --help, or xhe --version\n\nCommands:\n{}\n"
      "Exit status: 0 good; 1 the document is at fault; 2 the call is wrong; 3 the run failed.\n\nExample:\n  {}\n",
      rows, example);
}

std::string version_text() {
  std::string text = fmt::format("xhe {}\n", version());
  for (const auto& [name, number] : dependency_versions()) text += fmt::format("{} {}\n", name, number);
  text += fmt::format("xmlsec {}\n", sign::xmlsec_version());
  return text +
         fmt::format("RNP {}\n", crypto::openpgp_version().empty() ? "is not built in" : crypto::openpgp_version());
}

}  // namespace xhe::cli
