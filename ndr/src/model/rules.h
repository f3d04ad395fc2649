#pragma once

#include "ndr/src/model/model.h"
#include "ndr/src/model/naming.h"

namespace xhe::ndr {

/// What each row says: COM01 to COM12.
void check_dictionary(const Model& model, const Terms& terms, Report& report);

/// How the rows fit together: MOD01 to MOD03, COM13, COM14, and that each associated ABIE exists, here or in the
/// model that this one extends. `base` may be null.
void check_structure(const Model& model, const Model* base, Report& report);

}  // namespace xhe::ndr
