#include "base/src/xml/xerces.h"

#include <mutex>
#include <xercesc/framework/psvi/XSValue.hpp>
#include <xercesc/util/PlatformUtils.hpp>

#include "base/src/text.h"
#include "base/src/xml/shared_datatypes.h"

namespace xhe::detail {

void start_xerces() {
  static std::once_flag started;
  std::call_once(started, [] {
    xercesc::XMLPlatformUtils::Initialize();
    prepare_for_threads(xercesc::DatatypeValidatorFactory::getBuiltInRegistry());
    // XSValue has a pattern of its own for languages, and this value meets both of its character classes.
    xercesc::XSValue::Status status{};
    xercesc::XSValue::validate(u"en-US", xercesc::XSValue::dt_language, status);
  });
}

bool has_leap_second(std::basic_string_view<XMLCh> date_time) {
  const std::size_t minutes = date_time.find(u':');
  return minutes != std::string_view::npos && date_time.size() >= minutes + 6 &&
         date_time.substr(minutes + 3, 3) == u":60";
}

std::string from_xerces(const XMLCh* text) {
  std::string utf8;
  for (; text != nullptr && *text != 0; ++text) {
    char32_t c = *text;
    if (c >= 0xD800 && c < 0xDC00 && text[1] >= 0xDC00 && text[1] < 0xE000) {
      c = 0x10000 + ((c - 0xD800) << 10) + (*++text - 0xDC00);
    }
    const int trailing = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    utf8 += static_cast<char>(trailing == 0 ? c : 0xFF80U >> trailing | c >> 6 * trailing);
    for (int i = trailing - 1; i >= 0; --i) utf8 += static_cast<char>(0x80 | (c >> 6 * i & 0x3F));
  }
  return utf8;
}

std::basic_string<XMLCh> to_xerces(std::string_view utf8) {
  std::basic_string<XMLCh> text;
  while (!utf8.empty()) {
    const char32_t c = take_character(utf8);
    if (c == kInvalidCharacter || c < 0x10000) {
      text += static_cast<XMLCh>(c == kInvalidCharacter ? 0xFFFD : c);
    } else {
      text += static_cast<XMLCh>(0xD800 + ((c - 0x10000) >> 10));
      text += static_cast<XMLCh>(0xDC00 + (c & 0x3FF));
    }
  }
  return text;
}

}  // namespace xhe::detail
