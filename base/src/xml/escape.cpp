#include "base/src/xml/escape.h"

#include <fmt/format.h>

#include "base/src/io/byte_scan.h"
#include "base/src/text.h"

namespace xhe::detail::xml {
namespace {

template <typename Reference>
void append_escaped(std::string& out, std::string_view text, const Reference& reference_for) {
  const auto may_need_one = [](auto c) {
    return (c == '&') | (c == '<') | (c == '>') | (c == '"') | (c == '\t') | (c == '\n') | (c == '\r');
  };
  std::size_t copied = 0;
  for (std::size_t i = 0; (i += length_before(text.substr(i), may_need_one)) < text.size(); ++i) {
    if (const char* const reference = reference_for(text[i])) {
      out.append(text, copied, i - copied).append(reference);
      copied = i + 1;
    }
  }
  out.append(text, copied);
}

const char* text_reference(char c) {
  if (c == '&') return "&amp;";
  if (c == '<') return "&lt;";
  if (c == '>') return "&gt;";
  return c == '\r' ? "&#13;" : nullptr;
}

const char* attribute_reference(char c) {
  if (c == '"') return "&quot;";
  if (c == '\t') return "&#9;";
  return c == '\n' ? "&#10;" : text_reference(c);
}

}  // namespace

void append_text(std::string& out, std::string_view text) {
  append_escaped(out, text, [](char c) { return text_reference(c); });
}

void append_attribute(std::string& out, std::string_view name, std::string_view value) {
  out.append(" ").append(name).append("=\"");
  append_escaped(out, value, [](char c) { return attribute_reference(c); });
  out += '"';
}

void append_declarations(std::string& out, std::span<const Binding> bindings) {
  for (const Binding& binding : bindings) {
    append_attribute(out, binding.prefix.empty() ? "xmlns" : "xmlns:" + binding.prefix, binding.uri);
  }
}

std::optional<std::string> unwritable(std::string_view text) {
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text.front());
    const char32_t c = take_character(text);
    if (c == kInvalidCharacter) return fmt::format("the byte 0x{:02X}, which is not UTF-8", byte);
    if (c < 0x20 && !is_space(static_cast<char>(c))) return fmt::format("the control character U+{:04X}", byte);
    if (c == 0xFFFE || c == 0xFFFF) return fmt::format("the noncharacter U+{:04X}", static_cast<std::uint32_t>(c));
  }
  return std::nullopt;
}

void TextEscaper::write(std::string_view text) {
  escaped_.clear();
  append_text(escaped_, text);
  target_.write(escaped_);
}

}  // namespace xhe::detail::xml
