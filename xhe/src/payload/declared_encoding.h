#pragma once

#include <optional>
#include <string>

#include "base/src/io/spool.h"

namespace xhe::detail {

struct Redeclared {
  Slice bytes;
  /// What the text said before.
  std::string declared;
};

/// Literal text is characters, and is written as UTF-8. Says whether it is an XML document whose declaration would make
/// a parser read those bytes as other characters.
bool declaration_misleads(const Slice& text);

/// If so, gives the same text with a declaration that says UTF-8.
std::optional<Redeclared> declare_as_utf8(const Slice& text, Spool& spool);

}  // namespace xhe::detail
