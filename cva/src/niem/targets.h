#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>

#include "base/src/words.h"
#include "base/src/xml/parser.h"

// Conformance targets (NIEM 3). What counts for a document is the first such attribute in it.

namespace xhe::cva::lists {

inline constexpr std::string_view kSchemaTarget =
    "http://reference.niem.gov/niem/specification/code-lists/1.0/#SchemaDocument";
inline constexpr std::string_view kGenericodeTarget =
    "http://reference.niem.gov/niem/specification/code-lists/1.0/#GenericodeCodeListDocument";

inline std::optional<std::string_view> conformance_targets(std::span<const detail::xml::Attribute> attributes) {
  for (const auto& [name, value] : attributes) {
    if (name.is("http://release.niem.gov/niem/conformanceTargets/3.0/", "conformanceTargets")) return value;
  }
  return std::nullopt;
}

inline bool claims(std::string_view targets, std::string_view target) {
  return std::ranges::count(detail::words_of(targets), target) > 0;
}

/// The finding for a document, described as `what`, that claims a target other than `own` (rules 3-2 and 6-3).
std::optional<Finding> false_claim(std::string_view targets, std::string_view own, std::string_view what);

}  // namespace xhe::cva::lists
