#pragma once

#include <map>
#include <string>

#include "cva/src/schematron/loading/scope.h"

namespace xhe::cva::schematron {

/// The `diagnostic` and `property` elements of a schema, by their `id`.
struct Remarks {
  std::map<std::string, Item> diagnostics{};
  std::map<std::string, Item> properties{};
};

/// Compiles the rules among `items`, which are the children of one pattern, and notes their faults.
std::deque<Rule> compile_rules(const Items& items, Scope& pattern, const Remarks& remarks);

}  // namespace xhe::cva::schematron
