#include "cva/src/profile_rules.h"

#include "cva/src/rules/compile.h"
#include "cva/src/rules/header_view.h"
#include "cva/src/rules/judge.h"
#include "cva/src/schematron/load.h"

namespace xhe::cva {
namespace {

rules::Resource resource_of(const detail::ProfileFile& file) {
  return file.built_in ? rules::built_in_resource(std::string(rules::kBuiltInBase) + file.path.string())
                       : rules::resource_for(Source::file(file.path));
}

}  // namespace

HeaderRules::HeaderRules(const std::vector<detail::ProfileFile>& files, const RuleOptions& options) {
  rule_sets_.reserve(files.size());
  for (const detail::ProfileFile& file : files) rule_sets_.push_back(rules::compile(resource_of(file), options));
}

void HeaderRules::check(const detail::Document& document, Report& report) const {
  dom::Tree tree(document.limits());
  rules::build_header_view(document, tree);
  for (const auto& rule_set : rule_sets_) {
    rules::Judge judge(*rule_set, tree, document.limits(), /*apart=*/false);
    judge.judge_all(*dom::as_node(&tree.document()), {});
    judge.report_to(report);
  }
}

Schematron load_profile_schematron(const detail::ProfileFile& file, const SchematronOptions& options) {
  return schematron::load(resource_of(file), options);
}

}  // namespace xhe::cva
