#pragma once

#include <string>

#include "net/src/response/inspection.h"

namespace xhe::cli {

/// What `inspect` prints as text, for an envelope that was read. Passwords are masked.
void write_summary(const net::Inspection& inspection, Writer& writer);

/// The lines that say what the report's `response` says. Empty if it has none.
std::string response_text(const Report& report);

}  // namespace xhe::cli
