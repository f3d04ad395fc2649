#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "tests/support/support.h"

namespace xhe::test {

/// Runs a C# program of the checkout, such as `tests/interop/Encryption.cs`, under Mono in the scratch folder. It is
/// compiled on first use; if that fails, the outcome is the compiler's.
inline Outcome run_dotnet(const Scratch& scratch, std::string_view source, Strings arguments,
                          std::string_view input = {}) {
  const std::string program = std::filesystem::path(source).stem().string() + ".exe";
  if (!scratch.has(program)) {
    Outcome compiled = scratch.run({"mcs", "-r:System.Security", "-out:" + program, source_path(source)});
    if (compiled.status != 0) return compiled;
  }
  arguments.insert(arguments.begin(), {"mono", program});
  return scratch.run(arguments, input);
}

}  // namespace xhe::test
