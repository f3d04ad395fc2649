#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/src/xml/parser.h"
#include "xhe/io.h"

namespace xhe::detail::xml {

/// Appends text so that a parser gives back the same characters: a carriage return becomes `&#13;`.
void append_text(std::string& out, std::string_view text);
/// Appends ` name="value"` likewise.
void append_attribute(std::string& out, std::string_view name, std::string_view value);
/// Appends ` xmlns:prefix="uri"` for each.
void append_declarations(std::string& out, std::span<const Binding> bindings);

/// Names the first thing in `text` that XML 1.0 cannot hold, if there is one: "the control character U+0001".
std::optional<std::string> unwritable(std::string_view text);

/// Escapes a stream of text.
class TextEscaper final : public Writer {
 public:
  explicit TextEscaper(Writer& target) : target_(target) {}
  void write(std::string_view text) override;

 private:
  Writer& target_;
  std::string escaped_;
};

}  // namespace xhe::detail::xml
