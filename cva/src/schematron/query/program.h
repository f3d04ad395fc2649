#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <vector>

#include "cva/src/schematron/query/regex.h"
#include "cva/src/schematron/query/syntax.h"
#include "cva/src/xpath/pattern.h"

namespace xhe::cva::schematron {

/// One `xsl:key` element.
struct KeyDefinition {
  std::vector<xpath::PatternPath> match;
  /// Gives nodes or a string.
  const xpath::Expression* use;
};

/// What the translated expressions of one schema share. They refer to its members by number.
struct Program {
  Dialect dialect = Dialect::xpath1;
  /// Whole expressions, and the parts of them that are evaluated on their own.
  std::deque<xpath::Expression> parts{};
  std::vector<Regex> regexes{};
  /// For each name of a key, its definitions.
  std::vector<std::vector<KeyDefinition>> keys{};
  /// Bound to the prefixes `n0`, `n1` and so on.
  std::vector<std::string> namespaces{};
  /// Whether an expression can select text, comments or processing instructions.
  bool selects_leaves = false;
};

}  // namespace xhe::cva::schematron
