#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/src/command.h"

namespace xhe::cli {

/// The options that a command declares. Only their descriptions may be used.
std::vector<Option> options_of(const CommandInfo& command);
/// `xhe wrap [OPTIONS] [FILE...]`.
std::string synopsis(const CommandInfo& command);
/// `-o, --output FILE`, or `ENVELOPE...`.
std::string signature_of(const Option& option);
/// The option's help, and whether it is required or repeatable.
std::string description_of(const Option& option);

std::string command_help(const CommandInfo& command);
/// Lists the commands whose names start with `prefix`.
std::string program_help(std::string_view prefix);
std::string version_text();

}  // namespace xhe::cli
