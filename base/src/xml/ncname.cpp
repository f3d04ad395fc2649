#include "base/src/xml/ncname.h"

#include <libxml/tree.h>

#include <string>

#include "base/src/xml/escape.h"
#include "base/src/xml/libxml.h"

namespace xhe::detail::xml {

bool is_ncname(std::string_view text) {
  // libxml2 would stop at a zero byte, and complain aloud of bytes that are not UTF-8.
  return !unwritable(text) && xmlValidateNCName(to_libxml(std::string(text)), 0) == 0;
}

}  // namespace xhe::detail::xml
