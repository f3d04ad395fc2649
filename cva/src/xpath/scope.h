#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"
#include "xhe/error.h"

namespace xhe::cva::xpath {

/// Where an expression was written.
struct Scope {
  /// The rule, file and place under which a fault in the expression is reported.
  Finding origin{};
  /// The first binding of a prefix is the one that counts.
  std::vector<detail::xml::Binding> bindings{};
};

/// Throws `Error` at `origin`: "the expression `text` `fault`".
[[noreturn]] void refuse(Finding origin, std::string_view text, std::string_view fault);

/// The namespace that `prefix` stands for in the expression `text`. Throws `Error` if it is not bound.
std::string resolve_prefix(const Scope& scope, std::string_view prefix, std::string_view text);

}  // namespace xhe::cva::xpath
