#include "cva/src/niem/editions.h"

#include <fmt/format.h>

#include <algorithm>
#include <string>

#include "base/src/text.h"

namespace xhe::cva::lists {
namespace {

const NiemEdition* edition_with(std::string_view NiemEdition::*member, std::string_view ns) {
  const auto* found = std::ranges::find(kNiemEditions, ns, member);
  return found == kNiemEditions.end() ? nullptr : found;
}

}  // namespace

const NiemEdition* edition_of_instance(std::string_view ns) {
  return edition_with(&NiemEdition::instance_namespace, ns);
}
const NiemEdition* edition_of_appinfo(std::string_view ns) { return edition_with(&NiemEdition::appinfo_namespace, ns); }

bool is_niem_identifier(std::string_view uri, std::string_view kind, std::string_view name) {
  return std::ranges::any_of(kNiemEditions, [&](const NiemEdition& edition) {
    return uri.starts_with(edition.base) && uri.substr(edition.base.size()) == std::string(kind).append(name);
  });
}

std::optional<Finding> unknown_niem_namespace(std::string_view ns) {
  const std::string_view start = ns.substr(0, kNamespaceLookedAt);
  const auto has = [&](std::string_view part) { return start.find(part) != std::string_view::npos; };
  const bool looks_like_one = has("code-lists") && (has("niem") || has("specification/code-lists"));
  if (!looks_like_one || edition_of_instance(ns) != nullptr || edition_of_appinfo(ns) != nullptr) return std::nullopt;
  return Finding{
      .rule = "NIEM-VERSION",
      .message = fmt::format("bindings in the namespace {} are not checked, since it is not one of NIEM's code "
                             "lists 1.0, 4.0, 5.0 or 6.0; correct it if it is misspelt",
                             detail::quote(ns)),
      .severity = Severity::warning};
}

}  // namespace xhe::cva::lists
