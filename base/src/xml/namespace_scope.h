#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/src/xml/parser.h"
#include "xhe/limits.h"

namespace xhe::detail::xml {

/// Namespaces in XML 1.0: resolves the names of each tag, and enforces that specification's constraints.
/// Expat can do this too, but only by joining every name to its namespace in a new string, at twice the cost.
class NamespaceScope : public Cursor {
 public:
  NamespaceScope(std::vector<Binding> outer, const Limits& limits);

  /// Enters an element. `attributes` is names and values in turn, ending in null. The result lasts until the next call.
  const StartTag& enter(std::string_view name, const char** attributes);
  /// The innermost open element, given its name as written.
  [[nodiscard]] Name open_element(std::string_view qualified) const;
  void leave();

 protected:
  ~NamespaceScope() = default;
  [[noreturn]] void reject(std::string rule, std::string message) const;

 private:
  struct Level {
    /// How many bindings there were before the element.
    std::size_t bindings_before;
    std::size_t prefix_size = 0;
    /// Which of them gives the element its namespace.
    std::optional<std::size_t> binding{};
  };

  /// Fills in all but the namespace.
  void split(std::string_view qualified, Name& name) const;
  [[noreturn]] void reject_name(std::string_view qualified) const;
  [[nodiscard]] std::string_view namespace_of(const Name& name) const;
  [[nodiscard]] std::string_view undeclared_namespace(const Name& name) const;
  void declare(std::string_view prefix, std::string_view uri);
  void check_distinct_attributes() const;

  Limits limits_;
  std::size_t outer_count_;
  std::vector<Level> levels_;
  std::vector<Attribute> attributes_;
  StartTag tag_;
};

}  // namespace xhe::detail::xml
