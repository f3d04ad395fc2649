#include "tests/support/encodings.h"
#include "tests/xhe/round_trip.h"

namespace xhe::test {
namespace {

const std::string kOnePayload = envelope_xml(payload_xml("text"));
const std::string kNoContent =
    "<xha:Payload><xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator></xha:Payload>\n";
const std::string kReference =
    "<xha:PayloadExternalReference><xhb:ID>urn:elsewhere</xhb:ID></xha:PayloadExternalReference>";
const std::string kByReference = replaced(kNoContent, "</xha:Payload>", kReference + "</xha:Payload>");
const std::string kWithBoth =
    replaced(payload_xml("text"), "<xha:PayloadContent>", kReference + "<xha:PayloadContent>");

std::string embedded_in_host(const std::string& envelope) {
  return replaced(envelope, kDeclaration, "<host xmlns='urn:host'><a/><b>\n") + "</b></host>";
}

std::string with_extension(const std::string& content) {
  return replaced(kOnePayload, "<xhb:XHEVersionID>",
                  "<ext:XHEExtensions><ext:XHEExtension><ext:ExtensionContent>" + content +
                      "</ext:ExtensionContent></ext:XHEExtension></ext:XHEExtensions><xhb:XHEVersionID>");
}

TEST(Report, StartsOutAsNotValid) { EXPECT_FALSE(Report().valid()); }

TEST(Clause1, EveryEmptyComponentIsReportedAtItsLine) {
  std::string text = replaced(kOnePayload, "envelope-1", " \t\r\n ");
  text = replaced(text, "<xha:FromParty>", "<xha:BusinessScope/><xha:FromParty>");
  text = replaced(text, "\"GLN\">receiver", "\" \"><!-- nobody -->");
  const Report report = validated(text);
  ASSERT_EQ(rules(report), (Strings{"XHE-1", "XHE-1", "XHE-1", "XHE-1"})) << messages(report);
  const std::vector<std::pair<std::uint64_t, std::string>> expected{
      {5, "/XHE/Header/ID"},
      {8, "/XHE/Header/BusinessScope"},
      {9, "/XHE/Header/ToParty/PartyIdentification/ID/@schemeID"},
      {9, "/XHE/Header/ToParty/PartyIdentification/ID"}};
  for (std::size_t i = 0; i < expected.size(); ++i) {
    EXPECT_EQ(std::pair(report.findings()[i].position.line, report.findings()[i].path), expected[i]);
  }
}

TEST(Clause1, ContentAndSignaturesAreExempt) {
  const std::string empties = "<p:a xmlns:p='urn:p' b=''><xhb:ID/></p:a>";
  EXPECT_TRUE(is_valid(validated(envelope_xml(payload_xml(empties)))));
  EXPECT_TRUE(is_valid(validated(with_extension(empties))));
  EXPECT_TRUE(is_valid(validated(replaced(
      kOnePayload, "</x:XHE>",
      "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><SignedInfo><CanonicalizationMethod Algorithm='a'/>"
      "<SignatureMethod Algorithm='b'/><Reference URI=''><DigestMethod Algorithm='c'/><DigestValue/></Reference>"
      "</SignedInfo><SignatureValue/></Signature></x:XHE>"))));
}

TEST(Clause2, TheFirstPayloadOfAnEmbeddedHeaderHasNeitherContentNorReference) {
  EXPECT_TRUE(is_valid(validated(embedded_in_host(envelope_xml(kNoContent + payload_xml("a") + kByReference)))));
  EXPECT_TRUE(is_valid(validated(embedded_in_host(envelope_xml("")))));
  for (const std::string& first : {payload_xml("a"), kByReference}) {
    const Report report = validated(embedded_in_host(envelope_xml(first)));
    ASSERT_EQ(rules(report), Strings{"XHE-2"});
    EXPECT_EQ(report.findings()[0].path, "/host/b/XHE/Payloads/Payload");
  }
}

TEST(Clause2, LaterPayloadsHaveExactlyOne) {
  EXPECT_EQ(rules(validated(embedded_in_host(envelope_xml(kNoContent + kNoContent + kWithBoth)))),
            (Strings{"XHE-2", "XHE-2"}));
}

TEST(Clause2, AHostWithTwoHeadersIsRefused) {
  const std::string header = replaced(envelope_xml(""), kDeclaration, "");
  EXPECT_EQ(rules(validated("<host>" + header + header + "</host>")), Strings{"XHE-2"});
}

TEST(Clause2, AnEnvelopeThatIsAPayloadIsOnlyAPayload) {
  const std::string inner = replaced(envelope_xml(kNoContent), kDeclaration, "");
  const Made out = unwrapped(envelope_xml(payload_xml(inner)));
  EXPECT_EQ(rules(out.report), Strings{});
  EXPECT_EQ(out.bytes, envelope_xml(kNoContent));
}

TEST(Clause3, EveryPayloadOfAnEnvelopeHasExactlyOne) {
  const Report report = validated(envelope_xml(kNoContent + kByReference + kWithBoth));
  ASSERT_EQ(rules(report), (Strings{"XHE-3", "XHE-3"}));
  EXPECT_EQ(report.findings()[0].path, "/XHE/Payloads/Payload[1]");
  EXPECT_EQ(report.findings()[1].path, "/XHE/Payloads/Payload[3]");
  EXPECT_EQ(report.findings()[1].position, (Position{13, 1}));
}

TEST(Clause4, ContentIsTextOrOneElement) {
  for (const char* content : {"", " \n ", "<!-- c -->", "x<a xmlns='urn:a'/>", "<a xmlns='urn:a'/><![CDATA[x]]>",
                              "<a xmlns='urn:a'/>&#160;"}) {
    EXPECT_EQ(rules(validated(envelope_xml(payload_xml(content)))), Strings{"XHE-4"}) << content;
  }
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml("<a xmlns='urn:a'/><a xmlns='urn:a'/>")))),
            (Strings{"XHE-4", "XSD"}));
  EXPECT_TRUE(contains(messages(validated(envelope_xml(payload_xml("\n \xEF\xBB\xBF<a xmlns='urn:a'/>")))),
                       R"(starting with "\ufeff")"));
}

TEST(Clause4, WhitespaceCommentsAndInstructionsAroundTheElementAreNotText) {
  const Made out =
      unwrapped(envelope_xml(payload_xml("\r\n &#10;<![CDATA[ ]]><!--c--> <?p d?>\n<a xmlns='urn:a'/>\n<!--e-->\n")));
  EXPECT_EQ(out.bytes, as_document("<!--c-->\n<?p d?>\n<a xmlns='urn:a'/>\n<!--e-->"));
}

TEST(SchemaPass, ContentNeedsANamespaceOfItsOwn) {
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml("<a/>")))), Strings{"XSD"});
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml("<xha:a/>")))), Strings{"XSD"});
  for (const char* content : {"", "text", "<ext:a/>", "<a xmlns='urn:a'/>text"}) {
    EXPECT_EQ(rules(validated(with_extension(content))), Strings{"XSD"}) << content;
  }
}

TEST(SchemaPass, SaysWhatWasFoundWhereAndWhatWasExpected) {
  struct Case {
    const char *from, *to;
    std::uint64_t line;
    const char* message;
  };
  for (const Case& wrong : std::vector<Case>{
           {"<xhb:ID>envelope-1</xhb:ID>", "", 6, "found <xhb:CreationDateTime> where <ID> is expected"},
           {"<xhb:ID>envelope-1</xhb:ID>", "<xha:ID>1</xha:ID>", 5, "XHE/1/BasicComponents\" is expected"},
           {"</xha:Header>", "<xhb:ID>1</xhb:ID></xha:Header>", 9, "where <ToParty> or the end of <xha:Header> is"},
           {">false<", ">False<", 11, "cannot be \"False\"; write true or false"},
           {"2026-01-02T03:04:05Z", "02/01/2026", 6, "in the form 2026-01-31T12:00:00Z"},
           {"03:04:05Z", "03:04:60Z", 6, "a date and time that exist"},
           {"<xha:Payload>", "<xha:Payload><xhb:Description languageID='sv_SE'>a</xhb:Description>", 11,
            "'sv_SE' is not a language tag, such as sv or en-US"},
           {"<xha:Header>", "<xha:Header>stray", 4, "holds text"},
           {"<xha:Header>", "<xha:Header colour='red'>", 4, "colour"}}) {
    const Report report = validated(replaced(kOnePayload, wrong.from, wrong.to));
    ASSERT_EQ(rules(report), Strings{"XSD"}) << messages(report);
    EXPECT_EQ(report.findings()[0].position.line, wrong.line) << wrong.to;
    EXPECT_TRUE(contains(messages(report), wrong.message));
  }
}

TEST(SchemaPass, FindsAFaultAnywhereInTheBase64OfASignature) {
  const auto with_value = [](const std::string& value) {
    return rules(validated(replaced(
        kOnePayload, "</x:XHE>",
        "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><SignedInfo><CanonicalizationMethod Algorithm='a'/>"
        "<SignatureMethod Algorithm='a'/><Reference><DigestMethod "
        "Algorithm='a'/><DigestValue>QQ==</DigestValue></Reference>"
        "</SignedInfo><SignatureValue>" +
            value + "</SignatureValue></Signature></x:XHE>")));
  };
  const std::string good = "\n" + std::string(76, 'A') + "\n+/09 azAZQU\nJDQQ==\n";
  EXPECT_EQ(with_value(good), Strings{});
  EXPECT_EQ(with_value("QUJDQR=="), Strings{"XSD"});
  for (std::size_t place = 0; place <= good.size(); ++place) {
    for (const char* extra : {"A", "=", "-AAA"}) {
      EXPECT_EQ(with_value(std::string(good).insert(place, extra)), Strings{"XSD"}) << extra << " at " << place;
    }
  }
}

TEST(SchemaPass, ADocumentCannotNameItsOwnSchema) {
  const Scratch scratch;
  const std::string schema = scratch.write("a.xsd", "not a schema");
  const std::string location =
      "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='urn:a " + schema + "' ";
  EXPECT_EQ(rules(validated(replaced(kOnePayload, "xmlns:x=", location + "xmlns:x="))), Strings{});
}

TEST(Editions, AreToldByNamespaceAlone) {
  const std::string mentions_cs02 = envelope_xml(payload_xml("oasis-cefact-xhe-1.0-ExchangeHeaderEnvelope"));
  EXPECT_EQ(read(Source::bytes(mentions_cs02)).envelope.value().edition, Edition::os);
  EXPECT_TRUE(contains(messages(validated(replaced(kOnePayload, "XHE/1/Exch", "XHE/2/Exch"))), "no edition of XHE"));
  EXPECT_EQ(rules(validated(replaced(kOnePayload, "http://docs.oasis-open.org/bdxr/ns/XHE/1/Basic",
                                     "oasis-cefact-xhe-1.0-Basic")))
                .at(0),
            "XSD");
}

TEST(NoEnvelope, ItsPredecessorsAreNamedWithTheCommandThatConverts) {
  const std::string sbdh = messages(validated(
      "<StandardBusinessDocument xmlns='http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader'/>"));
  EXPECT_TRUE(contains(sbdh, "SBDH"));
  EXPECT_TRUE(contains(sbdh, "xhe convert FILE --as os"));
  EXPECT_TRUE(
      contains(messages(validated("<Envelope xmlns='http://docs.oasis-open.org/bdxr/ns/bde/1.0/Envelope'/>")), "BDE"));
  EXPECT_TRUE(contains(messages(validated("<b:Envelope xmlns:b='http://docs.oasis-open.org/bdxr/ns/bde/1.0/Envelope'>" +
                                          replaced(kOnePayload, kDeclaration, "") + "</b:Envelope>")),
                       "BDE"));
  EXPECT_TRUE(contains(messages(validated("<Invoice/>")), "no XHE element"));
}

TEST(InstanceRules, AreWarningsThatStrictMakesErrors) {
  const auto described = [](const std::string& first, const std::string& second) {
    return envelope_xml(payload_xml(
        "a", "<xhb:Description" + first + ">a</xhb:Description><xhb:Description" + second + ">b</xhb:Description>"));
  };
  EXPECT_EQ(rules(validated(described(" languageID='en'", ""))), Strings{});
  const std::string signature = "<s:Object xmlns:s='http://www.w3.org/2000/09/xmldsig#' Id='same'/>";
  for (const auto& [rule, text] : std::vector<std::pair<std::string, std::string>>{
           {"IND2", replaced(kOnePayload, kDeclaration, "")},
           {"IND2", replaced(kOnePayload, " encoding=\"UTF-8\"", "")},
           {"IND3", encoded(replaced(kOnePayload, "UTF-8", "UTF-16"), "UTF-16")},
           {"IND7", described(" languageID='en'", " languageID='EN'")},
           {"IND8", described("", "")},
           {"PAYLOAD-ID",
            envelope_xml(payload_xml("a", "<xhb:ID>1</xhb:ID>") + payload_xml("b", "<xhb:ID> 1 </xhb:ID>"))},
           {"PAYLOAD-INDICATOR",
            envelope_xml(payload_xml("<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>"))},
           {"PAYLOAD-LAX", envelope_xml(payload_xml(
                               "<a xmlns='urn:a' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='T'/>"))},
           {"PAYLOAD-LAX", envelope_xml(payload_xml(signature) + payload_xml(signature))}}) {
    const Report report = validated(text);
    EXPECT_EQ(rules(report), Strings{rule});
    EXPECT_TRUE(is_valid(report));
    EXPECT_FALSE(validated(text, {.strict = true}).valid()) << rule;
  }
}

}  // namespace
}  // namespace xhe::test
