#include <cstdint>
#include <cstdlib>
#include <string>

#include "xhe/rewrite.h"

// Whatever `convert` writes must be valid, and it must write nothing when it finds an error.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const auto source = xhe::Source::bytes(std::string(reinterpret_cast<const char*>(data), size));
  const xhe::Edition edition = size % 2 == 0 ? xhe::Edition::os : xhe::Edition::cs02;
  std::string envelope;
  const xhe::Report report = xhe::convert(source, xhe::Sink::string(envelope), edition, {.drop_signatures = true});
  if (report.valid() == envelope.empty()) std::abort();
  if (report.valid() && !xhe::validate(xhe::Source::bytes(envelope)).valid()) std::abort();
  return 0;
}
