#pragma once

#include <map>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "cva/src/lists/datatype.h"
#include "cva/src/niem/annotations.h"
#include "xhe/src/schema/schema_set.h"

// What the schemas say about bindings and types, copied out of Xerces's model so that threads can share it.
// All names are expanded names.

namespace xhe::cva::lists {

struct Declaration;

struct TypeFacts {
  /// The nearest built-in ancestor of its value; none for a list, a union or element content.
  std::optional<Datatype> datatype{};
  Whitespace whitespace = Whitespace::collapse;
  /// Its own and those of the types that it derives from (rules 4-13 and 4-15).
  std::vector<const SchemaBinding*> bindings{};
  /// What its content model and attribute uses name.
  std::unordered_map<std::string, const Declaration*> children{};
  std::map<std::string, const Declaration*> attributes{};
  /// The attributes that have a value even where a document leaves them out.
  std::map<std::string, std::string> defaults{};
  /// Whether it has wildcards, all of which say `skip`: what they take has no declaration.
  bool skips_elements = false;
  bool skips_attributes = false;
};

/// Of an element or an attribute.
struct Declaration {
  const TypeFacts* type = nullptr;
  /// The elements whose substitution groups it is in, itself first.
  std::vector<std::string> heads{};
  /// Those of `heads` (rules 4-12 and 4-14), or the attribute's own (4-11).
  std::vector<const SchemaBinding*> bindings{};
  std::optional<std::string> default_value{};
};

class Declarations {
 public:
  /// Declares nothing.
  Declarations() = default;
  Declarations(const detail::SchemaSet& schemas, Annotations annotations);

  [[nodiscard]] bool empty() const { return types_.empty(); }
  [[nodiscard]] bool has_bindings() const {
    return !annotations_.elements.empty() || !annotations_.attributes.empty() || !annotations_.types.empty();
  }
  [[nodiscard]] const std::vector<Finding>& warnings() const { return annotations_.warnings; }
  /// The expanded name, to look up. A document may use one long namespace a million times, so one that is longer than
  /// any name in the schemas is cut short, and still equals none of theirs.
  [[nodiscard]] std::string key(std::string_view ns, std::string_view local) const {
    return expanded_name(ns.substr(0, longest_name_), local);
  }
  // The global components; null if there is none.
  [[nodiscard]] const Declaration* element(const std::string& name) const;
  [[nodiscard]] const Declaration* attribute(const std::string& name) const;
  [[nodiscard]] const TypeFacts* type(const std::string& name) const;

 private:
  class Compiler;

  Annotations annotations_;
  std::size_t longest_name_ = 0;
  /// By the address of Xerces's component.
  std::map<const void*, Declaration> all_declarations_;
  std::map<const void*, TypeFacts> all_types_;
  std::unordered_map<std::string, const Declaration*> elements_;
  std::unordered_map<std::string, const Declaration*> attributes_;
  std::unordered_map<std::string, const TypeFacts*> types_;
};

}  // namespace xhe::cva::lists
