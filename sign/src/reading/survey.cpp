#include "sign/src/reading/survey.h"

#include <algorithm>

#include "base/src/text.h"
#include "base/src/uri.h"

namespace xhe::sign {
namespace {

constexpr std::size_t kMostIds = 16'384;
constexpr std::size_t kLongestId = 256;
constexpr std::size_t kMostTypeBindings = 1024;
constexpr std::size_t kLongestTypePrefix = 4096;

bool is_odd_in_namespace(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte <= ' ' || byte >= 0x7F || std::string_view("&<>\"\\^`{|}").find(c) != std::string_view::npos;
}

}  // namespace

void Survey::note_id(std::string_view value) {
  if (too_many_ids) return;
  too_many_ids = ids.size() == kMostIds || value.size() > kLongestId;
  if (!too_many_ids) ++ids[std::string(value)];
}

void Survey::note_type(std::string_view value, const xml::Cursor& cursor) {
  const std::size_t colon = value.find(':');
  const std::string_view prefix = colon == std::string_view::npos ? "" : value.substr(0, colon);
  too_many_types = too_many_types || type_bindings.size() == kMostTypeBindings || prefix.size() > kLongestTypePrefix;
  if (too_many_types) return;
  const xml::Binding* const binding = cursor.lookup(prefix);
  const auto [place, added] = type_bindings.try_emplace({std::string(prefix), binding == nullptr ? "" : binding->uri});
  if (added) place->second = cursor.position();
}

void Survey::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  tracker_.enter(tag.name, cursor);
  if (!tracker_.in_signature() && is_signature(tag.name)) {
    if (!other_signature) other_signature = cursor.position();
    if (!host_signature && !tracker_.in_envelope()) host_signature = cursor.position();
  }
  for (const xml::Binding& binding : tag.declarations) {
    if (!relative_namespace && detail::is_relative_namespace(binding.uri)) {
      relative_namespace = {binding.uri, cursor.position(), cursor.begin()};
    }
    if (!odd_namespace && std::ranges::any_of(binding.uri, is_odd_in_namespace)) {
      odd_namespace = {binding.uri, cursor.position(), cursor.begin()};
    }
  }
  for (const auto& [name, value] : tag.attributes) {
    if (is_id(name)) note_id(detail::trim(value));
    if (name.is(detail::kXsiNamespace, "type") && !tracker_.in_signature()) note_type(detail::trim(value), cursor);
    if (!attribute_tab && !tracker_.in_signature() && value.find('\t') != std::string_view::npos)
      attribute_tab = cursor.begin();
  }
}

void Survey::text(std::string_view text, const xml::Cursor& cursor) {
  if (!carriage_return && !tracker_.in_signature() && text.find('\r') != std::string_view::npos)
    carriage_return = cursor.begin();
}

}  // namespace xhe::sign
