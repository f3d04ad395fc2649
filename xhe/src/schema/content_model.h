#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <xercesc/framework/psvi/XSModel.hpp>

// Xerces says that an element's children are wrong only at its end tag, and does not say which child. This works out
// the place and what was expected there, for the message. The verdict stays with Xerces.

namespace xhe::detail {

struct ElementName {
  std::basic_string<XMLCh> ns;
  std::basic_string<XMLCh> local;
  std::basic_string<XMLCh> qualified;
};

using ElementNames = std::span<const ElementName* const>;

struct ContentFault {
  /// The first child that cannot stand where it does; their number if one is missing at the end.
  std::size_t child;
  std::string message;
};

/// `path` leads from the root to the element. Gives nothing where it cannot tell, as under `xsi:type` or `xsd:all`.
std::optional<ContentFault> find_content_fault(xercesc::XSModel& model, ElementNames path, ElementNames children);

/// The built-in type that the element's text derives from, such as `boolean`; empty if unknown.
std::string primitive_type(xercesc::XSModel& model, ElementNames path);

}  // namespace xhe::detail
