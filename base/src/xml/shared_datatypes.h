#pragma once

#include <xercesc/validators/datatype/DatatypeValidatorFactory.hpp>

namespace xhe::detail {

/// Builds what Xerces would build when these datatypes are first used, so that threads can share them. It does that
/// without a lock, and a second thread would abort, or judge a value by half a table. `datatypes` may be null.
void prepare_for_threads(xercesc::DVHashTable* datatypes);

}  // namespace xhe::detail
