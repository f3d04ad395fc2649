#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/src/text.h"
#include "crypto/src/keys/internals.h"

// Compares a distinguished name in text (RFC 2253, with the leniency of RFC 1779) to one in a certificate.
// OpenSSL prints that form and does not read it.

namespace xhe::crypto {
namespace {

struct NamePart {
  int type = NID_undef;
  /// For a type that OpenSSL does not know.
  std::string oid;
  std::string value;
  bool operator==(const NamePart&) const = default;
};
using RelativeName = std::vector<NamePart>;

/// Lower case, with single spaces between words (RFC 5280, 7.1).
std::string folded(std::string_view value) {
  std::string result;
  for (const char c : detail::to_lower(detail::trim(value))) {
    if (!detail::is_space(c)) {
      result += c;
    } else if (!result.ends_with(' ')) {
      result += ' ';
    }
  }
  return result;
}

std::string folded(const ASN1_STRING* value) {
  unsigned char* text = nullptr;
  const int size = ASN1_STRING_to_UTF8(&text, value);
  const Openssl<char> owner(reinterpret_cast<char*>(text));
  return size < 0 ? std::string(as_text(value)) : folded(as_text(text, static_cast<std::size_t>(size)));
}

NamePart part_of_type(std::string_view spelling) {
  // What Java and .NET print, and the usual names, whose case OpenSSL would insist on.
  static constexpr std::pair<std::string_view, int> kTypes[] = {{"cn", NID_commonName},
                                                                {"c", NID_countryName},
                                                                {"o", NID_organizationName},
                                                                {"ou", NID_organizationalUnitName},
                                                                {"l", NID_localityName},
                                                                {"st", NID_stateOrProvinceName},
                                                                {"s", NID_stateOrProvinceName},
                                                                {"e", NID_pkcs9_emailAddress},
                                                                {"email", NID_pkcs9_emailAddress},
                                                                {"emailaddress", NID_pkcs9_emailAddress},
                                                                {"serialnumber", NID_serialNumber},
                                                                {"street", NID_streetAddress},
                                                                {"postalcode", NID_postalCode},
                                                                {"dc", NID_domainComponent},
                                                                {"uid", NID_userId},
                                                                {"t", NID_title},
                                                                {"title", NID_title},
                                                                {"g", NID_givenName},
                                                                {"gn", NID_givenName},
                                                                {"givenname", NID_givenName},
                                                                {"sn", NID_surname},
                                                                {"surname", NID_surname},
                                                                {"dnq", NID_dnQualifier},
                                                                {"organizationidentifier", NID_organizationIdentifier}};
  std::string type = detail::to_lower(spelling);
  for (const auto& [name, nid] : kTypes) {
    if (type == name) return {.type = nid};
  }
  type = spelling.substr(type.starts_with("oid.") ? 4 : 0);
  const int nid = OBJ_txt2nid(type.c_str());
  return {.type = nid, .oid = nid == NID_undef ? type : ""};
}

std::optional<char> take_hex_pair(std::string_view& text) {
  unsigned value = 0;
  if (text.size() < 2 || std::from_chars(text.data(), text.data() + 2, value, 16).ptr != text.data() + 2) return {};
  text.remove_prefix(2);
  return static_cast<char>(value);
}

/// `#` and the value's DER in hexadecimal.
std::optional<std::string> take_encoded_value(std::string_view& text) {
  text.remove_prefix(1);
  std::string der;
  while (const auto byte = take_hex_pair(text)) der += *byte;
  text = detail::trim(text);
  const auto value = from_der(d2i_ASN1_PRINTABLE, der);
  return value ? std::optional(folded(value.get())) : std::nullopt;
}

/// Reads up to the next separator that is neither escaped nor in quotes.
std::optional<std::string> take_name_value(std::string_view& text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  if (text.starts_with('#')) return take_encoded_value(text);
  std::string value;
  bool quoted = false;
  while (!text.empty() && (quoted || std::string_view(",;+").find(text.front()) == text.npos)) {
    const char c = text.front();
    text.remove_prefix(1);
    if (c == '"') {
      quoted = !quoted;
    } else if (c != '\\') {
      value += c;
    } else if (const auto byte = take_hex_pair(text)) {
      value += *byte;
    } else if (!text.empty()) {
      value += text.front();
      text.remove_prefix(1);
    }
  }
  return quoted ? std::nullopt : std::optional(folded(value));
}

/// Empty if the text is no name.
std::vector<RelativeName> parts_of(std::string_view text) {
  constexpr std::size_t kLongestType = 100;
  std::vector<RelativeName> parts(1);
  for (;;) {
    const std::size_t equals = text.find('=');
    if (equals > kLongestType) return {};
    NamePart part = part_of_type(detail::trim(text.substr(0, equals)));
    text.remove_prefix(equals + 1);
    auto value = take_name_value(text);
    if (!value) return {};
    part.value = std::move(*value);
    parts.back().push_back(std::move(part));
    if (text.empty()) return parts;
    if (text.front() != '+') parts.emplace_back();
    text.remove_prefix(1);
  }
}

std::vector<RelativeName> parts_of(const X509_NAME* name) {
  std::vector<RelativeName> parts;
  for (int i = 0, set = -1; i < X509_NAME_entry_count(name); ++i) {
    const X509_NAME_ENTRY* entry = X509_NAME_get_entry(name, i);
    if (std::exchange(set, X509_NAME_ENTRY_set(entry)) != X509_NAME_ENTRY_set(entry)) parts.emplace_back();
    const ASN1_OBJECT* type = X509_NAME_ENTRY_get_object(entry);
    std::array<char, 128> oid{};
    if (OBJ_obj2nid(type) == NID_undef) OBJ_obj2txt(oid.data(), oid.size(), type, 1);
    parts.back().push_back({OBJ_obj2nid(type), oid.data(), folded(X509_NAME_ENTRY_get_data(entry))});
  }
  return parts;
}

}  // namespace

bool is_name(std::string_view text) {
  const auto parts = parts_of(detail::trim(text));
  drain_openssl_errors();
  const auto has_type = [](const NamePart& part) {
    return part.type != NID_undef || (!part.oid.empty() && part.oid.find_first_not_of("0123456789.") == part.oid.npos);
  };
  return !parts.empty() &&
         std::ranges::all_of(parts, [&](const RelativeName& name) { return std::ranges::all_of(name, has_type); });
}

bool is_same_name(std::string_view text, const X509_NAME* name) {
  const auto written = parts_of(detail::trim(text));
  const auto actual = parts_of(name);
  drain_openssl_errors();
  const auto same = [](const RelativeName& a, const RelativeName& b) {
    return std::is_permutation(a.begin(), a.end(), b.begin(), b.end());
  };
  return !written.empty() && (std::equal(written.begin(), written.end(), actual.rbegin(), actual.rend(), same) ||
                              std::equal(written.begin(), written.end(), actual.begin(), actual.end(), same));
}

}  // namespace xhe::crypto
