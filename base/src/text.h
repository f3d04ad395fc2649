#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace xhe::detail {

/// XML's four whitespace characters.
constexpr bool is_space(char c) { return c == ' ' || c == '\n' || c == '\t' || c == '\r'; }
std::string_view trim(std::string_view text);
inline bool is_blank(std::string_view text) { return trim(text).empty(); }
/// Whether an `xsd:boolean` is true.
inline bool is_true(std::string_view text) { return trim(text) == "true" || trim(text) == "1"; }
/// ASCII letters only.
std::string to_lower(std::string_view text);
std::string to_hex(std::string_view bytes);

/// Takes one character off the front of `text`, which must not be empty. For a byte that starts no valid UTF-8
/// sequence, takes that byte and returns `kInvalidCharacter`.
char32_t take_character(std::string_view& text);
inline constexpr char32_t kInvalidCharacter = 0xFFFFFFFF;

/// `text` with control characters, direction overrides and invalid bytes spelt out, so that a terminal only shows it.
std::string printable(std::string_view text);
/// A value for a message: printable, in double quotes, and cut short if it is long.
std::string quote(std::string_view value);
/// "1 payload", "2 payloads".
std::string counted(std::uint64_t count, std::string_view noun);
/// "512 bytes", "32 MiB", "1.5 GiB".
std::string byte_count(std::uint64_t bytes);
/// `text` as a JSON string, quotes included. Invalid bytes become U+FFFD.
std::string json_string(std::string_view text);

}  // namespace xhe::detail
