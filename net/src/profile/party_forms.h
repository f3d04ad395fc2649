#pragma once

#include "net/src/profile/settings.h"
#include "xhe/src/read/document.h"

namespace xhe::cva::network {

/// Warns about each party whose scheme the settings do not list, or whose ID has other characters than letters and
/// digits, and says what was likely meant.
void check_party_forms(const detail::NetworkSettings& settings, const detail::Document& document, Report& report);

}  // namespace xhe::cva::network
