#pragma once

#include "base/src/xml/tree.h"
#include "xhe/src/editions.h"

namespace xhe::detail {

/// Whether a tree is an envelope of the kind that nearly all are, and so certainly valid under XHE's schemas. Such an
/// envelope need not wait for Xerces to start and compile them, which would be a third of a short run. False says
/// nothing: Xerces then decides, and explains. A test holds that whatever passes here passes there.
bool is_usual_header(const xml::Node& root, const EditionNamespaces& ns);

}  // namespace xhe::detail
