#include <cstdint>

#include "tests/fuzz/code_lists.h"

// The source is not a file and there is no catalog, so no reference is followed.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0 && data[0] == '<') xhe::fuzz::read_and_write_list({reinterpret_cast<const char*>(data), size});
  return 0;
}
