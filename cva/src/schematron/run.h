#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "cva/src/schematron/runtime/machine.h"
#include "cva/src/schematron/schema.h"

namespace xhe::cva::schematron {

/// A failed assertion or a successful report.
struct Failure {
  const Assertion& assertion;
  const Finding& finding;
  /// An XPath 1.0 expression that selects the node, and needs no prefix.
  std::string location{};
  /// Without the diagnostics, which the finding's message ends with.
  std::string text{};
  std::vector<std::string> diagnostics{};
  /// As XML content.
  std::vector<std::string> properties{};
};

/// Is told all that a run does, and not only what it finds. A pattern is known by its place in the schema.
class Witness {
 public:
  virtual ~Witness() = default;
  /// A pattern is about to be run on another tree.
  virtual void activate(std::size_t pattern) = 0;
  virtual void fire(std::size_t pattern, const Rule& rule) = 0;
  virtual void fail(std::size_t pattern, const Failure& failure) = 0;
};

/// What a tree is, which decides the patterns that are run on it.
enum class Part {
  /// A document on its own: all of them.
  document,
  /// An envelope with all that it holds: those that are for envelopes.
  envelope,
  /// A payload or an extension: the others.
  payload,
  /// A document with an embedded header: the others, outside the header.
  host
};

bool applies(const Pattern& pattern, Part part);

/// What the runs on the parts of one input share.
struct Session {
  const Schema& schema;
  Limits limits;
  Report& report;
  Witness* witness = nullptr;
  unsigned long steps = 0;
  /// Whether there has been a tree to run on, and whether a rule with assertions has matched a node.
  bool ran = false;
  bool fired = false;
};

/// Runs a schema on a complete tree (6.3). `path` leads to the element that the tree's root was in, if any. Throws
/// `Rejected` (`LIMIT`).
void run_patterns(Session& session, dom::Tree& tree, Part part, const std::string& path = {});

/// A finding's path as an XPath 1.0 expression that needs no prefix.
std::string location_of(std::string_view path);

}  // namespace xhe::cva::schematron
