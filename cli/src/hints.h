#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "cli/src/command.h"

// What people type by mistake, and what they meant.

namespace xhe::cli {

/// Throws the `UsageError` for an option that the command lacks, with the ones that may have been meant, or else the
/// commands that have it.
[[noreturn]] void refuse_unknown_option(const Options& options, std::string_view typed);

/// Throws `UsageError` if the letters after one dash spell a long option, the start of one, or a word that other tools
/// such as openssl take with one dash. Any other word may be a short option with its value, as `-oFILE` is.
void refuse_one_dash(const Options& options, std::string_view letters);

/// Throws `UsageError` for a value that cannot be meant, such as a list of files with commas. Returns a note for one
/// that only seems to be a slip, such as `--to A,B` or `--to GLN:2`; else nothing.
std::string check_value(const Options& options, const Option& option, const std::string& value);

}  // namespace xhe::cli
