#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "base/src/xml/parser.h"

// Conformance targets (NIEM 3). What counts for a document is the first such attribute in it.

namespace xhe::cva::lists {

/// Each follows the base of an edition and a `#`.
inline constexpr std::string_view kSchemaTarget = "SchemaDocument";
inline constexpr std::string_view kGenericodeTarget = "GenericodeCodeListDocument";

std::optional<std::string_view> conformance_targets(std::span<const detail::xml::Attribute> attributes);

/// The identifier by which `targets` claims `target`, in whichever edition.
std::optional<std::string_view> claims(std::string_view targets, std::string_view target);

/// The finding for a document, described as `what`, that claims a target other than `own` (rules 3-2 and 6-3).
std::optional<Finding> false_claim(std::string_view targets, std::string_view own, std::string_view what);

}  // namespace xhe::cva::lists
