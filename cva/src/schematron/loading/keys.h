#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>

#include "cva/src/schematron/loading/scope.h"

namespace xhe::cva::schematron {

/// The `xsl:key` elements of a schema. Each is compiled on first use, since keys and variables may use one another.
class Keys {
 public:
  Keys(Scope& schema, const Items& items);

  /// As `Loading::key`.
  std::optional<std::size_t> find(const std::string& name, std::set<std::string>& namespaces);
  /// Compiles those that nothing has used, to find their faults.
  void finish();

 private:
  struct Key {
    Items items{};
    std::optional<std::size_t> number{};
    std::set<std::string> namespaces{};
    bool in_progress = false;
  };
  void define(Key& key);

  Scope& schema_;
  std::map<std::string, Key> keys_;
};

}  // namespace xhe::cva::schematron
