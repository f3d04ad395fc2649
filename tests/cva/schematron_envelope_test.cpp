#include <algorithm>

#include "tests/support/schematron_support.h"

namespace xhe::test {
namespace {

Report validated_by(const std::string& body, const std::string& envelope) {
  const cva::Schematron schematron = cva::Schematron::load(Source::bytes(sch_xml(body)));
  const Report report = validate(Source::bytes(envelope, "e.xml"), {.values = {&schematron}});
  Report found;
  for (const Finding& finding : report.findings()) {
    if (finding.severity == Severity::error) found.add(finding);
  }
  found.finish();
  return found;
}

std::string reporting(std::string_view context, const std::string& value) {
  return sch_rule(context, "<report test='1'><value-of select='" + value + "'/></report>");
}

/// `<a>\n<b/></a>`, as base64.
std::string encoded_xml_payload() {
  return payload_xml("PGE+CjxiLz48L2E+", "<xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>");
}

TEST(SchematronInEnvelopes, RulesThatNameNothingOfXheSeeEachPayloadAsADocument) {
  const std::string envelope = envelope_xml(payload_xml("<a xmlns='urn:a'><b/></a>") + payload_xml("text") +
                                            payload_xml("\n<a xmlns='urn:a'><b/><b/></a>"));
  const Report report = validated_by(
      "<let name='n' value='count(//*)'/>" + reporting("/*:a/*:b[1]", "$n") + reporting("/", "name(*)"), envelope);
  EXPECT_EQ(sch_messages(report), (Strings{"a", "2", "a", "3"}));
  EXPECT_EQ(report.findings().at(3).path, "/XHE/Payloads/Payload[3]/PayloadContent/a/b[1]");
  const std::string before = envelope.substr(0, envelope.find("<a xmlns='urn:a'><b/><b/>"));
  EXPECT_EQ(report.findings().at(3).position,
            (Position{static_cast<std::uint64_t>(1 + std::ranges::count(before, '\n')), 18}));
}

TEST(SchematronInEnvelopes, RulesThatNameXheSeeTheWholeEnvelopeAndNoDecodedPayload) {
  const std::string body = reporting("/*", "local-name()") + reporting("x:XHE", "count(//xha:PayloadContent/*)");
  EXPECT_EQ(sch_messages(validated_by(body, envelope_xml(payload_xml("<a xmlns='urn:a'/>") + encoded_xml_payload()))),
            (Strings{"XHE", "1"}));
  EXPECT_EQ(sch_messages(sch_check(sch_xml(body), "<a/>")), Strings{"a"});
  EXPECT_EQ(sch_messages(validated_by(reporting("*[local-name() = 'XHE']", "1"),
                                      envelope_xml(payload_xml("<a xmlns='urn:a'/>")))),
            Strings{"1"});
}

TEST(SchematronInEnvelopes, OneSchemaMayHavePatternsForBoth) {
  const Report report =
      validated_by(reporting("/x:XHE", "1") + reporting("/p:a", "2"), envelope_xml(payload_xml("<a xmlns='urn:p'/>")));
  EXPECT_EQ(sch_messages(report), (Strings{"1", "2"}));
}

TEST(SchematronInEnvelopes, ACodeThatReadsXheDoesNotKeepARuleFromPayloads) {
  EXPECT_EQ(sch_messages(validated_by(reporting("b[. != 'XHE']", "1"), envelope_xml(encoded_xml_payload()))),
            Strings{"1"});
}

TEST(SchematronInEnvelopes, ADecodedPayloadHasItsOwnLines) {
  const Report report = validated_by(reporting("b", "1"), envelope_xml(encoded_xml_payload()));
  ASSERT_EQ(report.findings().size(), 1U) << messages(report);
  EXPECT_EQ(report.findings()[0].file, "e.xml#payload-1");
  EXPECT_EQ(report.findings()[0].position, (Position{2, 1}));
}

TEST(SchematronInEnvelopes, AnExtensionIsCheckedOnlyIfTheSchemaNamesItsNamespace) {
  const auto extended = [](const std::string& content) {
    const std::string extension = "<ext:XHEExtensions><ext:XHEExtension><ext:ExtensionContent>" + content +
                                  "</ext:ExtensionContent></ext:XHEExtension></ext:XHEExtensions><xhb:XHEVersionID>";
    return replaced(envelope_xml(payload_xml("text")), "<xhb:XHEVersionID>", extension);
  };
  EXPECT_EQ(sch_messages(validated_by(reporting("/*", "name()"), extended("<e xmlns='urn:p'/>"))), Strings{"e"});
  EXPECT_EQ(sch_messages(validated_by(reporting("/*", "name()"), extended("<e xmlns='urn:other'/>"))), Strings{});
}

TEST(SchematronInEnvelopes, AHostIsCheckedWithoutItsHeader) {
  const std::string first = replaced(payload_xml(""), "<xha:PayloadContent></xha:PayloadContent>", "");
  const std::string envelope = envelope_xml(first + payload_xml("<a xmlns='urn:p'/>"));
  const std::string host = "<host xmlns='urn:p'>" + envelope.substr(envelope.find("<x:XHE")) + "</host>";
  EXPECT_EQ(sch_messages(validated_by(reporting("*", "name()"), host)), (Strings{"host", "a"}));
}

}  // namespace
}  // namespace xhe::test
