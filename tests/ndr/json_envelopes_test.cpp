#include <random>

#include "tests/ndr/conversion.h"
#include "xhe/error.h"
#include "xhe/unwrap.h"

namespace xhe::test {
namespace {

std::string carrying(std::string_view content) { return envelope_xml(payload_xml(content)); }
std::string declaring(std::string_view declarations, const std::string& envelope) {
  return replaced(envelope, "<x:XHE ", "<x:XHE " + std::string(declarations) + ' ');
}

std::string unwrapped(const std::string& envelope) {
  std::string bytes;
  EXPECT_TRUE(is_valid(unwrap(Source::bytes(envelope), Sink::string(bytes)))) << envelope;
  return bytes;
}

/// The JSON of an envelope whose payload content is this object.
std::string json_carrying(std::string_view object) {
  return replaced(as_json(carrying("text")).bytes, R"({"_":"text"})", object);
}

constexpr const char* kContentPointer = "/XHE/0/Payloads/0/Payload/0/PayloadContent/0";

TEST(JsonEnvelopes, CarryTextAsAValueAndXmlAsItIsWritten) {
  EXPECT_TRUE(contains(as_json(carrying("a &lt; <![CDATA[b]]>")).bytes, R"("PayloadContent":[{"_":"a < b"}])"));
  EXPECT_TRUE(contains(as_json(carrying("<!--c--><a xmlns='urn:a' >&#65;</a>")).bytes,
                       R"("PayloadContent":[{"_xml":"<!--c--><a xmlns='urn:a' >&#65;</a>"}])"));
}

TEST(JsonEnvelopes, UnwrapToTheSameBytesAfterARoundTrip) {
  const Strings envelopes = {
      carrying(" two&#13;\r\nlines ]]&gt; \\ \" "),
      carrying("te<!-- split -->xt"),
      carrying("\n<?p d?><a\r\n xmlns = 'urn:a' b='&#9;'><![CDATA[<]]>\r</a><!--c-->\n"),
      carrying("<p:a xmlns:p='urn:p'><unqualified>xhb:ID</unqualified></p:a>"),
      declaring("xmlns:p='urn:p' xmlns='urn:default' xmlns:q='urn:q' xmlns:idle='urn:idle'",
                carrying("<p:a><b>q:T</b><xhb:ID>1</xhb:ID></p:a>")),
      replaced(replaced(carrying("<xha:a/>"), "<xha:PayloadContent>",
                        "<PayloadContent xmlns='http://docs.oasis-open.org/bdxr/ns/XHE/1/AggregateComponents' "
                        "xmlns:xha='urn:mine'>"),
               "</xha:PayloadContent>", "</PayloadContent>"),
  };
  for (const std::string& envelope : envelopes) {
    const std::string json = as_json(envelope).bytes;
    const Converted back = as_xml(json);
    EXPECT_EQ(messages(back.report), "");
    EXPECT_EQ(unwrapped(back.bytes), unwrapped(envelope));
    EXPECT_EQ(as_json(back.bytes).bytes, json);
  }
}

TEST(JsonEnvelopes, KeepAnyLongTextAcrossThePiecesInWhichItMoves) {
  const Strings pieces = {
      "a", "\"", "\\", "\n", "\t", "&#13;", "&amp;", "]]&gt;", "\xC3\xA5", "\xE2\x80\xA8", "\xF0\x9F\x93\xA6"};
  std::mt19937 random(8);  // NOLINT(cert-msc51-cpp): the same text every time.
  std::string text = "start";
  while (text.size() < 200'000) text += pieces[random() % pieces.size()];
  for (const std::string& envelope : {carrying(text), carrying("<a xmlns='urn:a'>" + text + "</a>")}) {
    EXPECT_TRUE(unwrapped(as_xml(as_json(envelope).bytes).bytes) == unwrapped(envelope));
  }
}

TEST(JsonEnvelopes, KeepEveryDeclarationThatEncryptedContentMightNeed) {
  const std::string encrypted = "<e:EncryptedData xmlns:e='http://www.w3.org/2001/04/xmlenc#'/>";
  const std::string json = as_json(declaring("xmlns:p='urn:p'", carrying(encrypted))).bytes;
  EXPECT_TRUE(contains(json, R"("_ns":{"p":"urn:p"})"));
  EXPECT_TRUE(contains(as_xml(json).bytes, R"(<xha:PayloadContent xmlns:p="urn:p">)" + encrypted));
}

TEST(JsonEnvelopes, AreTheSameWhateverTheEncodingOfTheXml) {
  const std::string envelope = carrying("<a xmlns='urn:a'>\xC3\xA5</a>");
  const std::string latin = replaced(replaced(envelope, "UTF-8", "ISO-8859-1"), "\xC3\xA5", "\xE5");
  std::string utf16 = "\xFF\xFE";
  for (const char c : replaced(latin, "ISO-8859-1", "UTF-16")) utf16.append(1, c).append(1, '\0');
  for (const std::string& other : {"\xEF\xBB\xBF" + envelope, latin, utf16})
    EXPECT_EQ(as_json(other).bytes, as_json(envelope).bytes);
}

TEST(JsonEnvelopes, KeepTheirEdition) {
  std::string cs02;
  ASSERT_TRUE(is_valid(convert(Source::bytes(carrying("text")), Sink::string(cs02), Edition::cs02)));
  const std::string json = as_json(cs02).bytes;
  EXPECT_TRUE(contains(json, R"("_D":"oasis-cefact-xhe-1.0-ExchangeHeaderEnvelope")"));
  EXPECT_EQ(as_json(as_xml(json).bytes).bytes, json);
}

TEST(JsonEnvelopes, LoseASignatureOnlyWhenToldTo) {
  const std::string plain = carrying("text");
  const std::string with_signature = replaced(
      plain, "</x:XHE>",
      "<Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><SignedInfo><CanonicalizationMethod Algorithm='urn:c'/>"
      "<SignatureMethod Algorithm='urn:s'/><Reference URI=''><DigestMethod "
      "Algorithm='urn:d'/><DigestValue>AAAA</DigestValue>"
      "</Reference></SignedInfo><SignatureValue>AAAA</SignatureValue></Signature></x:XHE>");
  EXPECT_THROW(as_json(with_signature), UsageError);
  const Converted json = as_json(with_signature, {.drop_signatures = true});
  EXPECT_EQ(json.bytes, as_json(plain).bytes);
  EXPECT_TRUE(contains(json.report.notes.at(0), "dropped 1 signature"));
  EXPECT_EQ(as_xml(replaced(json.bytes, "\"Header\"", R"("Signature":[{}],"Header")")).places(),
            Strings{"JSON /XHE/0/Signature"});
}

TEST(JsonEnvelopes, MustConformInBothDirections) {
  EXPECT_EQ(rules(as_json(carrying("text<a xmlns='urn:a'/>")).report), Strings{"XHE-4"});
  EXPECT_EQ(as_xml(json_carrying(R"({"_xml":"text<a xmlns='urn:a'/>"})")).places(),
            Strings{std::string("XHE-4 ") + kContentPointer});
}

TEST(JsonEnvelopes, RefuseMarkupThatIsNotWholeOnItsOwn) {
  for (const std::string markup : {"a</xha:PayloadContent></xha:Payload><xha:Payload><xha:PayloadContent>b",
                                   "<a xmlns='urn:a'>", "<!--", "<xhb:ID/>", "<!DOCTYPE a><a xmlns='urn:a'/>", "&e;"}) {
    EXPECT_EQ(as_xml(json_carrying(R"({"_xml":")" + markup + "\"}")).places(),
              Strings{std::string("XML ") + kContentPointer + "/_xml"})
        << markup;
  }
}

TEST(JsonEnvelopes, RefuseOtherJsonAsContent) {
  for (const char* object :
       {"{}", R"({"Invoice":[{}]})", R"({"_":"a","_xml":"a"})", R"({"_":"a","_ns":{}})", R"({"_":1})",
        R"({"_xml":"a","_ns":{"a='' b":"urn:a"}})", R"({"_xml":"a","_ns":{"p":""}})", R"({"_xml":"a","_ns":[]})"}) {
    const Strings places = as_xml(json_carrying(object)).places();
    ASSERT_EQ(places.size(), 1U) << object;
    EXPECT_TRUE(places[0].starts_with(std::string("JSON ") + kContentPointer)) << places[0];
  }
}

TEST(JsonEnvelopes, NameTheCauseWhenTheFileIsNoJsonDocument) {
  const std::pair<std::string, const char*> files[] = {{"", "end of input"},
                                                       {carrying("text"), "probably XML already"},
                                                       {"[]", "a document is an object"},
                                                       {"{}", "there is no document"},
                                                       {"{\"XHE\":[{\"a\":\"\xE5\"}]}", "UTF-8"},
                                                       {std::string("{}\0junk", 7), "zero byte"},
                                                       {R"({"XHE":[1e999]})", "too large"}};
  for (const auto& [file, cause] : files) EXPECT_TRUE(contains(messages(as_xml(file).report), cause));
}

TEST(JsonEnvelopes, DoNotRepeatLongDeclarationsWithoutBound) {
  std::string payloads;
  for (int i = 0; i < 300; ++i) payloads += payload_xml("<p:a/>");
  const std::string envelope =
      replaced(envelope_xml(payloads), " xmlns:", " xmlns:p='urn:" + std::string(1000, 'p') + "' xmlns:");
  EXPECT_TRUE(is_valid(as_json(envelope).report));
  EXPECT_TRUE(contains(messages(as_json(envelope, {.check = {.limits = {.in_memory_size = 500'000}}}).report),
                       "repeating the namespace declarations"));
}

TEST(JsonEnvelopes, StayWithinTheLimits) {
  const std::string envelope = carrying(std::string(100'000, 'a'));
  const ConvertOptions small_memory{.check = {.limits = {.in_memory_size = 50'000}}};
  const Converted json = as_json(envelope, small_memory);
  EXPECT_TRUE(contains(json.report.notes.at(0), "converted back"));
  EXPECT_EQ(rules(as_xml(json.bytes, small_memory).report), Strings{"LIMIT"});
  EXPECT_EQ(rules(as_xml(json.bytes, {.check = {.limits = {.size = 1000}}}).report), Strings{"LIMIT"});
  EXPECT_EQ(rules(as_json(envelope, {.check = {.limits = {.size = 1000}}}).report), Strings{"LIMIT"});
  EXPECT_EQ(rules(as_xml(std::string(1'000'000, '[')).report), Strings{"LIMIT"});
}

}  // namespace
}  // namespace xhe::test
