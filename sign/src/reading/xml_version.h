#pragma once

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "sign/src/names.h"

namespace xhe::sign {

/// Canonical XML is defined for XML 1.0 alone, and leaves the declaration out. So anyone could change the version
/// under a good signature, and a parser of XML 1.1 would then read U+0085 and U+2028 as line feeds. Throws `Rejected`.
inline void check_xml_version(const xml::Prolog& prolog, Side side) {
  if (!prolog.has_declaration || prolog.version == "1.0") return;
  throw detail::Rejected(
      "SIG-XML-VERSION",
      fmt::format("the document declares the XML version {}, and a signature holds only for 1.0: it does not cover the "
                  "declaration, under which other parsers read other characters; {}",
                  detail::quote(prolog.version),
                  side == Side::signing ? "change the declaration to version=\"1.0\""
                                        : "ask for the file as it was signed, in XML 1.0"),
      {1, 1}, "/");
}

}  // namespace xhe::sign
