#include "tests/support/rules_support.h"

#include <fmt/format.h>

#include "base/src/xml/escape.h"
#include "xhe/error.h"

namespace xhe::test {

std::string cva_xml(std::string_view body, std::string_view attributes) {
  return fmt::format(
      "<cva:ContextValueAssociation xmlns:cva='http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/' "
      "xmlns:p='urn:p' xmlns:sch='http://purl.oclc.org/dsdl/schematron' xmlns:r='urn:xhe:cva:1' "
      "xmlns:x='{0}ExchangeHeaderEnvelope' xmlns:xha='{0}AggregateComponents' xmlns:xhb='{0}BasicComponents' {1}>\n"
      "{2}</cva:ContextValueAssociation>",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/", attributes, body);
}

std::string list_xml(const Strings& codes, std::string_view name, std::string_view version) {
  std::string rows;
  for (const std::string& code : codes) {
    rows += fmt::format(
        "<Row><Value ColumnRef='code'><SimpleValue>{0}</SimpleValue></Value>"
        "<Value ColumnRef='name'><SimpleValue>name of {0}</SimpleValue></Value></Row>",
        code);
  }
  return fmt::format(
      "<gc:CodeList xmlns:gc='http://docs.oasis-open.org/codelist/ns/genericode/1.0/'><Identification>"
      "<ShortName>{0}</ShortName><Version>{1}</Version><CanonicalUri>urn:{0}</CanonicalUri>"
      "<CanonicalVersionUri>urn:{0}:{1}</CanonicalVersionUri><Agency><Identifier>6</Identifier></Agency>"
      "</Identification><ColumnSet>"
      "<Column Id='name' Use='required'><ShortName>Name</ShortName><Data Type='string'/></Column>"
      "<Column Id='code' Use='required'><ShortName>Code</ShortName><Data Type='token'/></Column>"
      "<Key Id='k'><ShortName>K</ShortName><ColumnRef Ref='code'/></Key></ColumnSet>"
      "<SimpleCodeList>{2}</SimpleCodeList></gc:CodeList>",
      name, version, rows);
}

std::string tested(std::string_view address, std::string_view test, std::string_view message) {
  std::string body = "<ValueTests><ValueTest xml:id='t'";
  detail::xml::append_attribute(body, "test", test);
  body += "/></ValueTests>\n<Contexts><Context values='t'";
  detail::xml::append_attribute(body, "address", address);
  return body.append(">").append(message).append("</Context></Contexts>");
}

std::string listed(std::string_view address, std::string_view more) {
  return fmt::format(
      "<ValueLists><ValueList xml:id='l' uri='l.gc'/></ValueLists>\n"
      "<Contexts><Context values='l' address=\"{}\" {}/></Contexts>",
      address, more);
}

RuleFolder::RuleFolder() { write("l.gc", list_xml({"A", "B", "EUR", "USD"})); }

cva::ValueRules RuleFolder::load(std::string_view body, const cva::RuleOptions& options) const {
  return cva::ValueRules::load(Source::file(write("rules.cva", cva_xml(body))), options);
}

Report RuleFolder::check(std::string_view body, std::string_view document, const Limits& limits) const {
  return check_values(load(body), document, limits);
}

Report RuleFolder::check_envelope(std::string_view body, std::string_view envelope, const Limits& limits) const {
  const cva::ValueRules rules = load(body);
  return validate(Source::bytes(std::string(envelope)), {.values = {&rules}, .limits = limits});
}

Finding RuleFolder::refusal(std::string_view file, const cva::RuleOptions& options) const {
  try {
    cva::ValueRules::load(Source::file(write("rules.cva", file)), options);
  } catch (const Error& error) {
    return error.finding() != nullptr ? *error.finding() : Finding{.message = error.what()};
  }
  return {};
}

Report check_values(const cva::ValueRules& rules, std::string_view document, const Limits& limits) {
  return check_document(Source::bytes(std::string(document)), {.values = {&rules}, .limits = limits});
}

Strings finding_paths(const Report& report) {
  Strings paths;
  for (const Finding& finding : report.findings()) paths.push_back(finding.path);
  return paths;
}

}  // namespace xhe::test
