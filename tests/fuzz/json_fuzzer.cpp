#include <cstdint>
#include <cstdlib>

#include "xhe/error.h"
#include "xhe/ndr/json.h"

// The input is read as the JSON form of an envelope. Whatever is accepted must convert to JSON again, and from then on
// stay the same.

namespace {

using Conversion = xhe::Report (*)(const xhe::Source&, const xhe::Sink&, const xhe::ConvertOptions&);

/// Empty if the input is refused.
std::string converted(Conversion conversion, const std::string& input) {
  std::string output;
  conversion(xhe::Source::bytes(input), xhe::Sink::string(output), {});
  return output;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string xml;
  try {
    xml = converted(xhe::ndr::json_to_xml, std::string(data, data + size));
  } catch (const xhe::UsageError&) {
    return 0;  // Some other document, which would need its schema.
  }
  if (xml.empty()) return 0;
  const std::string json = converted(xhe::ndr::xml_to_json, xml);
  if (json.empty() || converted(xhe::ndr::xml_to_json, converted(xhe::ndr::json_to_xml, json)) != json) std::abort();
  return 0;
}
