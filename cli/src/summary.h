#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "xhe/envelope.h"

namespace xhe::cli {

/// What `inspect` prints as text, for an envelope that was read. Passwords are masked.
std::string summary_of(const Envelope& envelope, const std::optional<std::string>& host, std::size_t signatures);

}  // namespace xhe::cli
