#include "cli/src/options/value_options.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/src/words.h"
#include "cva/src/niem/unchecked.h"
#include "xhe/error.h"

namespace xhe::cli {

/// A built-in name wins over a folder of that name, so that nothing in the working folder can change what it means.
cva::NetworkProfile load_network(const std::string& name, const cva::RuleOptions& options) {
  const std::vector<std::string> names = cva::NetworkProfile::built_in_names();
  std::error_code ignored;
  const bool is_folder = std::ranges::find(names, name) == names.end() &&
                         (name.find('/') != std::string::npos || std::filesystem::is_directory(name, ignored));
  return is_folder ? cva::NetworkProfile::load(name, options) : cva::NetworkProfile::built_in(name);
}

void RuleLoading::declare(Options& options) {
  options.values("--catalog", "FILE", catalog_files_,
                 "An XML catalog that maps URIs to local lists and schemas; also checks NIEM code list bindings");
  options.values("--ns", "PREFIX=URI", namespaces_, "Bind a prefix that a CVA file uses and does not declare");
}

const cva::Catalog& RuleLoading::catalog() {
  if (!catalog_)
    catalog_ = has_catalog() ? cva::Catalog::load({catalog_files_.begin(), catalog_files_.end()}) : cva::Catalog();
  return *catalog_;
}

std::map<std::string, std::string> RuleLoading::namespaces() const {
  std::map<std::string, std::string> namespaces;
  for (const std::string& binding : namespaces_) {
    const std::size_t equals = binding.find('=');
    if (equals == std::string::npos || equals == 0 || equals + 1 == binding.size() || binding.find(':') < equals) {
      throw UsageError(fmt::format("--ns takes PREFIX=URI, as in --ns inv=urn:example:invoice, not \"{}\"", binding));
    }
    const std::string uri = binding.substr(equals + 1);
    const auto [bound, added] = namespaces.emplace(binding.substr(0, equals), uri);
    if (!added && bound->second != uri) {
      throw UsageError(fmt::format("--ns binds the prefix \"{}\" to two namespaces", bound->first));
    }
  }
  return namespaces;
}

cva::RuleOptions RuleLoading::options(const Limits& limits) {
  auto bound = namespaces();
  return {catalog(), std::move(bound), limits};
}

void ValueOptions::declare(Options& options) {
  options.values("--cva", "FILE", cva_files_, "Check values against a context/value association file");
  options.values("--schematron", "FILE", schematron_files_, "Check against the rules of an ISO Schematron file");
  options.value("--phase", "NAME", phase_, "Run this phase of the Schematron files, or #ALL, and not their default");
  loading_.declare(options);
  const std::string names = detail::joined(cva::NetworkProfile::built_in_names());
  options.value("--network", "NAME|DIR", network_name_, "Follow a network's profile: " + names + ", or a folder");
}

Schemas::Resolver ValueOptions::resolver() {
  return loading_.has_catalog() ? loading_.catalog().resolver() : Schemas::Resolver();
}

/// Files seldom share their phases, so one that lacks the phase runs its default, provided that another has it.
void ValueOptions::load_schematrons(const cva::RuleOptions& options) {
  if (phase_ && schematron_files_.empty()) throw UsageError("--phase needs --schematron FILE");
  schematrons_.clear();
  std::size_t lacking = 0;
  for (const std::string& file : schematron_files_) {
    try {
      schematrons_.push_back(
          cva::Schematron::load(Source::file(file), {phase_.value_or(""), options.catalog, options.limits}));
    } catch (const UsageError&) {
      if (++lacking == schematron_files_.size()) throw;
      schematrons_.push_back(cva::Schematron::load(Source::file(file), {"", options.catalog, options.limits}));
    }
  }
}

void ValueOptions::load(CheckOptions& check) {
  const cva::RuleOptions options = loading_.options(check.limits);
  if (network_name_) check.network = &network_.emplace(load_network(*network_name_, options));

  rules_.clear();
  for (const std::string& file : cva_files_) rules_.push_back(cva::ValueRules::load(Source::file(file), options));
  for (const cva::ValueRules& rules : rules_) check.values.push_back(&rules);
  load_schematrons(options);
  for (const cva::Schematron& schematron : schematrons_) check.values.push_back(&schematron);

  if (!loading_.has_catalog()) {
    const auto* notice = check.schemas != nullptr ? cva::lists::notice_of_unchecked_bindings(*check.schemas) : nullptr;
    if (notice != nullptr) check.values.push_back(notice);
    return;
  }
  cva::NiemOptions niem{.limits = check.limits};
  if (check.schemas != nullptr) niem.schemas = *check.schemas;
  // Beside another check, a catalog may be there only to find that check's files.
  niem.expects_bindings = cva_files_.empty() && schematron_files_.empty() && !network_name_ && check.schemas == nullptr;
  check.values.push_back(&niem_.emplace(cva::NiemBindings::load(options.catalog, niem)));
}

}  // namespace xhe::cli
