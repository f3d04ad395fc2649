#include <cstdint>
#include <string>

#include "cva/src/niem/bound_list.h"
#include "xhe/cva/niem.h"

namespace lists = xhe::cva::lists;

// The input is tried as a document with run-time bindings, and as a stranger's value of each kind of type.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const lists::Declarations declarations;
  static const auto bindings = xhe::cva::NiemBindings::load({});
  static const lists::BoundList list(
      xhe::cva::CodeList::load(xhe::Source::bytes("code,minimum-inclusive\n1,1.5\nP1D,P1M\n2024-01-01,2024-01-01\n"
                                                  "12:00:00Z,2024-01-01T00:00:00Z\n")),
      declarations);
  const std::string text(reinterpret_cast<const char*>(data), size);
  (void)bindings.match_document(xhe::Source::bytes(text));
  for (const char* type :
       {"", "string", "int", "decimal", "double", "boolean", "date", "dateTime", "time", "duration"}) {
    for (const char* column : {"#code", "#range"}) {
      const lists::Pair pair{column, text, lists::Datatype::named(type)};
      if (list.find({&pair, 1}, 1).empty()) (void)list.explain({&pair, 1});
    }
  }
  return 0;
}
