#pragma once

#include "cva/src/lists/table.h"
#include "xhe/cva/list_output.h"

namespace xhe::cva::lists {

/// The list's table with what genericode needs and the list may lack: an identification, XML names for its columns,
/// datatypes and a key. `identification.xml` is kept only if it still holds. Throws as `to_genericode` does.
Table complete_for_genericode(const CodeList& list, const GenericodeOptions& options);

}  // namespace xhe::cva::lists
