#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "cva/src/schematron/loading/files.h"
#include "cva/src/schematron/query/translator.h"
#include "cva/src/schematron/schema.h"

namespace xhe::cva::schematron {

class Scope;

/// Loading and running both recurse from a variable or a key into its definition.
inline constexpr std::size_t kLongestChain = 32;

/// What all the parts of one schema share while it loads.
struct Loading {
  SchemaFiles& files;
  Faults& faults;
  Schema& schema;
  /// The number of a key; adds the namespaces that it names to the set.
  std::function<std::optional<std::size_t>(const std::string& name, std::set<std::string>& namespaces)> key{};
  /// The scopes of the active patterns.
  std::vector<Scope*> patterns{};
  /// How many expressions are being translated, each for a variable or key of the one before.
  std::size_t nesting = 0;
};

/// The values that an instance gives to an abstract pattern.
using Parameters = std::map<std::string, std::string, std::less<>>;

/// The variables of a schema, a phase, a pattern or a rule (5.4.5), and the expressions that see them.
class Scope {
 public:
  Scope(Loading& loading, Scope* outer, bool is_rule = false);
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  /// They hold in this scope and in those inside it.
  void set_parameters(Parameters parameters) { parameters_ = std::move(parameters); }
  /// `text`, with each parameter replaced by its value.
  [[nodiscard]] std::string expand(const Item& item, std::string_view text) const;

  /// In a rule a variable is known from here on. Elsewhere order does not matter, so it is compiled on first use.
  void declare(const Item& let);
  void declare_all(const Items& items);
  /// Compiles the variables that nothing has used, to find their faults.
  void finish();

  /// Gives `use` a translator for an expression on `item`, and notes the fault that it throws, if any.
  void translate(const Item& item, std::string_view text, const std::function<void(Translator&)>& use);
  /// The same for the expression in an attribute. Null after a fault.
  const xpath::Expression* compile(const Item& item, std::string_view attribute,
                                   const xpath::Expression& (Translator::*as)());

  /// Those that its expressions name, also through variables and keys.
  [[nodiscard]] const std::set<std::string>& namespaces() const { return namespaces_; }
  [[nodiscard]] Loading& loading() const { return loading_; }

 private:
  /// A variable, or any other element with an expression that may use variables.
  struct Let {
    Item item;
    std::optional<Variable> variable{};
    std::set<std::string> namespaces{};
    /// The length of the longest chain of variables that it is defined by.
    std::size_t chain = 0;
    bool in_progress = false;
  };

  Scope* owner_of(const std::string& name);
  const Variable* find(const std::string& name, Let& user);
  void define(Let& let);
  void translate_for(Let& user, std::string_view text, const std::function<void(Translator&)>& use);

  Loading& loading_;
  Scope* outer_;
  bool is_rule_;
  Parameters parameters_;
  std::map<std::string, Let> lets_;
  std::set<std::string> namespaces_;
};

}  // namespace xhe::cva::schematron
