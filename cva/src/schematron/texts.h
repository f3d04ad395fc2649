#pragma once

#include <string>

#include "cva/src/schematron/runtime/machine.h"
#include "cva/src/schematron/schema.h"

namespace xhe::cva::schematron {

/// A message about the machine's subject, on one line. A long value is cut short, and one that cannot be evaluated
/// says why.
std::string plain_text(const Text& text, Machine& machine);

/// The same as the content of a property in SVRL: the elements that `xsl:copy-of` selects, and then `svrl:text`.
std::string markup_text(const Text& text, Machine& machine);

}  // namespace xhe::cva::schematron
