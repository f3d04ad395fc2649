#pragma once

#include <array>
#include <string_view>

#include "base/src/namespaces.h"

// The URIs and names that the specifications fix.

namespace xhe::cva::lists {

using detail::kXmlNamespace;
using detail::kXsdNamespace;
using detail::kXsiNamespace;
inline constexpr std::string_view kXsdDatatypes = "http://www.w3.org/2001/XMLSchema-datatypes";
inline constexpr std::string_view kGenericode = "http://docs.oasis-open.org/codelist/ns/genericode/1.0/";

/// NIEM rule 6-5.
constexpr bool is_xsd_library(std::string_view uri) { return uri == kXsdDatatypes || uri == kXsdNamespace; }

/// The well-known columns (NIEM 7). Version 4.0 adds `uri`.
inline constexpr std::array<std::string_view, 3> kNiemPlainColumns = {"code", "definition", "subclass-of"};
inline constexpr std::array<std::string_view, 4> kNiemRangeColumns = {"minimum-inclusive", "minimum-exclusive",
                                                                      "maximum-inclusive", "maximum-exclusive"};

}  // namespace xhe::cva::lists
