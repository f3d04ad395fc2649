#pragma once

#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"

namespace xhe::cva::lists {

/// Checks what genericode's schema says (as `XSD`), and the rules that one element or attribute settles alone.
/// The root must be one of genericode's three, in any namespace.
void check_grammar(const Source& text, const Limits& limits, Report& report);

}  // namespace xhe::cva::lists
