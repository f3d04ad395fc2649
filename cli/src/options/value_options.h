#pragma once

#include "cli/src/command.h"
#include "xhe/validate.h"

namespace xhe::cli {

/// `--cva`, `--catalog`, `--ns` and `--network`.
class ValueOptions {
 public:
  void declare(Options& /*options*/) {}
  /// Resolves the imports of `--xsd` through the catalogs.
  Schemas::Resolver resolver() { return {}; }
  /// Adds the value checkers and the network to `check`, whose schemas and limits are set. They live in this object.
  void load(CheckOptions& /*check*/) {}
};

}  // namespace xhe::cli
