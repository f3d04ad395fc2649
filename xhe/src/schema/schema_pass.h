#pragma once

#include <functional>
#include <string>
#include <vector>

#include "xhe/report.h"
#include "xhe/schemas.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

// The first validation pass. Each function adds `XSD` findings, and returns whether there were none.

namespace xhe::detail {

/// An element that XHE's own schemas declare, with its children, apart from payload and extension content.
bool check_against_built_in(const xml::Node& root, Edition edition, Report& report);

/// The envelope, and that each content is what XHE 5.6 allows. It does not look inside content.
bool check_envelope_schema(const Document& document, Report& report);

/// The element in a payload or extension, against the operator's schemas. `path` is that of the element around it.
bool check_content_schema(const Markup& content, const std::string& path, const Schemas& schemas, const Limits& limits,
                          Report& report);

/// A whole document, which is known to be well-formed.
bool check_document_schema(const XmlInput& input, const Schemas& schemas, Report& report);

/// Whether the schemas are meant for elements of this namespace.
bool covers(const Schemas& schemas, std::string_view ns);

}  // namespace xhe::detail
