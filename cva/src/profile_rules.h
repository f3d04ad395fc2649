#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "xhe/cva/schematron.h"
#include "xhe/cva/value_rules.h"

// All that net/ needs of this library beyond its public headers: rules from the files of a network's profile.

namespace xhe::detail {

/// A file or folder of a profile.
struct ProfileFile {
  /// For one that is compiled in, as `embedded_networks` names it.
  std::filesystem::path path{};
  bool built_in = false;

  [[nodiscard]] ProfileFile operator/(const std::string& name) const { return {path / name, built_in}; }
};

}  // namespace xhe::detail

namespace xhe::cva {

/// A profile's CVA files, which judge the envelope itself as rules/header_view.h shows it. Immutable.
class HeaderRules {
 public:
  /// Throws `Error` as `ValueRules::load` does.
  HeaderRules(const std::vector<detail::ProfileFile>& files, const RuleOptions& options);

  void check(const detail::Document& document, Report& report) const;

 private:
  std::vector<std::shared_ptr<const rules::RuleSet>> rule_sets_;
};

/// As `Schematron::load`.
Schematron load_profile_schematron(const detail::ProfileFile& file, const SchematronOptions& options);

}  // namespace xhe::cva
