#include "base/src/text.h"

#include <fmt/format.h>

#include <array>

namespace xhe::detail {
namespace {

/// Characters that a terminal obeys or hides: controls, and those that reorder or join text.
bool is_invisible(char32_t c) {
  return c < 0x20 || (c >= 0x7F && c <= 0xA0) || c == 0xAD || c == 0x61C || (c >= 0x200B && c <= 0x200F) ||
         (c >= 0x2028 && c <= 0x202E) || (c >= 0x2060 && c <= 0x2069) || c == 0xFEFF;
}

/// Calls `use(character, its bytes)` for each character of `text`.
template <typename Use>
void for_each_character(std::string_view text, const Use& use) {
  while (!text.empty()) {
    const std::string_view before = text;
    const char32_t c = take_character(text);
    use(c, before.substr(0, before.size() - text.size()));
  }
}

std::string_view short_escape(char32_t c) {
  if (c == '\n') return "\\n";
  if (c == '\r') return "\\r";
  return c == '\t' ? "\\t" : "";
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

std::string to_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::string to_hex(std::string_view bytes) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string hex;
  for (const unsigned char byte : bytes) {
    hex += kDigits[byte >> 4];
    hex += kDigits[byte & 15];
  }
  return hex;
}

char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  const std::string_view sequence = text;
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return kInvalidCharacter;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (sequence.size() < length) return kInvalidCharacter;
  char32_t c = lead & (0x7FU >> length);
  for (const unsigned char next : sequence.substr(1, length - 1)) {
    if ((next & 0xC0) != 0x80) return kInvalidCharacter;
    c = c << 6 | (next & 0x3FU);
  }
  constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};
  if (c < kSmallest[length] || c > 0x10FFFF || (c >= 0xD800 && c <= 0xDFFF)) return kInvalidCharacter;
  text.remove_prefix(length - 1);
  return c;
}

std::string printable(std::string_view text) {
  std::string shown;
  for_each_character(text, [&](char32_t c, std::string_view bytes) {
    if (c == kInvalidCharacter) {
      shown += "\\x" + to_hex(bytes);
    } else if (!short_escape(c).empty()) {
      shown += short_escape(c);
    } else if (is_invisible(c)) {
      shown += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(c));
    } else {
      shown += bytes;
    }
  });
  return shown;
}

std::string quote(std::string_view value) {
  constexpr std::size_t kLongest = 200;
  std::string_view rest = value;
  while (!rest.empty() && value.size() - rest.size() < kLongest) take_character(rest);
  return '"' + printable(value.substr(0, value.size() - rest.size())) + (rest.empty() ? "\"" : "...\"");
}

std::string counted(std::uint64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string byte_count(std::uint64_t bytes) {
  if (bytes < 1024) return counted(bytes, "byte");
  constexpr std::array<std::string_view, 4> kUnits{"KiB", "MiB", "GiB", "TiB"};
  auto amount = static_cast<double>(bytes) / 1024;
  std::size_t unit = 0;
  for (; amount >= 1024 && unit + 1 < kUnits.size(); ++unit) amount /= 1024;
  std::string number = fmt::format("{:.1f}", amount);
  if (number.ends_with(".0")) number.resize(number.size() - 2);
  return fmt::format("{} {}", number, kUnits[unit]);
}

std::string json_string(std::string_view text) {
  std::string json = "\"";
  for_each_character(text, [&](char32_t c, std::string_view bytes) {
    if (c == kInvalidCharacter) {
      json += "\\ufffd";
    } else if (!short_escape(c).empty()) {
      json += short_escape(c);
    } else if (is_invisible(c)) {
      json += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(c));
    } else {
      if (c == '"' || c == '\\') json += '\\';
      json += bytes;
    }
  });
  return json + '"';
}

}  // namespace xhe::detail
