#pragma once

#include "sign/src/reading/survey.h"

namespace xhe::sign {

/// Canonical XML (2.1) refuses a document that declares a relative namespace. Throws `Rejected` with the way out for
/// that side, or only warns if they are `allowed`.
void check_relative_namespaces(const detail::Document& document, const Survey& survey, Side side, bool allowed,
                               Report& report);

}  // namespace xhe::sign
