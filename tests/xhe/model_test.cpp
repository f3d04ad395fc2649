#include "tests/support/encodings.h"
#include "tests/support/full_envelope.h"
#include "tests/xhe/round_trip.h"
#include "xhe/error.h"
#include "xhe/manifest.h"
#include "xhe/rewrite.h"

namespace xhe::test {
namespace {

Envelope model_of(std::string text) {
  const ReadResult result = read(Source::bytes(std::move(text)));
  EXPECT_TRUE(is_valid(result.report));
  return result.envelope.value();
}

std::string converted_to(std::string text, Edition edition) {
  std::string out;
  EXPECT_TRUE(is_valid(convert(Source::bytes(std::move(text)), Sink::string(out), edition)));
  return out;
}

std::string manifest_error(std::string json) {
  try {
    read_manifest(Source::bytes(std::move(json), "m.json"));
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

Made embedded(const std::string& host, const std::string& at, std::vector<Payload> payloads = {}) {
  return wrapped(envelope_of(std::move(payloads)), {.embed = Embedding{Source::bytes(host, "host.xml"), at}});
}

TEST(Model, ReadingThenWritingLosesNothing) {
  EXPECT_EQ(wrapped(model_of(full_envelope_xml())).bytes, full_envelope_xml());
}

TEST(Model, HoldsValuesAsTheyAreWritten) {
  std::string text =
      replaced(envelope_xml(payload_xml("a", "<xhb:ID>\n a.txt </xhb:ID>")), "envelope-1", " 0<!-- c -->07 ");
  const Envelope envelope = model_of(replaced(text, ">false<", "> 1 <"));
  EXPECT_EQ(envelope.header.id.value, " 007 ");
  EXPECT_EQ(envelope.header.from, party("GLN::sender"));
  EXPECT_TRUE(envelope.payloads.at(0).encrypted);
  EXPECT_EQ(unwrapped(text, {.select = {.id = "a.txt"}}).bytes, "a");
}

TEST(Model, ContentThatWasReadKeepsItsInheritedDeclarationsWhenWrittenAgain) {
  const std::string text =
      replaced(envelope_xml(payload_xml("<p:r><c/></p:r>")), "<x:XHE", "<x:XHE xmlns='urn:d' xmlns:p='urn:p'");
  EXPECT_EQ(unwrapped(wrapped(model_of(text), {.hash = true}).bytes).bytes, unwrapped(text).bytes);
}

TEST(Model, APartyIsAnIdOrASchemeAndAnId) {
  EXPECT_EQ(party("0007:12").ids, std::vector{Identifier{"0007:12"}});
  EXPECT_EQ(party("upis::0007::12").ids, (std::vector{Identifier{"0007::12", "upis"}}));
  for (const char* text : {"", "GLN::", "::1"}) EXPECT_THROW(party(text), UsageError);
}

TEST(Model, MarkupInAValueStaysText) {
  Envelope envelope = envelope_of({payload_of("a")});
  envelope.header.id = {"</xhb:ID><!--]]>&amp;", "\"'><\t\n"};
  EXPECT_EQ(model_of(wrapped(envelope).bytes).header.id, envelope.header.id);
  for (const char* value : {"\x1B[2J", "caf\xE9", "\xEF\xBF\xBE"}) {
    envelope.header.id = {value};
    EXPECT_THROW(wrapped(envelope), UsageError);
  }
}

TEST(Model, AnExtensionCannotCloseTheEnvelopesTags) {
  Envelope envelope = envelope_of({payload_of("a")});
  envelope.extensions = {
      {.content =
           "<a xmlns='urn:a'/></ext:ExtensionContent></ext:XHEExtension><ext:XHEExtension><ext:ExtensionContent><a "
           "xmlns='urn:a'/>"}};
  EXPECT_THROW(wrapped(envelope), UsageError);
}

TEST(Manifest, CarriesEveryFieldThatInspectPrints) {
  Envelope envelope = read_manifest(Source::bytes(to_json(read(Source::bytes(full_envelope_xml())), "a.xml")));
  envelope.payloads.at(0).content.emplace(Source::bytes("ABC"));
  EXPECT_EQ(wrapped(envelope).bytes, full_envelope_xml());
}

TEST(Manifest, TakesStringsForPlainValuesAndFilesBesideItself) {
  const Scratch scratch;
  scratch.write("sub/a b.txt", "hello");
  const std::string json =
      R"({"header": {"id": "å", "to": ["GLN::1"]}, "payloads": [{"content": {"file": "a b.txt"}}]})";
  for (const std::string& saved : {json, "\xEF\xBB\xBF" + json, encoded(json, "UTF-16")}) {
    const Envelope envelope = read_manifest(Source::file(scratch.write("sub/m.json", saved)));
    EXPECT_EQ(envelope.header.id.value, "å");
    EXPECT_EQ(envelope.header.to, std::vector{party("GLN::1")});
    EXPECT_EQ(unwrapped(wrapped(envelope).bytes).bytes, "hello");
  }
}

TEST(Manifest, AMistakeIsNamedWithItsPointer) {
  EXPECT_TRUE(
      contains(manifest_error(R"({"header": {"too": []}})"), "m.json: /header: error: there is no field \"too\""));
  EXPECT_TRUE(
      contains(manifest_error(R"({"payloads": [{}, {"id": 7}]})"), "/payloads/1/id: error: found a JSON number"));
  EXPECT_TRUE(contains(manifest_error(R"({"version": "1", "version": "2"})"), "twice"));
  EXPECT_TRUE(contains(manifest_error(R"({"manifest_version": 2})"), "version 1"));
  EXPECT_TRUE(contains(manifest_error("{\n,"), "m.json:2:1: "));
}

TEST(Convert, ThereAndBackChangesNothing) {
  const std::string cs02 = converted_to(full_envelope_xml(), Edition::cs02);
  EXPECT_EQ(model_of(cs02).edition, Edition::cs02);
  EXPECT_FALSE(contains(cs02, "docs.oasis-open.org"));
  EXPECT_EQ(converted_to(cs02, Edition::os), full_envelope_xml());
}

TEST(Convert, LeavesPayloadsAloneEvenWhereTheyUseTheEnvelopesNamespaces) {
  const std::string inner = replaced(envelope_xml(payload_xml("inner")), kDeclaration, "");
  for (const std::string& content :
       {inner, std::string("<x:inherits/>"), std::string("http://docs.oasis-open.org/bdxr/ns/XHE/1/")}) {
    const std::string envelope = envelope_xml(payload_xml(content));
    EXPECT_EQ(unwrapped(converted_to(envelope, Edition::cs02)).bytes, unwrapped(envelope).bytes);
  }
}

TEST(Convert, KeepsTheEncodingAndTheHostsOwnDeclarations) {
  const std::string stem = "http://docs.oasis-open.org/bdxr/ns/XHE/1/";
  const std::string basic = " xmlns:xhb=\"" + stem + "BasicComponents\"";
  const std::string start = "<?xml version='1.0' encoding='ISO-8859-1'?><host" + basic + ">\xE5";
  const std::string header = replaced(replaced(envelope_xml(""), kDeclaration, ""), basic, "");
  const std::string out = converted_to(start + header + "</host>", Edition::cs02);
  EXPECT_TRUE(out.starts_with(start));
  EXPECT_EQ(model_of(out).edition, Edition::cs02);
}

TEST(Embedding, AddsALastChildAndChangesNoOtherByte) {
  const std::string before = "\xEF\xBB\xBF<?xml version='1.0'?>\r\n<h xmlns='urn:h' xmlns:p='urn:p'><p:a/><p:a><b/>";
  const Made made = embedded(before + "</p:a></h>", "/*/p:a[2]");
  ASSERT_TRUE(is_valid(made.report));
  EXPECT_TRUE(made.bytes.starts_with(before + "<x:XHE "));
  EXPECT_TRUE(made.bytes.ends_with("</x:XHE></p:a></h>"));
  const ReadResult result = read(Source::bytes(made.bytes));
  EXPECT_EQ(result.host, "{urn:h}h");
  EXPECT_FALSE(result.envelope.value().payloads.at(0).content);
}

TEST(Embedding, PayloadsFollowTheHostAndInheritNothingFromIt) {
  for (const std::string& document :
       {as_document("<p:r xmlns:p='urn:r'><plain/></p:r>"), as_document("<r xmlns='urn:r'>h:name</r>")}) {
    const Made made = embedded("<h:h xmlns:h='urn:h' xmlns='urn:d' />", "/h:h", {payload_of(document)});
    const Made out = unwrapped(made.bytes);
    EXPECT_EQ(out.bytes, document);
    EXPECT_EQ(out.report.payloads.at(0).position, 2U);
    EXPECT_THROW(unwrapped(made.bytes, {.select = {1}}), UsageError);
  }
}

TEST(Embedding, AHostInLatin1BecomesUtf8OnlyIfItHasTo) {
  const std::string host = "<?xml version='1.0' encoding='ISO-8859-1'?><h>\xE5</h>";
  EXPECT_TRUE(contains(embedded(host, "/h").bytes, "<h>\xE5<x:XHE"));
  const Made made = embedded(host, "/h", {payload_of("\xE2\x82\xAC")});
  EXPECT_TRUE(contains(made.bytes, "encoding=\"UTF-8\"?><h>\xC3\xA5<x:XHE"));
  EXPECT_EQ(unwrapped(made.bytes).bytes, "\xE2\x82\xAC");
}

TEST(Embedding, NeedsExactlyOneElementOfAHostWithoutAHeader) {
  for (const char* at : {"/h/a", "/h/none", "/h/@b", "count(/h)", "/h[", "/q:h"}) {
    EXPECT_THROW(embedded("<h b=''><a/><a/></h>", at), UsageError) << at;
  }
  EXPECT_EQ(rules(embedded(envelope_xml(""), "/*").report), Strings{"XHE-2"});
  EXPECT_EQ(embedded("<h>", "/*").report.findings().at(0).file, "host.xml");
}

}  // namespace
}  // namespace xhe::test
