#pragma once

#include <string_view>

#include "base/src/json/value.h"
#include "xhe/network.h"

// Profiles are net/'s. This library knows only what it needs to read a network's payloads when it is given no profile.

namespace xhe::detail {

inline constexpr std::string_view kNetworkSettingsFile = "network.json";

/// What a profile's settings say about how payloads travel. It does not check them.
Network::Carriage carriage_in(const Json& settings);

}  // namespace xhe::detail
