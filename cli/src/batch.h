#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "cli/src/console.h"

namespace xhe::cli {

/// `--jobs`, and running one job over several inputs.
class Batch {
 public:
  /// Called on any thread, with the input's index.
  using Job = std::function<Report(const Source& source, std::size_t index)>;
  /// Called for one input at a time, in input order.
  using Show = std::function<Status(const Report& report, const std::string& file)>;

  void declare(Options& options);
  /// Goes on past an input that is bad or cannot be read, and ends with a count if there are several.
  /// Without `show`, uses `Reporter::report`.
  Status run(const std::vector<std::string>& files, const Reporter& reporter, const Job& job,
             const Show& show = {}) const;

 private:
  std::optional<std::string> jobs_;
};

}  // namespace xhe::cli
