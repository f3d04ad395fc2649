#pragma once

#include <string>
#include <string_view>

#include "tests/support/support.h"
#include "xhe/cva/schematron.h"
#include "xhe/validate.h"

// The vocabulary of the tests of Schematron.

namespace xhe::test {

/// A schema around `body`, which starts on line 2. It binds the prefixes p (urn:p), x, xha and xhb, and declares xsl.
std::string sch_xml(std::string_view body, std::string_view attributes = "queryBinding='xslt2'");
/// A pattern with one rule. `context` is escaped here.
std::string sch_rule(std::string_view context, std::string_view content);
/// An assertion. `test` is escaped here.
std::string sch_assert(std::string_view test, std::string_view attributes = {}, std::string_view message = {});

Report sch_check(const cva::Schematron& schematron, std::string_view document, const Limits& limits = {});
Report sch_check(std::string_view schema, std::string_view document, const Limits& limits = {});
/// The finding with which a schema is refused; an empty one if it loads.
Finding sch_refusal(std::string_view schema);
/// The message of each finding, in order.
Strings sch_messages(const Report& report);

/// What `value-of` gives at the root element, with whitespace collapsed. It is `error` for a dynamic error, `broken`
/// if the schema does not load, and `refused` if the expression needs what xhe lacks.
std::string sch_value(std::string_view expression, std::string_view document, std::string_view binding = "xslt2");

}  // namespace xhe::test
