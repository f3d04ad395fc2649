#pragma once

#include <string>
#include <vector>

#include "base/src/xml/tree.h"
#include "sign/src/names.h"

namespace xhe::sign {

/// The canonical form of one element of a signature, in its place. `text` is the element in UTF-8, and `element` its
/// node, of which only the attributes and the ancestors are read. Throws `Rejected` (`LIMIT`) past a mebibyte.
std::string canonical_element(const Source& text, const xml::Node& element, const CanonicalForm& form,
                              const Limits& limits);

}  // namespace xhe::sign
