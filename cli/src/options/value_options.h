#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "xhe/cva/network_profile.h"
#include "xhe/cva/niem.h"
#include "xhe/cva/schematron.h"
#include "xhe/cva/value_rules.h"
#include "xhe/validate.h"

namespace xhe::cli {

/// The profile that `--network` names: a built-in one, or a folder.
cva::NetworkProfile load_network(const std::string& name, const cva::RuleOptions& options);

/// `--catalog` and `--ns`: what a CVA file may need in order to load.
class RuleLoading {
 public:
  void declare(Options& options);
  [[nodiscard]] bool has_catalog() const { return !catalog_files_.empty(); }
  /// Reads the catalogs the first time.
  const cva::Catalog& catalog();
  /// Throws `UsageError` for a bad `--ns`.
  [[nodiscard]] std::map<std::string, std::string> namespaces() const;
  cva::RuleOptions options(const Limits& limits);

 private:
  std::vector<std::string> catalog_files_;
  std::vector<std::string> namespaces_;
  std::optional<cva::Catalog> catalog_;
};

/// `--cva`, `--schematron`, `--phase`, `--catalog`, `--ns` and `--network`.
class ValueOptions {
 public:
  void declare(Options& options);
  /// Resolves the imports of `--xsd` through the catalogs.
  Schemas::Resolver resolver();
  /// What `--ns` binds.
  [[nodiscard]] std::map<std::string, std::string> namespaces() const { return loading_.namespaces(); }
  /// Adds the value checkers and the network to `check`, whose schemas and limits are set. They live in this object.
  void load(CheckOptions& check);

 private:
  void load_schematrons(const cva::RuleOptions& options);

  std::vector<std::string> cva_files_;
  std::vector<std::string> schematron_files_;
  std::optional<std::string> phase_;
  RuleLoading loading_;
  std::optional<std::string> network_name_;

  std::vector<cva::ValueRules> rules_;
  std::vector<cva::Schematron> schematrons_;
  std::optional<cva::NiemBindings> niem_;
  std::optional<cva::NetworkProfile> network_;
};

}  // namespace xhe::cli
