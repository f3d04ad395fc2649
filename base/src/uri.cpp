#include "base/src/uri.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <system_error>

#include "base/src/namespaces.h"
#include "base/src/text.h"

namespace xhe::detail {
namespace {

std::string_view without_query(std::string_view uri) { return uri.substr(0, uri.find_first_of("?#")); }

}  // namespace

std::string percent_encoded(std::string_view text, bool (*needs_escape)(char)) {
  std::string encoded;
  for (const char c : text) {
    encoded += needs_escape(c) ? fmt::format("%{:02X}", static_cast<unsigned char>(c)) : std::string(1, c);
  }
  return encoded;
}

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned byte = 0;
    const char* digits = text.data() + i + 1;
    if (text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2 &&
        byte != 0) {
      decoded += static_cast<char>(byte);
      i += 2;
    } else {
      decoded += text[i];
    }
  }
  return decoded;
}

bool is_absolute_uri(std::string_view uri) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  const auto in_scheme = [&](char c) {
    return is_letter(c) || (c >= '0' && c <= '9') || c == '+' || c == '-' || c == '.';
  };
  const auto* const scheme_end = std::ranges::find_if_not(uri, in_scheme);
  return scheme_end != uri.end() && *scheme_end == ':' && is_letter(uri.front());
}

std::string file_uri(const std::filesystem::path& path) {
  std::error_code ignored;
  const auto needs_escape = [](char c) { return c == '%' || c == '#' || c == '?'; };
  return "file://" + percent_encoded((std::filesystem::current_path(ignored) / path).string(), needs_escape);
}

std::string resolve_uri(std::string_view base, std::string_view reference) {
  if (is_absolute_uri(reference)) return std::string(reference);
  base = without_query(base);
  if (reference.empty() || reference.starts_with('#')) return std::string(base).append(reference);

  const std::size_t scheme_end = base.find(':') + 1;
  if (reference.starts_with("//")) return std::string(base.substr(0, scheme_end)).append(reference);
  const bool has_authority = base.substr(scheme_end).starts_with("//");
  const std::size_t path_begin = has_authority ? std::min(base.find('/', scheme_end + 2), base.size()) : scheme_end;
  std::string result(base.substr(0, path_begin));
  if (!reference.starts_with('/')) {
    const std::string_view path = base.substr(path_begin);
    result += path.empty() ? "/" : path.substr(0, path.rfind('/') + 1);
  }
  return result.append(reference);
}

std::optional<std::string> decode_file_uri(std::string_view uri) {
  if (to_lower(uri.substr(0, 5)) != "file:") return std::nullopt;
  uri = without_query(uri.substr(5));
  if (uri.starts_with("//")) {
    const std::string_view host = uri.substr(2, uri.find('/', 2) - 2);
    if (!host.empty() && to_lower(host) != "localhost") return std::nullopt;
    uri.remove_prefix(2 + host.size());
  }
  return percent_decoded(uri);
}

std::optional<std::filesystem::path> local_path(std::string_view uri) {
  const std::optional<std::string> decoded = decode_file_uri(uri);
  if (!decoded) return std::nullopt;
  const std::string& path = *decoded;
  std::error_code ignored;
  const std::string here = (std::filesystem::current_path(ignored) / "").string();
  return path.size() > here.size() && path.starts_with(here) && path[here.size()] != '/' ? path.substr(here.size())
                                                                                         : path;
}

std::filesystem::path file_identity(const std::filesystem::path& path) {
  std::error_code error;
  std::filesystem::path canonical = std::filesystem::canonical(path, error);
  if (error) return path;
  return canonical;
}

bool is_plain_file(const std::filesystem::path& path) {
  std::error_code ignored;
  return std::filesystem::is_regular_file(path, ignored);
}

std::string base_uri_of(const xml::Node& node, std::string_view document_base) {
  std::string base = node.parent != nullptr ? base_uri_of(*node.parent, document_base) : std::string(document_base);
  const auto own = node.attribute("base", kXmlNamespace);
  return own ? resolve_uri(base, trim(*own)) : base;
}

}  // namespace xhe::detail
