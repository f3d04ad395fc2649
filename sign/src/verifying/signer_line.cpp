#include "sign/src/verifying/signer_line.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"
#include "xhe/error.h"

namespace xhe::sign {
namespace {

bool is_in_quotes(std::string_view value) { return value.size() > 1 && value.starts_with('"') && value.ends_with('"'); }

std::string_view without_quotes(std::string_view value) {
  return is_in_quotes(value) ? value.substr(1, value.size() - 2) : value;
}

/// `openssl x509` prints a label before a subject or a fingerprint, which gets pasted with it.
std::string_view without_label(std::string_view value, std::string_view label) {
  return detail::to_lower(value).starts_with(label) ? value.substr(label.size()) : value;
}

/// Where each `#` stands that follows whitespace and is outside double quotes.
std::vector<std::size_t> comment_marks(std::string_view text) {
  std::vector<std::size_t> marks;
  bool quoted = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\') {
      ++i;
    } else if (text[i] == '"') {
      quoted = !quoted && text.find('"', i + 1) != std::string_view::npos;
    } else if (text[i] == '#' && !quoted && i != 0 && detail::is_space(text[i - 1])) {
      marks.push_back(i);
    }
  }
  return marks;
}

/// Whether the text begins as `CN=` does, with a type that a name can have.
bool starts_name_part(std::string_view text) {
  const std::size_t end = text.find_first_of("=,+");
  return end != std::string_view::npos && text[end] == '=' && crypto::is_name(fmt::format("{}=x", text.substr(0, end)));
}

/// The first `,` or `+` that begins another part of a name; the size of the text if there is none.
std::size_t next_name_part(std::string_view text) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\\') {
      ++i;
    } else if ((text[i] == ',' || text[i] == '+') && starts_name_part(text.substr(i + 1))) {
      return i;
    }
  }
  return text.size();
}

/// A subject may itself hold a `#`, as `CN=Shop #1` does, and to cut it there would admit `CN=Shop`. So a comment must
/// be set off: by a tab or two spaces before it, or by a space on each side where no more of the name follows.
std::optional<std::size_t> comment_after_subject(std::string_view text) {
  for (const std::size_t mark : comment_marks(text)) {
    const std::string_view after = text.substr(mark + 1);
    const bool set_off = text[mark - 1] == '\t' || (mark > 1 && detail::is_space(text[mark - 2]));
    const bool stands_alone = after.empty() || detail::is_space(after.front());
    if (set_off || (stands_alone && next_name_part(after) == after.size())) return mark;
  }
  return std::nullopt;
}

/// One value as OpenSSL 3.2 prints it, escaped for RFC 2253. Nothing if it looks like a part with a mistyped type.
std::optional<std::string> escaped_value(std::string_view value) {
  const std::size_t separator = value.find_first_of(",;+");
  if (separator != std::string_view::npos && value.find('=', separator) != std::string_view::npos) return std::nullopt;
  const bool is_encoded = value.starts_with('#') && crypto::is_name(fmt::format("CN={}", value));
  if (is_encoded || is_in_quotes(value)) return std::string(value);
  std::string escaped;
  for (std::size_t i = 0; i < value.size(); ++i) {
    if (value[i] == '\\' && i + 1 < value.size()) {
      escaped += value[i++];
    } else if (std::string_view(",;+\"#").find(value[i]) != std::string_view::npos) {
      escaped += '\\';
    }
    escaped += value[i];
  }
  return escaped;
}

/// OpenSSL 3.2 and later neither quote nor escape, so in `O=Acme, Inc., CN=x` a comma ends a value only where a type
/// follows it. The parts are found here and compared one by one, so a certificate whose single value is that whole
/// text, and which prints alike, does not match.
std::optional<std::string> from_unquoted_form(std::string_view text) {
  std::string name;
  while (starts_name_part(text)) {
    const std::size_t value_begin = text.find('=') + 1;
    const std::size_t end = next_name_part(text);
    const std::string_view value = detail::trim(text.substr(value_begin, end - value_begin));
    const std::optional<std::string> escaped = escaped_value(value);
    const bool is_half_of_quoted = value.starts_with('"') && std::ranges::count(value, '"') % 2 != 0;
    if (!escaped || is_half_of_quoted) return std::nullopt;
    name.append(text.substr(0, value_begin)).append(*escaped);
    if (end == text.size()) return name;
    name += text[end];
    text.remove_prefix(end + 1);
  }
  return std::nullopt;
}

void add_readings(std::string_view value, std::vector<std::string>& subjects) {
  const std::string_view text = detail::trim(without_label(without_quotes(value), "subject="));
  if (crypto::is_name(text)) subjects.emplace_back(text);
  std::optional<std::string> unquoted = from_unquoted_form(text);
  if (unquoted && *unquoted != text && crypto::is_name(*unquoted)) subjects.push_back(std::move(*unquoted));
}

}  // namespace

std::string read_fingerprint(std::string_view rest) {
  const std::string_view value = without_quotes(detail::trim(rest.substr(0, rest.find('#'))));
  std::string digits = detail::to_lower(without_label(value, "sha256 fingerprint="));
  std::erase_if(digits, [](char c) { return c == ':' || c == ' '; });
  if (digits.size() != 64 || digits.find_first_not_of("0123456789abcdef") != std::string::npos) {
    throw Error(fmt::format("{} is not a SHA-256 fingerprint, which has 64 hexadecimal digits", detail::quote(value)));
  }
  return digits;
}

std::filesystem::path read_file_name(std::string_view rest, const std::filesystem::path& folder) {
  // A name may hold a `#`, so the longest reading that names a file is the one meant.
  std::vector<std::size_t> ends = comment_marks(rest);
  std::filesystem::path file = folder / without_quotes(rest);
  for (std::error_code absent; !ends.empty() && !std::filesystem::exists(file, absent); ends.pop_back()) {
    file = folder / without_quotes(detail::trim(rest.substr(0, ends.back())));
  }
  return file;
}

std::vector<std::string> read_subjects(std::string_view rest) {
  std::vector<std::string> subjects;
  // What looks like a comment may be the end of the name, so the whole line always counts too.
  add_readings(rest, subjects);
  if (const auto comment = comment_after_subject(rest)) add_readings(detail::trim(rest.substr(0, *comment)), subjects);
  if (subjects.empty() && rest.starts_with('"')) {
    // Nothing can follow a name in quotes but a comment, however that is set off.
    for (const std::size_t mark : comment_marks(rest)) add_readings(detail::trim(rest.substr(0, mark)), subjects);
  }
  // A name that could match no certificate would have every envelope of its party taken for a forgery.
  if (subjects.empty()) {
    throw Error(fmt::format("{} is not a subject, which reads like CN=Acme,O=Acme AB,C=SE; copy it from `xhe verify`",
                            detail::quote(without_quotes(rest))));
  }
  return subjects;
}

}  // namespace xhe::sign
