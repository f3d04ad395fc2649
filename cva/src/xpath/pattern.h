#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/xpath/expression.h"

namespace xhe::cva::xpath {

enum class NodeKind { root, element, attribute, text, comment, instruction, any_child };

struct PatternStep {
  NodeKind kind = NodeKind::root;
  /// Absent for a wildcard.
  std::optional<std::string> ns{};
  std::optional<std::string> local{};
  /// Whether `//` joins it to the step before.
  bool descendant = false;
  /// The predicates, if each can be decided from the node's start tag.
  std::vector<Expression> conditions{};
  /// Otherwise the whole step, which selects from the parent, so that positions count as XSLT says.
  std::optional<Expression> from_parent{};
  /// Whether `conditions` are tried only once on a node, however many of its descendants ask.
  bool remembered = false;
};

/// One alternative of a pattern. An absolute one starts with a step for the root.
using PatternPath = std::vector<PatternStep>;

/// A pattern of XSLT 1.0, section 5.2. An `Evaluator` matches its alternatives.
struct Pattern {
  std::vector<PatternPath> alternatives{};
  /// The namespaces that it names, in steps or predicates.
  std::vector<std::string> namespaces{};
  /// Whether it matches only elements and attributes, and can be decided from start tags.
  bool streams = true;
};

/// Throws `Error` for what is not a pattern, and as `Expression` does.
Pattern parse_pattern(std::string_view text, const Scope& scope);

}  // namespace xhe::cva::xpath
