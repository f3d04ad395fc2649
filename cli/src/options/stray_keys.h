#pragma once

#include <string>
#include <vector>

#include "cli/src/command.h"
#include "xhe/report.h"
#include "xhe/src/wrap.h"

namespace xhe::cli {

/// A context in which `wrap` warns of any payload that holds a private key.
detail::WrapContext watching_for_keys();

/// Looks at the payloads that stand directly after the value of an option for keys, where a wildcard that matched
/// twice leaves its second file. Throws `UsageError` for a private key, and gives a warning for each certificate that
/// was likely meant as a recipient.
std::vector<Finding> check_for_stray_keys(const Options& command_line);

/// For a command that reads its arguments and does not send them. There the wildcard's second key, certificate or list
/// would be refused as an envelope, and a sender blamed. Throws `UsageError`.
void refuse_stray_key_files(const Options& command_line);

/// The same slip with rules, records and passwords. They can be told only by their likeness to the option's value, so
/// each gives a note.
std::vector<std::string> note_stray_files(const Options& command_line);

}  // namespace xhe::cli
