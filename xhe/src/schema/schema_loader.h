#pragma once

#include <filesystem>
#include <span>
#include <vector>
#include <xercesc/framework/XMLGrammarPool.hpp>

#include "base/src/io/embedded.h"
#include "xhe/schemas.h"

namespace xhe::detail {

/// Compiles schemas into a pool, with all that they import and include, and returns the files that it read.
/// They come from `embedded` unless that is empty, and never from the network. Throws `Error`.
std::vector<std::filesystem::path> load_schemas(const std::vector<std::filesystem::path>& files,
                                                std::span<const EmbeddedFile> embedded,
                                                const Schemas::Resolver& resolver, xercesc::XMLGrammarPool& pool);

}  // namespace xhe::detail
