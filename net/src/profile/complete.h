#pragma once

#include "net/src/profile/settings.h"
#include "xhe/src/services.h"

namespace xhe::cva::network {

/// Fills in what the settings fix or derive. What the user gave stays, right or wrong, for the rules to judge.
/// Throws one `UsageError` that names every option still needed, and `Rejected` for a document that the network
/// does not carry.
void complete(const detail::NetworkSettings& settings, detail::Draft& draft);

}  // namespace xhe::cva::network
