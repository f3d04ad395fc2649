#pragma once

#include <string>

#include "base/src/xml/parser.h"

namespace xhe::detail::xml {

/// A document's root element, and what came before it.
struct Root {
  std::string ns;
  std::string local;
  Position position;
  Prolog prolog;
};

/// Reads as far as the root's start tag, so what follows may yet be malformed. Throws as `parse` does.
Root read_root(const Source& source, const ParseOptions& options = {});

}  // namespace xhe::detail::xml
