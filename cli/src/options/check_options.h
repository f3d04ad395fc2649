#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/options/value_options.h"
#include "xhe/validate.h"

namespace xhe::cli {

/// `--max-size` and `--max-memory`.
class LimitOptions {
 public:
  void declare(Options& options);
  [[nodiscard]] Limits limits() const;

 private:
  std::optional<std::string> max_size_;
  std::optional<std::string> max_memory_;
};

/// The check group: `--xsd`, `--strict`, the limits and the options of the second pass.
class CheckGroup {
 public:
  void declare(Options& options);
  /// Loads the files that the options name. The result points into this object.
  CheckOptions load();
  [[nodiscard]] ValueOptions& values() { return values_; }

 private:
  std::vector<std::string> xsd_;
  bool strict_ = false;
  LimitOptions limits_;
  ValueOptions values_;
  std::optional<Schemas> schemas_;
};

}  // namespace xhe::cli
