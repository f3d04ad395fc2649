#include "crypto/src/openpgp/packets.h"

namespace xhe::crypto {

PacketTag packet_tag(std::string_view head) {
  const unsigned first = head.empty() ? 0 : static_cast<unsigned char>(head.front());
  if ((first & 0x80) == 0) return PacketTag::none;
  return static_cast<PacketTag>((first & 0x40) != 0 ? first & 0x3F : (first >> 2) & 0x0F);
}

std::optional<PacketSize> packet_size(std::string_view head) {
  if (head.size() < 6) return std::nullopt;
  const auto number = [&](std::size_t at, std::size_t digits) {
    std::size_t value = 0;
    for (const char digit : head.substr(at, digits)) value = value << 8 | static_cast<unsigned char>(digit);
    return value;
  };
  if ((number(0, 1) & 0x40) == 0) {
    const std::size_t digits = std::size_t{1} << (number(0, 1) & 3);
    return digits > 4 ? std::nullopt : std::optional(PacketSize{1 + digits, number(1, digits)});
  }
  if (number(1, 1) < 192) return PacketSize{2, number(1, 1)};
  if (number(1, 1) < 224) return PacketSize{3, number(1, 2) - (192 << 8) + 192};
  return number(1, 1) == 255 ? std::optional(PacketSize{6, number(2, 4)}) : std::nullopt;
}

}  // namespace xhe::crypto
