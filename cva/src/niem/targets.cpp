#include "cva/src/niem/targets.h"

#include <fmt/format.h>

#include "base/src/words.h"
#include "cva/src/niem/editions.h"

namespace xhe::cva::lists {

std::optional<std::string_view> conformance_targets(std::span<const detail::xml::Attribute> attributes) {
  for (const auto& [name, value] : attributes) {
    if (name.is("http://release.niem.gov/niem/conformanceTargets/3.0/", "conformanceTargets") ||
        name.is("https://docs.oasis-open.org/niemopen/ns/specification/conformanceTargets/6.0/",
                "conformanceTargets")) {
      return value;
    }
  }
  return std::nullopt;
}

std::optional<std::string_view> claims(std::string_view targets, std::string_view target) {
  for (const std::string_view identifier : detail::words_of(targets)) {
    if (is_niem_identifier(identifier, "#", target)) return identifier;
  }
  return std::nullopt;
}

std::optional<Finding> false_claim(std::string_view targets, std::string_view own, std::string_view what) {
  for (const std::string_view target : {kSchemaTarget, kGenericodeTarget}) {
    const std::optional<std::string_view> claim = claims(targets, target);
    if (target == own || !claim) continue;
    return Finding{target == kSchemaTarget ? "NIEM-3-2" : "NIEM-6-3",
                   fmt::format("this {} claims the conformance target {}, which is for another kind of document; "
                               "remove the claim",
                               what, *claim)};
  }
  return std::nullopt;
}

}  // namespace xhe::cva::lists
