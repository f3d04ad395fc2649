#include <cstdint>
#include <string>

#include "base/src/uri.h"
#include "cva/src/catalog/catalog_set.h"
#include "xhe/error.h"

// The first line is looked up in the catalog that follows it. With no includes allowed, no file is opened.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  const std::size_t line_end = text.find('\n');
  try {
    const xhe::cva::lists::CatalogSet catalog({xhe::Source::bytes(text.substr(line_end + 1))}, {.includes = 0});
    if (const auto target = catalog.find(text.substr(0, line_end))) (void)xhe::detail::local_path(target->uri);
  } catch (const xhe::Error&) {
    return 0;
  }
  return 0;
}
