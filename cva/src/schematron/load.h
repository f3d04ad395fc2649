#pragma once

#include "cva/src/rules/cva_file.h"
#include "xhe/cva/schematron.h"

namespace xhe::cva::schematron {

/// As `Schematron::load`, for a file that may be compiled in: `load(rules::built_in_resource(uri))`.
Schematron load(const rules::Resource& resource, const SchematronOptions& options = {});

}  // namespace xhe::cva::schematron
