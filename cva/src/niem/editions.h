#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "xhe/report.h"

// The editions of NIEM's code lists specification. Their bindings mean the same, under other URIs.

namespace xhe::cva::lists {

struct NiemEdition {
  /// What the identifiers of its conformance targets and well-known columns start with.
  std::string_view base;
  std::string_view instance_namespace;
  std::string_view appinfo_namespace;
  /// Whether a published text tells a schema with bindings to claim a conformance target (rule 3-1).
  bool wants_schema_target = false;
  /// The same for a genericode list (rule 6-2 of 1.0, which 4.0 dropped).
  bool wants_list_target = false;
  /// Whether a binding that does not constrain is only warned of if its list is not to be had. NIEM's own schemas for
  /// country codes have such bindings, to lists that its catalog lacks.
  bool spares_absent_list = true;
};

inline constexpr std::array<NiemEdition, 4> kNiemEditions{{
    {.base = "http://reference.niem.gov/niem/specification/code-lists/1.0/",
     .instance_namespace = "http://reference.niem.gov/niem/specification/code-lists/1.0/code-lists-instance/",
     .appinfo_namespace = "http://reference.niem.gov/niem/specification/code-lists/1.0/code-lists-schema-appinfo/",
     .wants_schema_target = true,
     .wants_list_target = true,
     .spares_absent_list = false},
    {.base = "http://reference.niem.gov/niem/specification/code-lists/4.0/",
     .instance_namespace = "http://reference.niem.gov/niem/specification/code-lists/4.0/code-lists-instance/",
     .appinfo_namespace = "http://reference.niem.gov/niem/specification/code-lists/4.0/code-lists-schema-appinfo/",
     .wants_schema_target = true},
    {.base = "http://reference.niem.gov/niem/specification/code-lists/5.0/",
     .instance_namespace = "http://reference.niem.gov/niem/specification/code-lists/5.0/code-lists-instance/",
     .appinfo_namespace = "http://reference.niem.gov/niem/specification/code-lists/5.0/code-lists-schema-appinfo/"},
    {.base = "https://docs.oasis-open.org/niemopen/ns/specification/code-lists/6.0/",
     .instance_namespace = "https://docs.oasis-open.org/niemopen/ns/specification/code-lists/6.0/instance/",
     .appinfo_namespace = "https://docs.oasis-open.org/niemopen/ns/specification/code-lists/6.0/appinfo/"},
}};
inline constexpr const NiemEdition& kNiem1 = kNiemEditions[0];
inline constexpr const NiemEdition& kNiem4 = kNiemEditions[1];

/// Null if the namespace is no edition's.
const NiemEdition* edition_of_instance(std::string_view ns);
const NiemEdition* edition_of_appinfo(std::string_view ns);
/// Whether `uri` is, in any edition, the `kind` (`#` or `column/`) with this name.
bool is_niem_identifier(std::string_view uri, std::string_view kind, std::string_view name);
/// Bytes of a namespace that `unknown_niem_namespace` goes by: it is asked often, and a namespace may be long.
inline constexpr std::size_t kNamespaceLookedAt = 200;
/// The warning, with no place yet, if a namespace looks like one of the specification's and is no edition's.
std::optional<Finding> unknown_niem_namespace(std::string_view ns);

}  // namespace xhe::cva::lists
