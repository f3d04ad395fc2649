#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>
#include <xercesc/util/XercesDefs.hpp>

#include "base/src/io/embedded.h"
#include "xhe/envelope.h"
#include "xhe/report.h"
#include "xhe/schemas.h"

namespace XERCES_CPP_NAMESPACE {
class XMLGrammarPool;
class XSModel;
}  // namespace XERCES_CPP_NAMESPACE

namespace xhe::detail {

class SchemaValidator;

/// Compiled schemas in a locked grammar pool, which any number of threads may use.
class SchemaSet {
 public:
  /// XHE's own, compiled on first use.
  static const SchemaSet& built_in(Edition edition);
  /// Throws `Error` for a schema that is missing or broken. The files are taken from `embedded` unless that is empty.
  static std::shared_ptr<const SchemaSet> load(const std::vector<std::filesystem::path>& files,
                                               const Schemas::Resolver& resolver,
                                               std::span<const EmbeddedFile> embedded = {});
  ~SchemaSet();

  /// Declarations and types. Treat it as constant: Xerces merely lacks the qualifiers.
  [[nodiscard]] xercesc::XSModel& model() const;
  /// Every schema file that was read, imports and includes too. Empty for the built-in sets.
  [[nodiscard]] const std::vector<std::filesystem::path>& files() const;
  [[nodiscard]] bool has_namespace(std::string_view ns) const;
  [[nodiscard]] bool declares_element(std::string_view ns, std::string_view local) const;

  /// Lends a validator for this set. They cost more to make than a small envelope does to check, so they are reused.
  void with_validator(const std::function<void(SchemaValidator&)>& use) const;

 private:
  struct State;
  SchemaSet();
  std::unique_ptr<State> state_;
};

}  // namespace xhe::detail
