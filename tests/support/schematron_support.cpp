#include "tests/support/schematron_support.h"

#include <fmt/format.h>

#include "base/src/xml/escape.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

std::string sch_attribute(std::string_view name, std::string_view value) {
  std::string text;
  detail::xml::append_attribute(text, name, value);
  return text;
}

}  // namespace

std::string sch_xml(std::string_view body, std::string_view attributes) {
  return fmt::format(
      "<schema xmlns='http://purl.oclc.org/dsdl/schematron' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' {0}>"
      "<ns prefix='p' uri='urn:p'/><ns prefix='x' uri='{1}ExchangeHeaderEnvelope'/>"
      "<ns prefix='xha' uri='{1}AggregateComponents'/><ns prefix='xhb' uri='{1}BasicComponents'/>\n{2}</schema>",
      attributes, "http://docs.oasis-open.org/bdxr/ns/XHE/1/", body);
}

std::string sch_rule(std::string_view context, std::string_view content) {
  return fmt::format("<pattern><rule{}>{}</rule></pattern>", sch_attribute("context", context), content);
}

std::string sch_assert(std::string_view test, std::string_view attributes, std::string_view message) {
  return fmt::format("<assert{} {}>{}</assert>", sch_attribute("test", test), attributes, message);
}

Report sch_check(const cva::Schematron& schematron, std::string_view document, const Limits& limits) {
  return check_document(Source::bytes(std::string(document)), {.values = {&schematron}, .limits = limits});
}

Report sch_check(std::string_view schema, std::string_view document, const Limits& limits) {
  return sch_check(cva::Schematron::load(Source::bytes(std::string(schema))), document, limits);
}

Finding sch_refusal(std::string_view schema) {
  try {
    cva::Schematron::load(Source::bytes(std::string(schema)));
  } catch (const Error& error) {
    if (error.finding() == nullptr) throw;
    return *error.finding();
  }
  return {};
}

Strings sch_messages(const Report& report) {
  Strings all;
  all.reserve(report.findings().size());
  for (const Finding& finding : report.findings()) all.push_back(finding.message);
  return all;
}

std::string sch_value(std::string_view expression, std::string_view document, std::string_view binding) {
  const std::string body =
      sch_rule("/*", "<report test='true()'>=<value-of" + sch_attribute("select", expression) + "/>=</report>");
  try {
    const std::string message =
        sch_check(sch_xml(body, sch_attribute("queryBinding", binding)), document).findings().at(0).message;
    return message.starts_with("=[no value: ") ? "error" : message.substr(1, message.size() - 2);
  } catch (const Error& error) {
    return error.finding() != nullptr && error.finding()->rule == "SCH-UNSUPPORTED" ? "refused" : "broken";
  }
}

}  // namespace xhe::test
