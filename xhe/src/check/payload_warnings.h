#pragma once

#include <optional>
#include <string_view>

#include "xhe/report.h"
#include "xhe/src/payload/body.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {

/// Warns about what XHE allows and a receiver may trip on: a repeated payload ID, ciphertext that is not marked as
/// such and the reverse, and content that lax validation with the published schemas rejects.
void warn_about_payloads(const Document& document, Report& report);

/// A warning, without a place, if content that was taken literally will not read as its sender meant it.
std::optional<Finding> warn_about_literal_text(const Body& body, std::string_view media_type);

}  // namespace xhe::detail
