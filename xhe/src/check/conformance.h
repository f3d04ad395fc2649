#pragma once

#include "xhe/report.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {

/// The four conformance clauses of XHE 4, which no schema can express. Reports every violation.
void check_conformance_clauses(const Document& document, Report& report);

}  // namespace xhe::detail
