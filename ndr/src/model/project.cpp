#include "ndr/src/model/project.h"

#include <algorithm>

#include "base/src/rejected.h"
#include "ndr/src/model/rules.h"
#include "xhe/ndr/model.h"

namespace xhe::ndr {
namespace {

void check_library_is_there(const Project& project) {
  const Configuration& configuration = project.configuration;
  const auto in_library = [&](const Entity* entity) { return (*entity)[Field::model_name] == configuration.library; };
  if (configuration.library.empty() || std::ranges::any_of(project.model->aggregates(), in_library)) return;
  throw detail::Rejected(
      configuration.finding("CONFIG", "no ABIE has this ModelName", configuration.settings->find("library")));
}

void check_subset_is_there(const Project& project) {
  const Configuration& configuration = project.configuration;
  if (configuration.subset_column.empty() || project.model->has_column(configuration.subset_column)) return;
  throw detail::Rejected(
      configuration.finding("CONFIG", "the model has no such column", configuration.settings->find("subset_column")));
}

void read_and_check(Project& project, const Source& source, ReadOptions options, Report& report) {
  options.library = project.configuration.library;
  options.subset_column = project.configuration.subset_column;
  options.subset_blank = project.configuration.subset_blank;
  project.model = std::make_unique<Model>(source, options, report);
  check_library_is_there(project);
  check_subset_is_there(project);
  note_guessed_documents(*project.model, report);
  check_dictionary(*project.model, project.configuration.terms, report);
  check_structure(*project.model, project.base ? project.base->model.get() : nullptr, report);
  if (report.errors() == 0) declare(project, report);
}

/// Only the base's errors are reported: its warnings are not the extension's to mend.
std::unique_ptr<const Project> load_base(const Configuration::Base& files, const Limits& limits, Report& report) {
  auto base = std::make_unique<Project>();
  base->configuration = read_configuration(Source::file(files.configuration), limits);
  if (base->configuration.base) {
    throw detail::Rejected(base->configuration.finding("CONFIG", "a base model cannot be an extension itself",
                                                       base->configuration.settings->find("base")));
  }
  Report own(false, limits);
  read_and_check(*base, Source::file(files.model), {.limits = limits, .names_its_file = true}, own);
  for (const Finding& finding : own.findings()) {
    if (finding.severity == Severity::error) report.add(finding);
  }
  return base;
}

}  // namespace

std::unique_ptr<const Project> load_project(const Source& model, const std::optional<Source>& configuration,
                                            const Limits& limits, Report& report) {
  auto project = std::make_unique<Project>();
  if (configuration) project->configuration = read_configuration(*configuration, limits);
  if (const auto& base = project->configuration.base) project->base = load_base(*base, limits, report);
  read_and_check(*project, model, {.limits = limits}, report);
  return project;
}

Report check_model(const Source& model, const ModelOptions& options) {
  return detail::collect(Report(options.strict, options.limits),
                         [&](Report& report) { load_project(model, options.configuration, options.limits, report); });
}

}  // namespace xhe::ndr
