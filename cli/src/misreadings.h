#pragma once

#include <string>
#include <vector>

#include "cli/src/command.h"

namespace xhe::cli {

/// Goes through the words as CLI11 will, and stops it where it would silently read something that was not meant:
///
/// | Typed | CLI11's reading | Here |
/// |---|---|---|
/// | `-o --force`, as after an empty shell variable | The file `--force` | Refused |
/// | `--output= a.xml` | The file `a.xml` | Refused |
/// | `--force=no` | An error that does not name the option | Refused |
/// | `-out a.xml`, `-o=a.xml` | The file `ut`, or `=a.xml` | Refused |
/// | The argument `[a,b]` | The files `a` and `b` | Changed to `./[a,b]` |
///
/// Unknown options are left for the parser, so that `--help` still wins. Throws `UsageError`.
std::vector<Followers> forestall_misreadings(const Options& options, std::vector<std::string>& words);

}  // namespace xhe::cli
