#pragma once

#include "xhe/report.h"
#include "xhe/src/read/document.h"

namespace xhe::detail {

/// IND2, IND3, IND7 and IND8 of BDNDR section 7. IND5 and IND9 are XHE's own clause 1. Also the notes of parties.h.
void check_instance_rules(const Document& document, Report& report);

}  // namespace xhe::detail
