#include <latch>
#include <thread>

#include "base/src/io/base64.h"
#include "tests/xhe/round_trip.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

std::string schema_of(const std::string& ns, const std::string& body) {
  return "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema' xmlns:c='urn:common' targetNamespace='" + ns +
         "' elementFormDefault='qualified'>" + body + "</s:schema>";
}

class ContentSchema : public testing::Test {
 protected:
  ContentSchema() {
    scratch.write("common parts/c.xsd", schema_of("urn:common", "<s:element name='total' type='s:decimal'/>"));
    scratch.write("order.xsd",
                  schema_of("urn:order",
                            "<s:import namespace='urn:common' schemaLocation='common%20parts/c.xsd'/>"
                            "<s:element name='order'><s:complexType><s:sequence>"
                            "<s:element name='line' type='s:string' maxOccurs='unbounded'/><s:element ref='c:total'/>"
                            "</s:sequence></s:complexType></s:element>"));
  }

  [[nodiscard]] Schemas load() const { return Schemas::load({scratch.path("order.xsd")}); }
  [[nodiscard]] std::string load_error() const {
    try {
      std::ignore = load();
    } catch (const Error& error) {
      return error.what();
    }
    return "no error";
  }

  const Scratch scratch;
  const std::string good =
      "<order xmlns='urn:order'>\n<line/>\n<line/>\n<total xmlns='urn:common'>1.50</total></order>";
  const std::string bad = replaced(good, "<line/>\n<total", "<lime/>\n<total");
};

TEST_F(ContentSchema, AWrongElementFailsInsideItsEnvelopeAtItsLine) {
  const Schemas schemas = load();
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml(good)), {&schemas})), Strings{});
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml(bad)))), Strings{});
  const Report report = validated(envelope_xml(payload_xml(good) + payload_xml(bad)), {&schemas});
  ASSERT_EQ(rules(report), Strings{"XSD"}) << messages(report);
  EXPECT_EQ(report.findings()[0].position, (Position{17, 1}));
  EXPECT_EQ(report.findings()[0].path, "/XHE/Payloads/Payload[2]/PayloadContent/order/lime");
  EXPECT_TRUE(contains(messages(report), "found <lime> where <line> or <total> is expected"));
}

TEST_F(ContentSchema, AppliesToExtensionsToWrapAndToUnwrap) {
  const Schemas schemas = load();
  Envelope envelope = envelope_of({payload_of("a")});
  envelope.extensions = {{.content = bad}};
  EXPECT_EQ(rules(validated(wrapped(envelope).bytes, {&schemas})), Strings{"XSD"});

  const Made made = wrapped(payload_of(bad, "order.xml"), {.check = {&schemas}});
  EXPECT_EQ(made.bytes, "");
  EXPECT_TRUE(messages(made.report).starts_with("order.xml:3:1: error")) << messages(made.report);
  EXPECT_EQ(unwrapped(envelope_xml(payload_xml(bad)), {.check = {&schemas}}).bytes, "");
}

TEST_F(ContentSchema, Base64IsNoWayRoundIt) {
  const Schemas schemas = load();
  const std::string envelope =
      envelope_xml(payload_xml(detail::to_base64(bad), "<xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>"));
  EXPECT_TRUE(contains(messages(validated(envelope, {&schemas})), "#payload-1:3:1: error"));
  EXPECT_EQ(rules(unwrapped(envelope, {.check = {&schemas}}).report), Strings{"XSD"});
}

TEST_F(ContentSchema, WarnsIfItIsForNothingInTheEnvelope) {
  const Schemas schemas = load();
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml("<order xmlns='urn:other'/>")), {&schemas})),
            Strings{"PAYLOAD-SCHEMA"});
  EXPECT_EQ(rules(validated(envelope_xml(payload_xml("<odour xmlns='urn:order'/>")), {&schemas})), Strings{"XSD"});
  EXPECT_EQ(rules(check_document(Source::bytes("<order xmlns='urn:other'/>"), {&schemas})), Strings{"XSD"});
}

TEST_F(ContentSchema, AMissingOrRemoteImportIsAnErrorOfTheSetUp) {
  const std::string original = scratch.read("order.xsd");
  scratch.write("order.xsd", replaced(original, "common%20parts", "absent"));
  EXPECT_TRUE(contains(load_error(), "absent/c.xsd: No such file"));
  scratch.write("order.xsd", replaced(original, "common%20parts", "http://localhost:1"));
  EXPECT_TRUE(contains(load_error(), "nothing is fetched"));
  scratch.write("order.xsd", replaced(original, "s:string", "s:strong"));
  EXPECT_TRUE(contains(load_error(), "order.xsd:1:"));
  scratch.write("order.xsd", "<not-a-schema/>");
  EXPECT_TRUE(contains(load_error(), "order.xsd"));
}

TEST_F(ContentSchema, OneSetServesManyThreads) {
  const Schemas schemas = load();
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] {
      for (int i = 0; i < 20; ++i) {
        EXPECT_EQ(rules(validated(envelope_xml(payload_xml(bad)), {&schemas})), Strings{"XSD"});
        EXPECT_EQ(rules(validated(replaced(envelope_xml(""), "<xhb:ID>envelope-1</xhb:ID>", ""))), Strings{"XSD"});
      }
    });
  }
}

// Threads that meet a character class for the first time together must not see it half built, nor each build it.
TEST_F(ContentSchema, ThreadsMayBeTheFirstToUseAPattern) {
  std::string pattern;
  for (int i = 0; i < 500; ++i) pattern += "[!-~]";
  const std::string file =
      scratch.write("pattern.xsd", schema_of("urn:p",
                                             "<s:element name='p'><s:simpleType><s:restriction base='s:string'>"
                                             "<s:pattern value='" +
                                                 pattern + "'/></s:restriction></s:simpleType></s:element>"));
  const std::string document = "<p xmlns='urn:p'>" + std::string(500, '~') + "</p>";
  for (int round = 0; round < 50; ++round) {
    const Schemas schemas = Schemas::load({file});
    std::latch start(4);
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
      thread = std::jthread([&] {
        start.arrive_and_wait();
        EXPECT_TRUE(is_valid(check_document(Source::bytes(document), {&schemas})));
      });
    }
  }
}

}  // namespace
}  // namespace xhe::test
