#pragma once

#include <filesystem>
#include <optional>

#include "xhe/io.h"
#include "xhe/limits.h"
#include "xhe/report.h"

// CCTS models under the Business Document Naming and Design Rules 1.1 (BDNDR). A model is a table in genericode or
// CSV, or the sheets of an ODS or XLSX workbook. A fault in a model is a finding with its row, and one in a
// configuration a finding with its JSON pointer. Files that a configuration names are looked for beside it.

namespace xhe::ndr {

struct ModelOptions {
  /// The agreed abbreviations and equivalent terms, and the model that this one extends.
  std::optional<Source> configuration{};
  /// Makes warnings errors.
  bool strict = false;
  Limits limits{};
};

/// Checks the MOD and COM rules, and that the model's names can be declared in a schema.
Report check_model(const Source& model, const ModelOptions& options = {});

struct DiffOptions {
  /// The new model is meant as a subset of the old one (MOD07), not as a revision of it (MOD05, MOD06).
  bool subset = false;
  Limits limits{};
  /// Adds a note for each change that is allowed.
  bool list_changes = false;
};

/// Checks that every document of the old model is one of the new; for a subset, the reverse.
/// The report is about `new_model`.
Report diff_models(const Source& old_model, const Source& new_model, const DiffOptions& options = {});

struct GenerateOptions {
  Existing existing = Existing::refuse;
  /// Makes warnings errors.
  bool strict = false;
  Limits limits{};
};

/// Checks the model, then writes its annotated and runtime XML Schemas, its JSON schemas and its CVA file below
/// `folder`: all of them, or none. The same input always gives the same bytes.
Report generate(const Source& model, const Source& configuration, const std::filesystem::path& folder,
                const GenerateOptions& options = {});

}  // namespace xhe::ndr
