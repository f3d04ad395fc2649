#include "crypto/src/cms/ber.h"

#include <cstddef>
#include <cstdint>

namespace xhe::crypto::ber {
namespace {

struct Header {
  unsigned char tag;
  /// Nothing if it is indefinite.
  std::optional<std::uint64_t> length;
};

unsigned char take_byte(std::string_view& bytes) {
  if (bytes.empty()) throw Malformed();
  const auto byte = static_cast<unsigned char>(bytes.front());
  bytes.remove_prefix(1);
  return byte;
}

std::string_view take_bytes(std::string_view& bytes, std::uint64_t count) {
  if (count > bytes.size()) throw Malformed();
  const std::string_view taken = bytes.substr(0, count);
  bytes.remove_prefix(count);
  return taken;
}

Header take_header(std::string_view& bytes) {
  const unsigned char tag = take_byte(bytes);
  // The value of an attribute may have a tag number of several bytes.
  for (bool more = (tag & 0x1F) == 0x1F; more;) more = (take_byte(bytes) & 0x80) != 0;
  const unsigned char first = take_byte(bytes);
  if (tag == 0 && first != 0) throw Malformed();
  if (first < 0x80) return {tag, first};
  if (first == 0x80 && (tag & kConstructed) != 0) return {tag, std::nullopt};
  if (first == 0x80 || first > 0x88) throw Malformed();
  std::uint64_t length = 0;
  for (int i = 0x80; i < first; ++i) length = length << 8 | take_byte(bytes);
  return {tag, length};
}

/// The content of an element of indefinite length, which ends at the end mark that closes no inner element.
std::string_view take_until_end_mark(std::string_view& bytes) {
  const std::string_view start = bytes;
  for (std::size_t open = 1; open != 0;) {
    const Header header = take_header(bytes);
    if (header.tag == 0) --open;
    if (header.length) {
      take_bytes(bytes, *header.length);
    } else {
      ++open;
    }
  }
  return start.substr(0, start.size() - bytes.size() - 2);
}

}  // namespace

bool Cursor::is_at(unsigned char tag) const {
  return !rest_.empty() && static_cast<unsigned char>(rest_.front()) == tag;
}

Element Cursor::take() {
  if (at_end()) throw Malformed();
  const std::string_view start = rest_;
  const Header header = take_header(rest_);
  const std::string_view content = header.length ? take_bytes(rest_, *header.length) : take_until_end_mark(rest_);
  return {header.tag, content, start.substr(0, start.size() - rest_.size())};
}

Element Cursor::take(unsigned char tag) {
  if (!is_at(tag)) throw Malformed();
  return take();
}

std::optional<Element> Cursor::take_if(unsigned char tag) { return is_at(tag) ? std::optional(take()) : std::nullopt; }

Element Cursor::take_string(unsigned char tag) {
  return take(is_at(tag) ? tag : static_cast<unsigned char>(tag | kConstructed));
}

Cursor Cursor::enter(unsigned char tag) const {
  if (!is_at(tag)) throw Malformed();
  std::string_view bytes = rest_;
  const Header header = take_header(bytes);
  return Cursor(bytes.substr(0, header.length.value_or(bytes.size())));
}

void for_each_piece(const Element& string, const std::function<void(std::string_view)>& take) {
  if ((string.tag & kConstructed) == 0) return take(string.content);
  // However the pieces are nested, their bytes are those of the primitive ones, in order.
  for (std::string_view rest = string.content; !rest.empty();) {
    const Header header = take_header(rest);
    if (header.tag == kOctets) {
      take(take_bytes(rest, header.length.value_or(0)));
    } else if (header.tag != 0 && header.tag != (kOctets | kConstructed)) {
      throw Malformed();
    }
  }
}

std::string bytes_of(const Element& string) {
  std::string bytes;
  for_each_piece(string, [&](std::string_view piece) { bytes += piece; });
  return bytes;
}

std::string encode(unsigned char tag, std::string_view content) {
  std::string length(1, static_cast<char>(content.size()));
  if (content.size() >= 0x80) {
    for (std::size_t rest = content.size() >> 8; rest != 0; rest >>= 8) length.insert(0, 1, static_cast<char>(rest));
    length.insert(0, 1, static_cast<char>(0x80 + length.size()));
  }
  return (static_cast<char>(tag) + length).append(content);
}

}  // namespace xhe::crypto::ber
