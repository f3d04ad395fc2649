#include "base/src/io/text_sniffer.h"

#include "base/src/io/byte_scan.h"
#include "base/src/text.h"

namespace xhe::detail {

void TextSniffer::write(std::string_view bytes) {
  blank_ = blank_ && detail::is_blank(bytes);
  std::string joined;
  if (!partial_.empty()) {
    joined = partial_.append(bytes);
    partial_.clear();
    bytes = joined;
  }
  while (!low_controls_) {
    bytes.remove_prefix(length_before(bytes, [](auto c) { return ((c < ' ') & (c != '\n')) | (c == 0x7F); }));
    if (bytes.empty()) break;
    const auto byte = static_cast<unsigned char>(bytes.front());
    if (byte >= 0x7F) {
      take_high(bytes);
      continue;
    }
    if (byte < 0x20 && !is_space(bytes.front())) {
      low_controls_ = true;
      fits_xml_ = false;
    }
    bytes.remove_prefix(1);
  }
}

void TextSniffer::take_high(std::string_view& bytes) {
  const std::string_view before = bytes;
  const char32_t c = take_character(bytes);
  const auto lead = static_cast<unsigned char>(before.front());
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (c == kInvalidCharacter && before.size() < length) {
    partial_ = before;
    bytes = {};
    return;
  }
  if (c == kInvalidCharacter || c == 0xFFFE || c == 0xFFFF) fits_xml_ = false;
  if (c <= 0x9F) high_controls_ = true;
}

}  // namespace xhe::detail
