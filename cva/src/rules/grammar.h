#pragma once

#include "cva/src/rules/cva_file.h"

namespace xhe::cva::rules {

/// Checks what can be seen in one file alone: the vocabulary (D1), absolute URIs (D10), names (D14) and the query
/// binding (A2). Throws `Error` at the first fault.
void check_grammar(const CvaFile& file);

}  // namespace xhe::cva::rules
