#include <cstdint>
#include <cstdlib>

#include "cva/src/csv/csv.h"
#include "tests/fuzz/code_lists.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(reinterpret_cast<const char*>(data), size);
  if (xhe::cva::lists::unguard_formulas(xhe::cva::lists::guard_formulas(text)) != text) std::abort();
  xhe::fuzz::read_and_write_list(text);
  return 0;
}
