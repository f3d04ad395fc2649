#pragma once

#include <string>
#include <vector>

#include "cli/src/command.h"

namespace xhe::cli {

/// Finds the command, parses its options and runs it. `words` leaves out the program's name.
Status run_command_line(std::vector<std::string> words);

/// Checks the values that were given for an option, and puts them in its variable. Throws `UsageError`.
void store(const Option& option, const std::vector<std::string>& given);

}  // namespace xhe::cli
