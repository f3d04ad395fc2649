#include <sstream>

#include "base/src/io/base64.h"
#include "tests/support/encodings.h"
#include "tests/xhe/migrate_support.h"

namespace xhe::test {
namespace {

std::string sbdh_with_binary(std::string_view type, std::string_view bytes) {
  return sbdh_xml(fmt::format("<p:BinaryContent mimeType='{}'>{}</p:BinaryContent>", type, detail::to_base64(bytes)));
}

std::string sbdh_with_text(std::string_view type, std::string_view escaped) {
  return sbdh_xml(fmt::format("<p:TextContent mimeType='{}'>{}</p:TextContent>", type, escaped));
}

std::string bde_with_syntax(std::string_view type, std::string_view content) {
  return bde_xml(bde_payload_xml(content, fmt::format("<b:InstanceSyntaxID>{}</b:InstanceSyntaxID>", type)));
}

TEST(MigratePayload, AnElementComesOutByteForByte) {
  const std::string element = "<o:a  xmlns:o='urn:o' b='&#65;'>\r\n<![CDATA[<]]><!-- c --><?p i?><o:e></o:e></o:a >";
  EXPECT_EQ(migrated_payload(sbdh_xml(element)), as_document(element));
  EXPECT_EQ(migrated_payload(bde_xml(bde_payload_xml("<!--before-->" + element))),
            as_document("<!--before-->\n" + element));
}

TEST(MigratePayload, AnElementGainsOnlyTheInheritedDeclarationsThatItUses) {
  const std::pair<std::string, std::string> cases[] = {
      {"<q:a/>", R"(<q:a xmlns:q="urn:q"/>)"},
      {"<Invoice><ID/></Invoice>", fmt::format("<Invoice {}><ID/></Invoice>", kSbdhXmlns)},
      {"<o:a xmlns:o='urn:o'><b/></o:a>", fmt::format("<o:a {} xmlns:o='urn:o'><b/></o:a>", kSbdhXmlns)},
      {"<a xmlns='urn:a'>q:name</a>", R"(<a xmlns:q="urn:q" xmlns='urn:a'>q:name</a>)"},
      {"<q:a xmlns:q='urn:own'/>", "<q:a xmlns:q='urn:own'/>"},
  };
  for (const auto& [element, expected] : cases) EXPECT_EQ(migrated_payload(sbdh_xml(element)), as_document(expected));
}

TEST(MigratePayload, WhatCannotBeAnElementTravelsAsBase64WithANote) {
  for (const std::string element :
       {"<a xmlns=''/>", "<a xmlns='relative'/>",
        "<a xmlns='urn:a' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='T'/>"}) {
    EXPECT_TRUE(contains(notes_of(migrated(sbdh_xml(element))), "the payload on line 7 travels as base64"));
    EXPECT_EQ(migrated_payload(sbdh_xml(element)), as_document(element));
    EXPECT_EQ(messages(validated(migrated(sbdh_xml(element)).bytes)), "");
  }
}

TEST(MigratePayload, AnXheInsideIsAPayloadLikeAnyOther) {
  const std::string inner = wrapped(payload_of("text")).bytes;
  const std::string element = inner.substr(kDeclaration.size(), inner.size() - kDeclaration.size() - 1);
  EXPECT_EQ(migrated_payload(sbdh_xml(element)), inner);
  EXPECT_EQ(migrated_payload(bde_xml(bde_payload_xml(element))), inner);
  EXPECT_EQ(unwrapped(migrated(sbdh_xml(element), {}, Edition::cs02).bytes).bytes, inner);
}

TEST(MigratePayload, TextAndBytesComeOutUnchangedWhateverTheyClaimed) {
  const std::string binary("\0\xFF", 2);
  const std::string latin1 = "<?xml version='1.0' encoding='ISO-8859-1'?><a xmlns='urn:a'>\xE5</a>";
  const struct {
    std::string source, bytes, type;
  } cases[] = {
      {sbdh_with_binary("application/pdf", binary), binary, "application/pdf"},
      {sbdh_with_binary("text/csv", "a;b\r\n"), "a;b\r\n", "text/csv"},
      {sbdh_with_binary("text/plain", binary), binary, "application/octet-stream"},
      {sbdh_with_binary("application/json", "\xE5"), "\xE5", "application/octet-stream"},
      {sbdh_with_binary("application/xml", latin1), latin1, "application/xml"},
      {sbdh_with_binary("application/xml", "<a>"), "<a>", "application/octet-stream"},
      {sbdh_with_binary("", "YWJj"), "YWJj", "application/octet-stream"},
      {sbdh_with_text("text/plain", " a&lt;&#13;\n"), " a<\r\n", "text/plain"},
      {sbdh_with_text("text/plain", " "), " ", "application/octet-stream"},
      {sbdh_with_text("application/EDIFACT", "YWJj"), "YWJj", "application/EDIFACT"},
      {sbdh_with_text("application/x-own", "a b!"), "a b!", "application/x-own"},
      {sbdh_with_text("text/xml", "&lt;a xmlns='urn:a'/>"), "<a xmlns='urn:a'/>", "text/xml"},
      {sbdh_with_text("text/xml", "YWJj"), "YWJj", "text/plain"},
      {bde_xml(bde_payload_xml("\n<![CDATA[<a/>]]>")), "\n<a/>", "text/plain"},
      {bde_with_syntax("application/pdf", "YWJj"), "abc", "application/pdf"},
      {bde_with_syntax("application/pdf", "not base64!"), "not base64!", "text/plain"},
      {bde_with_syntax("application/EDIFACT", "UNB+UNOA'"), "UNB+UNOA'", "application/EDIFACT"},
      {bde_with_syntax("EDIFACT", "YWJj"), "YWJj", "text/plain"},
      {bde_with_syntax("text/plain", kOldOrder), as_document(kOldOrder), "application/xml"},
  };
  for (const auto& [source, bytes, type] : cases) {
    EXPECT_EQ(migrated_payload(source), bytes) << source;
    EXPECT_EQ(migrated_envelope(source).payloads.at(0).content_type, Code{type}) << source;
  }
}

TEST(MigratePayload, ATypeThatCannotStandIsKeptWithANote) {
  const std::string source = sbdh_with_binary("text/plain", "\xE5");
  EXPECT_TRUE(contains(notes_of(migrated(source)), "gets the type application/octet-stream"));
  EXPECT_TRUE(contains(migrated(source).bytes, R"(/BinaryContent" name="mimeType">text/plain</m:Attribute>)"));
  EXPECT_EQ(migration_findings(bde_with_syntax("application/pdf", "not base64!")), Strings{"PAYLOAD-BASE64@4?"});
}

TEST(MigratePayload, TextSuitsANetworkThatTheEnvelopeNames) {
  const std::string source =
      bde_xml(bde_payload_xml("YWJj"), "<b:CustomizationID>urn:fdc:digg.se:edelivery:xhe:1</b:CustomizationID>");
  EXPECT_TRUE(contains(migrated(source).bytes, ">WVdKag==<"));
  EXPECT_EQ(migrated_payload(source), "YWJj");
}

TEST(MigratePayload, BadPeppolContentIsRefusedAtItsLine) {
  EXPECT_EQ(migration_findings(sbdh_xml("<p:BinaryContent>!</p:BinaryContent>")), Strings{"PAYLOAD-BASE64@7"});
  EXPECT_EQ(migration_findings(sbdh_with_binary("image/png", "")), Strings{"XHE-4@7"});
  EXPECT_EQ(migration_findings(sbdh_with_text("text/plain", "")), Strings{"XHE-4@7"});
  EXPECT_EQ(migration_findings(sbdh_with_text("text/plain", "<q:a/>")), Strings{"XSD@7"});
}

TEST(MigrateInput, AStreamIsReadOnceHoweverLateItsRootComes) {
  const std::string comment = fmt::format("<!--{}-->", std::string(200'000, 'c'));
  const std::string text(300'000, 't');
  for (const std::string& source : {bde_xml(bde_payload_xml(text)), comment + bde_xml(bde_payload_xml(text)),
                                    replaced(wrapped(payload_of(text)).bytes, "<x:XHE", comment + "<x:XHE")}) {
    std::istringstream stream(source);
    std::string envelope;
    EXPECT_TRUE(is_valid(convert(Source::stream(stream), Sink::string(envelope), Edition::cs02)));
    EXPECT_TRUE(unwrapped(envelope).bytes == text);
  }
}

TEST(MigrateInput, AnyEncodingGivesTheSameEnvelope) {
  const std::string source = replaced(sbdh_xml("<q:a>å</q:a>"), "sender", "sändare");
  const std::string expected = migrated(source).bytes;
  EXPECT_TRUE(contains(expected, "sändare"));
  EXPECT_EQ(migrated("\xEF\xBB\xBF" + source).bytes, expected);
  for (const std::string encoding : {"UTF-16", "ISO-8859-1"}) {
    const std::string declaration = fmt::format("<?xml version='1.0' encoding='{}'?>", encoding);
    EXPECT_EQ(migrated(encoded(declaration + source, encoding)).bytes, expected);
  }
}

TEST(MigrateInput, LimitsApplyToTheHeaderAndNotToPayloads) {
  const auto rules_under = [](const Limits& limits, const std::string& source) {
    return rules(migrated(source, {{.limits = limits}}).report);
  };
  const auto repeated = [](std::string_view part, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) text += part;
    return text;
  };
  const std::string large = "<q:a>" + repeated("<q:b>text</q:b>", 2000) + "</q:a>";
  const Limits small{.header_size = 10'000, .header_nodes = 200};
  EXPECT_EQ(rules_under(small, sbdh_xml(large)), Strings{});
  EXPECT_EQ(rules_under(small, bde_xml(bde_payload_xml(large))), Strings{});
  EXPECT_EQ(rules_under({.header_size = 10'000}, sbdh_xml(kOldOrder, large)), Strings{"LIMIT"});
  EXPECT_EQ(rules_under({.header_nodes = 200}, sbdh_xml(kOldOrder, large)), Strings{"LIMIT"});
  EXPECT_EQ(rules_under(small, repeated("<!---->", 2000) + sbdh_xml()), Strings{"LIMIT"});
  EXPECT_EQ(rules_under({.payloads = 2}, bde_xml(repeated(bde_payload_xml("x"), 3))), Strings{"LIMIT"});
  EXPECT_EQ(rules_under({.size = 10'000}, sbdh_xml(large)), Strings{"LIMIT"});
  EXPECT_EQ(rules_under({.depth = 3}, sbdh_xml()), Strings{"LIMIT"});

  // Small as written, but each element would repeat the declaration, or cost the time to pass over it.
  const std::string declaration = "urn:" + std::string(3000, 'q');
  for (const std::string_view unknown : {"<q:u/>", "<u/>"}) {
    const std::string source = replaced(sbdh_xml(kOldOrder, repeated(unknown, 40)), "urn:q", declaration);
    EXPECT_TRUE(contains(messages(migrated(source, {{.limits = small}}).report), "[LIMIT]"));
  }
}

}  // namespace
}  // namespace xhe::test
