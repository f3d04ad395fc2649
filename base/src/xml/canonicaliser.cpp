#include "base/src/xml/canonicaliser.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "base/src/io/byte_scan.h"

namespace xhe::detail::xml {
namespace {

constexpr std::size_t kCanonicalBufferSize = std::size_t{16} << 10;

// Canonical XML 1.0, 2.3: text nodes and attribute nodes. Empty for a character that stands for itself.
std::string_view escape_in_text(char c) {
  if (c == '&') return "&amp;";
  if (c == '<') return "&lt;";
  if (c == '>') return "&gt;";
  return c == '\r' ? "&#xD;" : "";
}

std::string_view escape_in_value(char c) {
  if (c == '"') return "&quot;";
  if (c == '\t') return "&#x9;";
  if (c == '\n') return "&#xA;";
  return c == '>' ? "" : escape_in_text(c);
}

constexpr auto kEscapedInText = [](auto c) { return (c == '&') | (c == '<') | (c == '>') | (c == '\r'); };

/// As is nearly all text between tags, for which the general way costs more than the copy.
bool is_short_and_plain(std::string_view text) {
  static constexpr auto kEscaped = [] {
    std::array<bool, 256> table{};
    for (int c = 0; c < 256; ++c) table[c] = kEscapedInText(c) != 0;
    return table;
  }();
  if (text.size() > 32) return false;
  bool escaped = false;
  for (const char c : text) escaped |= kEscaped[static_cast<unsigned char>(c)];
  return !escaped;
}

}  // namespace

void Canonicaliser::flush() {
  target_.write(buffer_.view());
  buffer_.clear();
}

void Canonicaliser::put_run(std::string_view bytes) {
  if (buffer_.size() + bytes.size() < kCanonicalBufferSize) {
    buffer_.append(bytes);
  } else {
    flush();
    target_.write(bytes);
  }
}

void Canonicaliser::put_value(std::string_view value) {
  buffer_.append('=', '"');
  while (!value.empty()) {
    const std::size_t plain =
        length_before(value, [](auto c) { return (c == '&') | (c == '<') | (c == '"') | (c < ' '); });
    buffer_.append(value.substr(0, plain));
    if (plain == value.size()) break;
    if (const std::string_view escape = escape_in_value(value[plain]); !escape.empty()) {
      buffer_.append(escape);
    } else {
      buffer_.append(value[plain]);
    }
    value.remove_prefix(plain + 1);
  }
  buffer_.append('"');
}

/// Notes that the declaration in force for `prefix` is to be written, unless the output has it in force already.
void Canonicaliser::offer(std::string_view prefix, const Cursor& cursor) {
  const Binding* const binding = cursor.lookup(prefix);
  if (binding == nullptr) return;
  const auto bindings = cursor.bindings();
  const auto written = std::find_if(rendered_.rbegin(), rendered_.rend(),
                                    [&](std::size_t place) { return bindings[place].prefix == prefix; });
  if (written == rendered_.rend() ? binding->uri.empty() : bindings[*written].uri == binding->uri) return;
  rendered_.push_back(binding - bindings.data());
  declarations_.push_back(binding);
}

void Canonicaliser::put_declarations(const StartTag& tag, const Cursor& cursor) {
  declarations_.clear();
  for (const Binding& binding : seen_element_ ? tag.declarations : cursor.bindings()) {
    if (!form_.exclusive || form_.prefixes.contains(binding.prefix)) offer(binding.prefix, cursor);
  }
  if (form_.exclusive) {  // Exclusive XML Canonicalization, 3: what the element visibly utilises.
    offer(tag.name.prefix, cursor);
    for (const Attribute& attribute : tag.attributes) {
      if (!attribute.name.prefix.empty()) offer(attribute.name.prefix, cursor);
    }
  }
  if (declarations_.empty()) return;
  std::ranges::sort(declarations_, {}, &Binding::prefix);
  for (const Binding* binding : declarations_) {
    buffer_.append(std::string_view(" xmlns"));
    if (!binding->prefix.empty()) buffer_.append(':', std::string_view(binding->prefix));
    put_value(binding->uri);
  }
}

void Canonicaliser::put_attributes(const StartTag& tag) {
  attributes_.clear();
  for (const Attribute& attribute : tag.attributes) attributes_.push_back(&attribute);
  if (!seen_element_) {
    for (const Attribute& attribute : inherited_) attributes_.push_back(&attribute);
  }
  // The order of UTF-8 bytes is that of code points.
  const auto key = [](const Attribute* a) { return std::tie(a->name.ns, a->name.local); };
  if (attributes_.size() > 1) std::ranges::sort(attributes_, {}, key);
  for (const Attribute* attribute : attributes_) {
    buffer_.append(' ', attribute->name.qualified);
    put_value(attribute->value);
  }
}

void Canonicaliser::start(const StartTag& tag, const Cursor& cursor) {
  marks_.push_back(rendered_.size());
  const bool may_declare = !tag.declarations.empty() || !seen_element_ || form_.exclusive;
  if (!may_declare && tag.attributes.empty()) {
    buffer_.append('<', tag.name.qualified, '>');
  } else {
    buffer_.append('<', tag.name.qualified);
    if (may_declare) put_declarations(tag, cursor);
    put_attributes(tag);
    buffer_.append('>');
  }
  seen_element_ = true;
  if (buffer_.size() >= kCanonicalBufferSize) flush();
}

void Canonicaliser::end(const Name& name, const Cursor& /*cursor*/) {
  rendered_.resize(marks_.back());
  marks_.pop_back();
  buffer_.append('<', '/', name.qualified, '>');
}

void Canonicaliser::text(std::string_view text, const Cursor& /*cursor*/) {
  if (marks_.empty()) return;
  if (buffer_.size() < kCanonicalBufferSize && is_short_and_plain(text)) return buffer_.append(text);
  while (true) {
    const std::size_t plain = length_before(text, kEscapedInText);
    put_run(text.substr(0, plain));
    if (plain == text.size()) return;
    ++escapes_in_text_;
    buffer_.append(escape_in_text(text[plain]));
    text.remove_prefix(plain + 1);
  }
}

/// Outside the root, a line feed stands on the side of a comment or processing instruction that faces the root.
void Canonicaliser::put_aside(const std::string& markup) {
  if (marks_.empty() && seen_element_) buffer_.append('\n');
  put_run(markup);
  if (!seen_element_) buffer_.append('\n');
}

void Canonicaliser::comment(std::string_view text, const Cursor& /*cursor*/) {
  if (form_.comments) put_aside(std::string("<!--").append(text).append("-->"));
}

void Canonicaliser::instruction(std::string_view target, std::string_view data, const Cursor& /*cursor*/) {
  put_aside(std::string("<?").append(target).append(data.empty() ? "" : " ").append(data).append("?>"));
}

}  // namespace xhe::detail::xml
