#include <cstdint>
#include <map>
#include <sstream>

#include "tests/fuzz/code_lists.h"
#include "tests/support/zip.h"
#include "xhe/ndr/model.h"

// The input is an ODS or XLSX file. Few changes to one get past its checksums, so any other input is the members of
// one: a line with a name, then a line with its XML, and so on.

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string bytes(data, data + size);
  if (!bytes.starts_with("PK")) {
    std::map<std::string, std::string> members{{"mimetype", ""}};
    std::istringstream lines(bytes);
    for (std::string name, xml; std::getline(lines, name) && std::getline(lines, xml);) members[name] = xml;
    bytes = xhe::test::zip_of(members);
  }
  xhe::fuzz::read_and_write_list(bytes);
  xhe::ndr::check_model(xhe::Source::bytes(bytes));
  return 0;
}
