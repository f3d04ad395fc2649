#pragma once

#include <string>
#include <vector>

#include "cli/src/options/check_options.h"
#include "xhe/cva/code_list.h"

namespace xhe::cli {

/// `--catalog` and `--max-size`, for a command that reads code lists.
class ListGroup {
 public:
  void declare(Options& options) {
    options.values("--catalog", "FILE", catalogs_, "An XML catalog that finds the files that a list refers to");
    limits_.declare(options);
  }

  [[nodiscard]] cva::ListOptions load() const {
    const Limits limits = limits_.limits();
    return {.catalog = cva::Catalog::load({catalogs_.begin(), catalogs_.end()}, limits), .limits = limits};
  }

 private:
  std::vector<std::string> catalogs_;
  LimitOptions limits_;
};

}  // namespace xhe::cli
