#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/options/check_options.h"
#include "xhe/cva/code_list.h"

namespace xhe::cli {

/// `--sheet`, `--catalog` and `--max-size`, for a command that reads code lists.
class ListGroup {
 public:
  void declare(Options& options) {
    options.value("--sheet", "NAME", sheet_, "The sheet of a workbook, by name or number; the default is the first");
    options.values("--catalog", "FILE", catalogs_, "An XML catalog that finds the files that a list refers to");
    limits_.declare(options);
  }

  [[nodiscard]] cva::ListOptions load() const {
    const Limits limits = limits_.limits();
    return {.catalog = cva::Catalog::load({catalogs_.begin(), catalogs_.end()}, limits),
            .limits = limits,
            .sheet = sheet_.value_or("")};
  }

 private:
  std::optional<std::string> sheet_;
  std::vector<std::string> catalogs_;
  LimitOptions limits_;
};

}  // namespace xhe::cli
