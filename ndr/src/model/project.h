#pragma once

#include <memory>
#include <optional>

#include "ndr/src/model/declarations.h"

namespace xhe::ndr {

/// A model with its configuration, and what they declare.
struct Project {
  Configuration configuration;
  std::unique_ptr<const Model> model;
  /// The project that an extension model builds on.
  std::unique_ptr<const Project> base;
  Declarations declarations;

  /// The project that has the data types, the extension point and the folders.
  [[nodiscard]] const Project& foundation() const { return base ? *base : *this; }
};

/// Reads and checks. The declarations are complete only if the report has no error. Throws `Rejected` for a file that
/// cannot be understood.
std::unique_ptr<const Project> load_project(const Source& model, const std::optional<Source>& configuration,
                                            const Limits& limits, Report& report);

}  // namespace xhe::ndr
