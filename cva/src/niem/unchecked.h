#pragma once

#include "xhe/schemas.h"
#include "xhe/services.h"

namespace xhe::cva::lists {

/// For a run that has no catalog. If the schemas have NIEM bindings, a checker that notes that they were not checked,
/// and lives for ever; otherwise null.
const ValueChecker* notice_of_unchecked_bindings(const Schemas& schemas);

}  // namespace xhe::cva::lists
