#include "net/src/smp/identifier.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "base/src/uri.h"

namespace xhe::net::smp {
namespace {

constexpr std::size_t kLongestShownName = 1000;
constexpr std::string_view kServicesStep = "/services/";

/// One segment of a path: all but the unreserved characters of RFC 3986 (2.3) are escaped.
std::string path_segment(std::string_view text) {
  return detail::percent_encoded(text.substr(0, kLongestShownName), [](char c) {
    const bool letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    const bool unreserved = letter || (c >= '0' && c <= '9') || c == '-' || c == '.' || c == '_' || c == '~';
    return !unreserved;
  });
}

}  // namespace

std::string quoted_in_full(std::string_view text) {
  return fmt::format("\"{}{}\"", detail::printable(text.substr(0, kLongestShownName)),
                     text.size() > kLongestShownName ? "..." : "");
}

Name Name::of(const Identifier& identifier) {
  return {std::string(detail::trim(identifier.scheme_id.value_or(""))), std::string(detail::trim(identifier.value))};
}

Name Name::parse(std::string_view text) {
  const std::size_t colons = text.find("::");
  if (colons == std::string_view::npos) return {"", std::string(text)};
  return {std::string(text.substr(0, colons)), std::string(text.substr(colons + 2))};
}

std::string Name::text() const { return scheme.empty() ? value : fmt::format("{}::{}", scheme, value); }

std::string Name::quoted() const { return quoted_in_full(text()); }

bool Name::is(const Name& other) const {
  return detail::to_lower(scheme) == detail::to_lower(other.scheme) &&
         detail::to_lower(value) == detail::to_lower(other.value);
}

std::optional<Subject> Subject::from_address(std::string_view address) {
  const std::size_t services = address.rfind(kServicesStep);
  if (services == std::string_view::npos) return std::nullopt;
  const std::string_view before = address.substr(0, services);
  Subject subject{Name::parse(detail::percent_decoded(before.substr(before.rfind('/') + 1))),
                  Name::parse(detail::percent_decoded(address.substr(services + kServicesStep.size())))};
  if (subject.participant.scheme.empty() || subject.document_type.scheme.empty()) return std::nullopt;
  return subject;
}

std::string Subject::path() const {
  return fmt::format("/{}{}{}", path_segment(participant.text()), kServicesStep, path_segment(document_type.text()));
}

std::string Subject::text() const {
  return fmt::format("{} for the document type {}", participant.quoted(), document_type.quoted());
}

}  // namespace xhe::net::smp
