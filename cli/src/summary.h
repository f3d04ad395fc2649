#pragma once

#include <string>

#include "xhe/net/inspect.h"

namespace xhe::cli {

/// What `inspect` prints as text, for an envelope that was read. Passwords are masked.
std::string summary_of(const net::Inspection& inspection);

/// The lines that say what the report's `response` says. Empty if it has none.
std::string response_text(const Report& report);

}  // namespace xhe::cli
