#include <libxml/c14n.h>
#include <libxml/parser.h>

#include "base/src/io/base64.h"
#include "base/src/xml/libxml.h"
#include "tests/support/encodings.h"
#include "tests/support/random_xml.h"
#include "tests/xhe/round_trip.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

const std::string kXsi = " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

/// By libxml2, with comments.
std::string canonical_form(const std::string& text) {
  namespace xml = detail::xml;
  const xml::Libxml<xmlDoc> document(xmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, nullptr, 0));
  xmlChar* bytes = nullptr;
  EXPECT_GT(xmlC14NDocDumpMemory(document.get(), nullptr, XML_C14N_1_0, nullptr, 1, &bytes), 0) << text;
  return std::string(xml::from_libxml(xml::Libxml<xmlChar>(bytes).get()));
}

Payload typed_payload(std::string bytes, std::string type, ContentForm form = ContentForm::automatic) {
  Payload payload = payload_of(std::move(bytes), "", form);
  payload.content_type = Code{std::move(type)};
  return payload;
}

std::string typed_content(std::string_view content, const std::string& type) {
  return envelope_xml(payload_xml(content, "<xhb:ContentTypeCode>" + type + "</xhb:ContentTypeCode>"));
}

std::string declaring(const std::string& declarations, std::string_view content) {
  return replaced(envelope_xml(payload_xml(content)), "<x:XHE", "<x:XHE " + declarations);
}

std::string with_hash(const std::string& envelope, const std::string& hash) {
  return replaced(envelope, "<xha:PayloadContent>",
                  "<xhb:InstanceHashValue>" + hash + "</xhb:InstanceHashValue><xha:PayloadContent>");
}

TEST(RoundTrip, HoldsForArbitraryBytes) {
  std::mt19937 random(1);
  const Strings pieces{"a", "QUJD", " ",        "\r",   "\n",           "\r\n",         "\t",   "]]>",  "&",
                       "<", "=",    "\xC3\xA5", "\xE5", "\xEF\xBB\xBF", "\xEF\xBF\xBF", {'\0'}, "\x1B", "UNB+UNO"};
  for (int round = 0; round < 400; ++round) {
    std::string bytes;
    for (std::size_t length = 1 + random() % (round % 50 == 0 ? 100'000 : 6); length != 0; --length) {
      bytes += round % 4 == 0 ? std::string(1, static_cast<char>(random())) : pieces[random() % pieces.size()];
    }
    const Strings names{"", "a.txt", "a.edi", "a.json", "a.pdf"};
    ASSERT_EQ(round_trip(payload_of(bytes, names[random() % names.size()])), bytes);
  }
}

TEST(RoundTrip, HoldsForArbitraryXml) {
  RandomElements elements(2);
  int as_element = 0;
  for (int round = 0; round < 400; ++round) {
    const std::string element = elements.next();
    const std::string document =
        round % 2 == 0 ? element : "<?xml version='1.0'?>\r\n<!--a--><?b c?>\n" + element + "<!--z-->";
    const std::string out = round_trip(payload_of(document, "a.xml"));
    ASSERT_TRUE(contains(out, element));
    ASSERT_EQ(canonical_form(out), canonical_form(document));
    as_element += out == document ? 0 : 1;
  }
  EXPECT_GT(as_element, 100);
}

TEST(RoundTrip, APrefixedRootKeepsItsChildrenInNoNamespace) {
  const std::string document = as_document("<p:r xmlns:p='urn:p'><child/></p:r>");
  EXPECT_EQ(round_trip(payload_of(document)), document);
  EXPECT_FALSE(contains(wrapped(payload_of(document)).bytes, "xmlns="));
}

TEST(RoundTrip, XmlInAnyEncodingComesOutInUtf8) {
  const std::string element = "<r xmlns='urn:r'>sm\xC3\xB6rg\xC3\xA5s</r>";
  const auto declared = [&](const std::string& name) {
    return "<?xml version='1.0' encoding='" + name + "'?>" + element;
  };
  for (const std::string& document :
       {"\xEF\xBB\xBF" + element, encoded(element, "UTF-16"), "\xFE\xFF" + encoded(declared("UTF-16"), "UTF-16BE"),
        encoded(declared("UTF-16LE"), "UTF-16LE"), encoded(declared("ISO-8859-1"), "ISO-8859-1"),
        encoded(declared("windows-1252"), "CP1252"), encoded(declared("ISO8859_1"), "ISO-8859-1")}) {
    EXPECT_EQ(round_trip(payload_of(document)), as_document(element));
  }
}

TEST(RoundTrip, AnEnvelopeInAnyEncodingGivesTheSamePayloads) {
  const std::string element = "<r xmlns='urn:r'>sm\xC3\xB6rg\xC3\xA5s</r>";
  const std::string envelope = envelope_xml(payload_xml(element));
  for (const std::string name : {"UTF-16", "UTF-32", "ISO-8859-1"}) {
    EXPECT_EQ(unwrapped(encoded(replaced(envelope, "UTF-8", name), name)).bytes, as_document(element)) << name;
  }
  EXPECT_EQ(unwrapped("\xEF\xBB\xBF" + envelope).bytes, as_document(element));
}

TEST(RoundTrip, TextKeepsItsLineEndsAndMarkupCharacters) {
  const std::string text = "one\r\ntwo\rthree ]]> <&\n";
  EXPECT_TRUE(contains(wrapped(payload_of(text)).bytes, ">one&#13;\ntwo&#13;three ]]&gt; &lt;&amp;\n<"));
  EXPECT_EQ(round_trip(payload_of(text)), text);
}

TEST(RoundTrip, WhatXmlCannotHoldTravelsAsBase64UnderATypeThatSaysSo) {
  for (const auto& [bytes, name, type] :
       std::vector<std::array<std::string, 3>>{{"bell\a", "a.txt", "application/octet-stream"},
                                               {" \n", "a.txt", "application/octet-stream"},
                                               {"caf\xE9", "a.csv", "application/octet-stream"},
                                               {"UNB+UNOC:3+M\xFCller'", "message", "application/EDIFACT"},
                                               {"QUJD", "a.edi", "application/EDIFACT"},
                                               {"%PDF-1.7", "scan", "application/pdf"}}) {
    const std::string envelope = wrapped(payload_of(bytes, name)).bytes;
    EXPECT_TRUE(contains(envelope, '>' + type + '<'));
    EXPECT_TRUE(contains(envelope, '>' + detail::to_base64(bytes) + '<'));
    EXPECT_EQ(unwrapped(envelope).bytes, bytes);
  }
}

TEST(RoundTrip, ATextNodeOverTenMegabytesSurvives) {
  const std::string text(std::size_t{11} << 20, 'x');
  EXPECT_TRUE(round_trip(payload_of(text)) == text);
  const std::string document = as_document("<r xmlns='urn:r'><![CDATA[" + text + "]]></r>");
  EXPECT_TRUE(round_trip(payload_of(document)) == document);
}

TEST(Wrap, XmlThatCannotBeAnElementTravelsAsBase64WithANote) {
  const std::string ds = "<r xmlns='urn:r' xmlns:s='http://www.w3.org/2000/09/xmldsig#'>";
  for (const auto& [document, cause] : std::vector<std::pair<std::string, std::string>>{
           {"<r/>", "no namespace"},
           {"<!DOCTYPE r [<!ENTITY e 'v'>]><r xmlns='urn:r'>&e;</r>", "DOCTYPE"},
           {"<r xmlns='urn:r'><a xmlns='relative'/></r>", "relative"},
           {"<r xmlns='urn:r'" + kXsi + " xsi:type='T'/>", "xsi:type"},
           {"<?xml version='1.1'?><r xmlns='urn:r'/>", "XML 1.1"},
           {"<Header xmlns='http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents'/>",
            "namespace of PayloadContent"},
           {ds + "<s:Signature/></r>", "<s:Signature>"},
           {ds + "<s:X509Data><s:X509IssuerSerial><s:X509IssuerName>a</s:X509IssuerName><s:X509SerialNumber>" +
                std::string(48, '7') + "</s:X509SerialNumber></s:X509IssuerSerial></s:X509Data></r>",
            "serial number"}}) {
    const Made envelope = wrapped(payload_of(document, "a.xml"));
    ASSERT_EQ(envelope.report.notes.size(), 1U) << document;
    EXPECT_TRUE(contains(envelope.report.notes[0], cause));
    EXPECT_EQ(unwrapped(envelope.bytes).bytes, document);
  }
}

TEST(Wrap, OnlyTheSecondOfTwoClashingSignatureIdsTravelsAsBase64) {
  const Payload payload =
      payload_of("<r xmlns='urn:r'><Object xmlns='http://www.w3.org/2000/09/xmldsig#' Id='a'/></r>");
  const Made envelope = wrapped(envelope_of({payload, payload}));
  ASSERT_EQ(envelope.report.notes.size(), 1U);
  EXPECT_TRUE(contains(envelope.report.notes[0], "payload 2 travels as base64 because its Id \"a\""));
  EXPECT_EQ(rules(envelope.report), Strings{});
}

TEST(Wrap, ContentXmlForcesAnElementWhereOurSchemaPassAcceptsOne) {
  const std::string typed = "<r xmlns='urn:r'" + kXsi + " xsi:type='T'/>";
  EXPECT_TRUE(contains(wrapped(payload_of(typed, "", ContentForm::xml)).bytes, typed));
  EXPECT_THROW(wrapped(payload_of("<r/>", "", ContentForm::xml)), UsageError);
}

TEST(Wrap, RefusesOptionsUnderWhichTheContentWouldBeMisread) {
  for (const Payload& payload :
       {typed_payload("caf\xE9", "text/plain"), typed_payload("a", "application/json", ContentForm::base64),
        typed_payload("a", "application/pdf", ContentForm::text),
        typed_payload("QUJD", "application/edifact", ContentForm::text), payload_of("\x01", "", ContentForm::text)}) {
    EXPECT_THROW(wrapped(payload), UsageError);
  }
  EXPECT_EQ(round_trip(payload_of("plain", "a.txt", ContentForm::base64)), "plain");
  EXPECT_EQ(round_trip(payload_of("%PDF-1.7", "a.pdf", ContentForm::text)), "%PDF-1.7");
  EXPECT_EQ(round_trip(payload_of("<broken", "a.xml", ContentForm::base64)), "<broken");
}

TEST(Wrap, RefusesAnEmptyFileAndOneThatOnlyClaimsToBeXml) {
  for (const Payload& payload :
       {payload_of(""), payload_of("<a>", "a.xml"), payload_of("<?xml version='1.0'?><a>", "a.txt"),
        typed_payload("text", "application/xml"), payload_of("<xha:a/>", "a.xml")}) {
    const Made envelope = wrapped(payload);
    EXPECT_EQ(envelope.report.errors(), 1U);
    EXPECT_EQ(envelope.bytes, "");
  }
  EXPECT_EQ(round_trip(payload_of("<not XML, just a note")), "<not XML, just a note");
}

TEST(Wrap, NeverWritesWhatValidateWouldReject) {
  Envelope envelope = envelope_of({payload_of("a"), Payload{}});
  envelope.header.created = {"yesterday"};
  envelope.header.uuid = {" "};
  const Made made = wrapped(envelope);
  EXPECT_EQ(made.report.errors(), 3U) << messages(made.report);
  EXPECT_EQ(made.bytes, "");
}

TEST(Unwrap, AddsOnlyTheInheritedDeclarationsThatThePayloadUses) {
  const std::string outer = "xmlns='urn:d' xmlns:p='urn:p' xmlns:q='urn:q' xmlns:unused='urn:u'" + kXsi;
  const std::string xsi = " xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
  for (const auto& [inside, outside] : std::vector<std::pair<std::string, std::string>>{
           {"<p:r/>", "<p:r xmlns:p=\"urn:p\"/>"},
           {"<p:r><c q:a=''/></p:r>", R"(<p:r xmlns="urn:d" xmlns:p="urn:p" xmlns:q="urn:q"><c q:a=''/></p:r>)"},
           {"<p:r xmlns:p='urn:own'><c xmlns=''/></p:r>", "<p:r xmlns:p='urn:own'><c xmlns=''/></p:r>"},
           {"<r xmlns='urn:r' xsi:type='q:T'/>", "<r" + xsi + " xmlns:q=\"urn:q\" xmlns='urn:r' xsi:type='q:T'/>"},
           {"<p:r xmlns:p='urn:r' xsi:type='T'/>", "<p:r" + xsi + " xmlns=\"urn:d\" xmlns:p='urn:r' xsi:type='T'/>"},
           {"<r xmlns='urn:r'>/q<!---->:a</r>", "<r xmlns:q=\"urn:q\" xmlns='urn:r'>/q<!---->:a</r>"},
           {"<r xmlns='urn:r'>faq:a q: xhb:ID</r>", "<r xmlns='urn:r'>faq:a q: xhb:ID</r>"}}) {
    EXPECT_EQ(unwrapped(declaring(outer, "\n  " + inside + "\n  ")).bytes, as_document(outside));
  }
}

TEST(Unwrap, DecodesTextByItsMediaType) {
  for (const auto& [type, content, bytes] :
       std::vector<std::array<std::string, 3>>{{"text/plain; charset=UTF-8", "QUJD", "QUJD"},
                                               {"application/ld+json", "1234", "1234"},
                                               {" Application/PDF ", "\n  QU&#13;\n JD\n", "ABC"},
                                               {"application/EDIFACT", "QUJD", "ABC"},
                                               {"application/EDI-X12", "ISA*00", "ISA*00"},
                                               {"application/x12", "ISA*00", "ISA*00"},
                                               {"application/xml", "PLACEHOLDER, no XML", "PLACEHOLDER, no XML"},
                                               {"application/xml", "PGEvPg==", "<a/>"},
                                               {"text/xml", "<![CDATA[<a/>]]>", "<a/>"}}) {
    EXPECT_EQ(unwrapped(typed_content(content, type)).bytes, bytes) << type;
  }
  EXPECT_EQ(unwrapped(envelope_xml(payload_xml("QU<!-- c -->JD"))).bytes, "QUJD");
  EXPECT_EQ(unwrapped(envelope_xml(payload_xml("QUJD")), {.content = ContentForm::base64}).bytes, "ABC");
  EXPECT_EQ(unwrapped(typed_content("QUJD", "application/pdf"), {.content = ContentForm::text}).bytes, "QUJD");
}

TEST(Unwrap, BadBase64GivesNoOutputAndNamesTheWayOut) {
  for (const char* content : {"QUJD!", "QUJ", "QQ==QUJD", "Q===", "=QUJ"}) {
    const Made out = unwrapped(typed_content(content, "application/pdf"));
    ASSERT_EQ(rules(out.report), Strings{"PAYLOAD-BASE64"}) << content;
    EXPECT_EQ(out.report.findings()[0].position.line, 11U);
    EXPECT_TRUE(contains(messages(out.report), "--content text"));
    EXPECT_EQ(out.bytes, "");
  }
}

TEST(Unwrap, DamagedBase64OfXmlOrEdiIsNotTakenForText) {
  for (const auto& [type, content] :
       std::vector<std::pair<std::string, std::string>>{{"application/xml", "PD94bWwgdmVyc2lvb"},
                                                        {"application/xml", "77u/PEludm9pY2Ug!eG1s"},
                                                        {"text/xml", "//48AEkAbgB2AG8AaQBjAGUAI"},
                                                        {"application/EDIFACT", "\n  VU5CK1VOT0M6Myt"}}) {
    const Made out = unwrapped(typed_content(content, type));
    ASSERT_EQ(rules(out.report), Strings{"PAYLOAD-BASE64"}) << content;
    EXPECT_EQ(out.report.findings()[0].position.line, 11U);
    EXPECT_EQ(out.bytes, "");
    EXPECT_EQ(unwrapped(typed_content(content, type), {.content = ContentForm::text}).bytes, content);
    EXPECT_EQ(round_trip(typed_payload(content, "application/EDIFACT")), content);
  }
}

TEST(Unwrap, WarnsOfLiteralTextThatWillNotReadAsItWasMeant) {
  const auto declaring_encoding = [](const std::string& name, const std::string& text) {
    return "<?xml version='1.0' encoding='" + name + "'?><a>" + text + "</a>";
  };
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {declaring_encoding("ISO-8859-1", "\xC3\xA5"), "another encoding"},
           {declaring_encoding("utf-16", "a"), "another encoding"},
           {"\n " + declaring_encoding("UTF-8", "a"), "whitespace before"},
           {"JVBERi0xLjQK", "--content base64"},
           {declaring_encoding("ISO-8859-1", "a"), ""},
           {declaring_encoding("UTF-8", "\xC3\xA5"), ""},
           {"Acknowledged", ""}}) {
    const Made out = unwrapped(envelope_xml(payload_xml("<![CDATA[" + text + "]]>")));
    EXPECT_EQ(out.bytes, text);
    EXPECT_EQ(rules(out.report), cause.empty() ? Strings{} : Strings{"PAYLOAD-TEXT"}) << text;
    EXPECT_TRUE(contains(messages(out.report), cause));
  }
}

TEST(Wrap, NotesWhatItLeavesUnencryptedOrUnhashed) {
  Payload marked = payload_of("<a xmlns='urn:a'/>", "a.xml");
  marked.encrypted = true;
  EXPECT_EQ(wrapped(marked).report.notes.at(0),
            "a.xml is marked as encrypted already, and travels as it is; to encrypt it, give --encrypt-to");
  EXPECT_EQ(wrapped(Payload::by_reference("urn:b"), {.hash = true}).report.notes,
            Strings{"no hash is written, because no payload has plain content in the envelope"});
}

TEST(Unwrap, WithoutValidationStillRefusesToDropPartOfTheContent) {
  const UnwrapOptions lenient{.insecure_skip_validation = true};
  EXPECT_EQ(unwrapped(replaced(envelope_xml(payload_xml("a")), "envelope-1", ""), lenient).bytes, "a");
  EXPECT_EQ(rules(unwrapped(envelope_xml(payload_xml("a<b/>")), lenient).report), Strings{"XHE-4"});
}

// The digests below are those of sha256sum.
TEST(Hash, IsWrittenInHexAndReadInHexOrBase64) {
  const std::string hex = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
  EXPECT_TRUE(contains(wrapped(payload_of("abc", "", ContentForm::base64), {.hash = true}).bytes, '>' + hex + '<'));
  for (const std::string& stated :
       {hex, "\n BA78" + hex.substr(4), std::string("ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=")}) {
    EXPECT_EQ(unwrapped(with_hash(envelope_xml(payload_xml("abc")), stated)).bytes, "abc");
  }
  for (const std::string& stated : {hex, std::string("1234")}) {
    const Made out = unwrapped(with_hash(envelope_xml(payload_xml("abd")), stated));
    EXPECT_EQ(rules(out.report), Strings{"PAYLOAD-HASH"});
    EXPECT_EQ(out.bytes, "");
  }
}

TEST(Hash, OfXmlMayBeOfACanonicalFormAndAMismatchIsAWarning) {
  const Scratch scratch;
  const auto sha256 = [&](const std::string& bytes) { return scratch.run({"sha256sum"}, bytes).out.substr(0, 64); };
  const std::string element = "<r  xmlns='urn:r' b='1' a='2'/>";
  EXPECT_TRUE(contains(wrapped(payload_of("<!--c-->" + element), {.hash = true}).bytes, sha256(element)));
  const std::string envelope = envelope_xml(payload_xml('\n' + element));
  EXPECT_EQ(rules(unwrapped(with_hash(envelope, sha256(canonical_form(element)))).report), Strings{});
  const Made out = unwrapped(with_hash(envelope, sha256("other")));
  EXPECT_EQ(rules(out.report), Strings{"PAYLOAD-HASH"});
  EXPECT_EQ(out.bytes, as_document(element));
}

TEST(Hash, ThatTheCallerStatesMustBeRight) {
  Payload payload = payload_of("abc");
  payload.hash = Text{std::string(64, '0')};
  EXPECT_EQ(rules(wrapped(payload).report), Strings{"PAYLOAD-HASH"});
  EXPECT_EQ(round_trip(payload), "abc");
}

}  // namespace
}  // namespace xhe::test
