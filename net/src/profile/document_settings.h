#pragma once

#include "net/src/profile/settings_object.h"

namespace xhe::detail {

/// Reads `documents` and `document_types`.
void read_document_settings(const SettingsObject& top, NetworkSettings& settings);

/// Reads a field that names an element as `{namespace}name`.
ElementStep element_setting(const SettingsObject& object, const std::string& name);

}  // namespace xhe::detail
