#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/src/rejected.h"
#include "cva/src/rules/compile.h"
#include "cva/src/rules/pass.h"
#include "xhe/error.h"

// The input is a CVA file and then, after a form feed, a document to check with it. The file counts as one of a
// built-in profile's, so its relative URIs lead to lists that are compiled in.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  namespace rules = xhe::cva::rules;
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  const std::size_t split = input.find('\f');
  const std::string document(split == std::string_view::npos ? "<r a='1'><e>x</e></r>" : input.substr(split + 1));
  const std::string uri = std::string(rules::kBuiltInBase) + "sweden-sdk/fuzzed.cva";
  try {
    const auto compiled = rules::compile({xhe::Source::bytes(std::string(input.substr(0, split))), uri, uri}, {});
    xhe::detail::collect(xhe::Report(), [&](xhe::Report& report) {
      rules::Pass pass(*compiled, {});
      xhe::detail::xml::parse(xhe::Source::bytes(document), pass);
      pass.finish(report);
    });
  } catch (const xhe::Error&) {
    // The right answer to a broken CVA file.
  }
  return 0;
}
