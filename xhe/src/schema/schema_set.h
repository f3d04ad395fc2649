#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <vector>
#include <xercesc/util/XercesDefs.hpp>

#include "base/src/io/embedded.h"
#include "base/src/xml/parser.h"
#include "xhe/envelope.h"
#include "xhe/report.h"
#include "xhe/schemas.h"

namespace XERCES_CPP_NAMESPACE {
class XMLGrammarPool;
class XSModel;
}  // namespace XERCES_CPP_NAMESPACE

namespace xhe::detail {

struct SchemaFault;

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

  /// What is wrong with a well-formed document in UTF-8.
  [[nodiscard]] std::vector<SchemaFault> faults_in(const Source& utf8, const Limits& limits) const;
  /// Reports those faults as `XSD`, and returns whether there were none. They are placed, below `path`, in the document
  /// that `replay` parses, which has the same elements.
  bool check(const Source& utf8, const std::function<void(xml::Handler&)>& replay, const std::string& path,
             const Limits& limits, Report& report) const;

 private:
  struct State;
  SchemaSet();
  std::unique_ptr<State> state_;
};

}  // namespace xhe::detail
