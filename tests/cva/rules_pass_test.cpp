#include <fmt/format.h>

#include "base/src/rejected.h"
#include "cva/src/xpath/evaluator.h"
#include "tests/support/rules_support.h"

namespace xhe::test {
namespace {

std::string times(std::string_view text, std::size_t count) {
  std::string result;
  for (std::size_t i = 0; i < count; ++i) result += text;
  return result;
}

/// The same rules as `listed`, but with a context that makes the pass hold the whole document.
std::string listed_whole(std::string_view address) { return listed(std::string(address) + " | p:none[last()]"); }

constexpr Limits kLittleMemory{.in_memory_size = 256 << 10};

TEST(ValuePass, GivesExactPlacesPastLine65535) {
  const RuleFolder folder;
  const std::string document = "<r><g><e>A</e></g>" + times("\n", 70'000) + "<g>é<e c='x'/></g><h><e/></h></r>";
  for (const std::string& body : {listed("e | @c"), listed_whole("e | @c")}) {
    const Report report = folder.check(body, document);
    ASSERT_EQ(finding_paths(report), (Strings{"/r/g[2]/e/@c", "/r/g[2]/e", "/r/h/e"}));
    EXPECT_EQ(report.findings()[1].position, (Position{70'001, 5}));
  }
}

TEST(ValuePass, HoldsLittleWhenRulesLookOnlyAtTheirItems) {
  const RuleFolder folder;
  const std::string document = "<r>" + times("<line><e>A</e><note>text</note></line>\n", 5000) + "<e/></r>";
  EXPECT_EQ(finding_paths(folder.check(listed("/r/e | line[not(@x)]/e"), document, kLittleMemory)), Strings{"/r/e"});
  EXPECT_TRUE(is_valid(folder.check(tested("r", "not(@x)"), document, kLittleMemory)));
}

TEST(ValuePass, RefusesADocumentThatItCannotHold) {
  const RuleFolder folder;
  for (const std::string& content : {times("<a/>", 5000), times("x", 300'000), times("<!---->", 5000)}) {
    const Report report = folder.check(listed_whole("e"), "<r>" + content + "</r>", kLittleMemory);
    EXPECT_EQ(rules(report), Strings{"LIMIT"});
    EXPECT_TRUE(contains(messages(report), "256 KiB"));
  }
}

TEST(ValuePass, StopsAtTheLimitOnFindings) {
  const RuleFolder folder;
  for (const std::string& body : {listed("e"), listed_whole("e")}) {
    EXPECT_EQ(rules(folder.check(body, "<r>" + times("<e/>", 50) + "</r>", {.findings = 2})),
              (Strings{"CVA-A7", "CVA-A7", "LIMIT"}));
  }
}

TEST(ValuePass, StopsOnceItsFindingsWouldFillAReport) {
  // The parse ends with the findings, and so never comes to the wrong end tag.
  const Strings found =
      rules(RuleFolder().check(listed("e"), "<r>" + times("<e/>", 100) + "</x>", {.report_size = 1000}));
  EXPECT_EQ(found.back(), "LIMIT");
  EXPECT_EQ(std::count(found.begin(), found.end(), "LIMIT"), 1);
}

TEST(ValuePass, DoesNotReadTheSameContentForEachItemAroundIt) {
  const RuleFolder folder;
  const std::string nested = times("<e>", 200) + times("<b/>", 400) + times("</e>", 200);
  EXPECT_TRUE(contains(messages(folder.check(listed("e"), nested, kLittleMemory)), "hold further elements"));
  EXPECT_TRUE(is_valid(folder.check(listed("e"), "<e>E<b>U</b><!-- -->R</e>")));
}

TEST(ValuePass, ComparesALongValueWhole) {
  const RuleFolder folder;
  const std::string code = times("c", 2000);
  folder.write("l.gc", list_xml({code}));
  EXPECT_EQ(finding_paths(folder.check(listed("e"), "<r><e>" + code + "</e><e>" + code + "c</e></r>")),
            Strings{"/r/e[2]"});
}

TEST(ValuePass, BoundsTheTextOfItsFindings) {
  const std::string document = fmt::format("<{0}>{1}</{0}>", times("n", 2000), times("<e/>", 500));
  const Strings found = rules(RuleFolder().check(listed("e"), document, kLittleMemory));
  EXPECT_EQ(std::count(found.begin(), found.end(), "LIMIT"), 1);
  EXPECT_EQ(found.front(), "CVA-A7");
  EXPECT_LT(found.size(), 200U);
}

TEST(ValuePass, WalksAnAbsolutePathOnceAndBoundsTheRest) {
  const auto tree = cva::dom::parse(Source::bytes("<r><c/>" + times("<e/>", 1000) + "</r>"));
  const auto run_on_each = [&](std::string_view text) {
    const cva::xpath::Expression expression(text, {});
    cva::xpath::Evaluator evaluator(tree->document(), 100'000);
    for (xmlNode& item : cva::dom::Children(tree->root())) EXPECT_TRUE(evaluator.is_true(expression, item));
  };
  EXPECT_NO_THROW(run_on_each(". = /r/c"));
  EXPECT_THROW(run_on_each(". = ../c"), detail::Rejected);
}

TEST(ValuePass, FindsInAPayloadWhatItFindsInTheBareDocument) {
  const RuleFolder folder;
  const std::string invoice = "<p:r xmlns:p='urn:p' schemeID='A'>\n<p:c>A</p:c>\n<p:e schemeID='Z'>B</p:e></p:r>";
  const std::string other = "<p:r xmlns:p='urn:p'><p:c>A</p:c><p:e>A</p:e></p:r>";
  const std::string envelope = envelope_xml(payload_xml(invoice) + payload_xml(replaced(other, ">A<", ">B<")));
  const auto lines_before =
      std::count(envelope.begin(), envelope.begin() + static_cast<std::ptrdiff_t>(envelope.find("<p:r")), '\n');
  for (const std::string& body :
       {listed("/p:r/p:e/@schemeID"), listed("@schemeID | p:none"), tested("p:e", ". = /p:r/p:c"),
        tested("p:e", ". = //p:c"), tested("/*/p:e[1]", "count(ancestor::*) = 2"),
        tested("p:e", "preceding::*[2] or following::*")}) {
    const Report bare = folder.check(body, invoice);
    const Report second = folder.check(body, replaced(other, ">A<", ">B<"));
    const Report wrapped = folder.check_envelope(body, envelope);
    ASSERT_EQ(bare.findings().size(), 1U) << body;
    ASSERT_EQ(wrapped.findings().size(), 1 + second.findings().size()) << body << messages(wrapped);
    EXPECT_EQ(wrapped.findings()[0].message, bare.findings()[0].message);
    EXPECT_EQ(wrapped.findings()[0].position.line, bare.findings()[0].position.line + lines_before);
    EXPECT_EQ(wrapped.findings()[0].path, "/XHE/Payloads/Payload[1]/PayloadContent" + bare.findings()[0].path);
  }
}

TEST(ValuePass, ARuleOnTheRootOfAnyDocumentIsAboutEachPayload) {
  const RuleFolder folder;
  const std::string good = payload_xml("<p:r xmlns:p='urn:p'><p:id/></p:r>");
  const std::string bad = payload_xml("<p:r xmlns:p='urn:p'/>");
  for (const std::string& body : {tested("/*", "p:id"), tested("/", "*/p:id")}) {
    EXPECT_EQ(messages(folder.check_envelope(body, envelope_xml(good))), "") << body;
    EXPECT_EQ(finding_paths(folder.check_envelope(body, envelope_xml(good + bad))),
              Strings{"/XHE/Payloads/Payload[2]/PayloadContent/r"})
        << body;
  }
  EXPECT_EQ(finding_paths(folder.check_envelope(tested("/", "not(x:XHE)"), envelope_xml(good))), Strings{"/"});
}

TEST(ValuePass, RulesThatNameXheSeeTheEnvelopeWhole) {
  const RuleFolder folder;
  const std::string envelope = envelope_xml(payload_xml("<p:e xmlns:p='urn:p'>sender</p:e>", "<xhb:ID>1</xhb:ID>") +
                                            payload_xml("<p:e xmlns:p='urn:p'>Z</p:e>", "<xhb:ID>2</xhb:ID>"));
  const Strings second{"/XHE/Payloads/Payload[2]/PayloadContent/e"};
  EXPECT_EQ(finding_paths(folder.check_envelope(listed("xha:Payload[xhb:ID = 2]//p:e"), envelope)), second);
  EXPECT_EQ(finding_paths(folder.check_envelope(tested("p:e", ". = /x:XHE//xha:FromParty//xhb:ID"), envelope)), second);
  EXPECT_EQ(folder.check_envelope(listed("@schemeID"), envelope).errors(), 2U);
}

TEST(ValuePass, HoldsOnePayloadAtATimeAndNoEncodedText) {
  const RuleFolder folder;
  const std::string many = times(payload_xml("<p:r xmlns:p='urn:p'>" + times("<p:a/>", 300) + "</p:r>"), 20);
  EXPECT_TRUE(is_valid(folder.check_envelope(listed_whole("p:e"), envelope_xml(many), kLittleMemory)));
  EXPECT_TRUE(is_valid(folder.check_envelope(tested("p:r", "count(//p:a) = 300"), envelope_xml(many), kLittleMemory)));
  const std::string encoded = envelope_xml(payload_xml(times("QUJD\n", 100'000)));
  EXPECT_TRUE(is_valid(folder.check_envelope(tested("xha:Payload", "/x:XHE"), encoded, kLittleMemory)));
  EXPECT_TRUE(is_valid(folder.check_envelope(tested("xha:PayloadContent", "string-length() = 500000"), encoded)));
}

TEST(ValuePass, RunsOnlyAfterTheSchemaPass) {
  const std::string envelope = envelope_xml(payload_xml("<p:e xmlns:p='urn:p'/>", "<xhb:Unknown>1</xhb:Unknown>"));
  EXPECT_EQ(rules(RuleFolder().check_envelope(listed("p:e"), envelope)), Strings{"XSD"});
}

}  // namespace
}  // namespace xhe::test
