#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "cva/src/profile_rules.h"
#include "net/src/profile/settings.h"
#include "xhe/cva/schematron.h"
#include "xhe/src/schema/schema_set.h"
#include "xhe/src/services.h"

namespace xhe::cva::network {

/// The schemas and Schematron files that a profile names for some payloads. Those that are compiled in are compiled
/// when the first payload needs them. Serves many threads.
class ContentRules {
 public:
  /// Throws `Error` if a file of the operator's own is missing or broken.
  ContentRules(detail::ContentFiles files, RuleOptions options);

  /// Whether the schemas are meant for a root of this namespace.
  [[nodiscard]] bool has_schema_for(std::string_view ns) const;
  /// Returns whether the document passes. The text of the `free_text` elements is kept from the validator, which would
  /// hold it several times over. Throws `Rejected` if the document is malformed.
  bool check_schemas(const detail::XmlInput& input, const std::vector<detail::ElementPath>& free_text,
                     Report& report) const;
  void check_schematron(const detail::XmlInput& input, Report& report) const;

 private:
  struct Compiled {
    /// Null if there are none.
    std::shared_ptr<const detail::SchemaSet> schemas{};
    std::vector<Schematron> schematron{};
  };
  const Compiled& compiled() const;

  detail::ContentFiles files_;
  RuleOptions options_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<const Compiled> compiled_;
};

}  // namespace xhe::cva::network
