#pragma once

#include <string>

#include "base/src/io/streams.h"
#include "base/src/xml/encoding.h"

namespace xhe::test {

/// UTF-8 text in another encoding, by its name for iconv.
inline std::string encoded(std::string_view utf8, const std::string& encoding) {
  std::string bytes;
  detail::StringWriter writer(bytes);
  detail::xml::Transcoder transcoder("UTF-8", encoding, writer);
  transcoder.write(utf8);
  transcoder.finish();
  return bytes;
}

}  // namespace xhe::test
