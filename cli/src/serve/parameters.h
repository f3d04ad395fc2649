#pragma once

#include <vector>

#include "cli/src/command.h"
#include "serve/src/setup.h"

// A query parameter is an option without its dashes, and has no declaration of its own.

namespace xhe::cli {

/// Every option but those that name a file or a folder, which a request never does.
std::vector<serve::Parameter> parameters_of(const Options& options);
/// Gives the options the query's values, with the checks of the command line. Throws `UsageError`.
void bind_query(const Options& options, const serve::Fields& query);

/// For a class of options, which has `declare`.
template <typename Group>
std::vector<serve::Parameter> parameters_of() {
  Group group;
  Options options;
  group.declare(options);
  return parameters_of(options);
}

template <typename Group>
Group from_query(const serve::Request& request) {
  Group group;
  Options options;
  group.declare(options);
  bind_query(options, request.head.query);
  return group;
}

}  // namespace xhe::cli
