#pragma once

#include <string>
#include <vector>

#include "cli/src/command.h"

namespace xhe::cli {

/// Finds the command, parses its options and runs it. `words` leaves out the program's name.
Status run_command_line(std::vector<std::string> words);

}  // namespace xhe::cli
