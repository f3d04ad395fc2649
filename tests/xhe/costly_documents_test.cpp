#include <fmt/format.h>

#include <xercesc/framework/XMLGrammarPoolImpl.hpp>

#include "base/src/io/streams.h"
#include "tests/xhe/round_trip.h"
#include "xhe/manifest.h"
#include "xhe/src/inspect.h"
#include "xhe/src/schema/schema_loader.h"
#include "xhe/src/schema/schema_validator.h"

namespace xhe::test {
namespace {

/// `pattern` so many times, with `{0}` as the count.
std::string many(std::size_t times, std::string_view pattern) {
  std::string text;
  for (std::size_t i = 0; i < times; ++i) text += fmt::format(fmt::runtime(pattern), i);
  return text;
}

/// A schema whose one element takes anything, laxly.
class CostlyDocument : public testing::Test {
 protected:
  [[nodiscard]] Report checked(const std::string& content) const {
    const std::string start =
        "<r xmlns:i='http://www.w3.org/2001/XMLSchema-instance' xmlns:s='http://www.w3.org/2001/XMLSchema'>";
    return check_document(Source::bytes(start + content + "</r>"), {&schemas});
  }

  const Scratch scratch;
  const std::string file =
      scratch.write("r.xsd", "<s:schema xmlns:s='http://www.w3.org/2001/XMLSchema'><s:element name='r'/></s:schema>");
  const Schemas schemas = Schemas::load({file});
};

TEST_F(CostlyDocument, OneUndeclaredNameInThousandsOfNamespacesIsALimit) {
  const std::string name(1000, 'a');
  EXPECT_EQ(rules(checked(many(1500, '<' + name + " xmlns='urn:{}'/>"))), Strings{"LIMIT"});
  EXPECT_TRUE(is_valid(checked(many(3, many(5000, "<name{}/>")))));
}

TEST_F(CostlyDocument, AListOfAFloodOfReferencesIsALimit) {
  const std::string list = "<a{0} i:type='s:IDREFS'>" + many(1000, "a ") + "</a{0}>";
  const std::string id = "<id i:type='s:ID'>a</id>";
  EXPECT_EQ(rules(checked(id + many(201, list))), Strings{"LIMIT"});
  EXPECT_TRUE(is_valid(checked(id + many(2, list) + "<b>" + many(201'000, "a ") + "</b>")));
}

TEST_F(CostlyDocument, AnEarlierDocumentDoesNotChangeTheVerdict) {
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(rules(checked("<a i:type='s:int'>x</a>")), Strings{"XSD"}) << round;
    EXPECT_TRUE(is_valid(checked("<a>x</a>")));
  }
}

TEST_F(CostlyDocument, LeavesNoNamespaceInTheSharedSchemas) {
  xercesc::XMLGrammarPoolImpl pool;
  detail::load_schemas({file}, {}, {}, pool);
  const xercesc::XMLStringPool& names = *pool.getURIStringPool();
  pool.lockPool();
  bool changed = false;
  detail::SchemaValidator validator(pool, names, *pool.getXSModel(changed));
  EXPECT_TRUE(validator.validate(Source::bytes("<r><a xmlns='urn:strange'/></r>"), 1).empty());
  EXPECT_FALSE(pool.getURIStringPool()->exists(u"urn:strange"));
}

TEST(CostlyEnvelope, ManyPayloadsUnderLongDeclarationsAreALimit) {
  const std::string declarations = many(10, " xmlns:p{}='urn:" + std::string(2000, 'u') + "'");
  const auto with = [&](std::size_t payloads) {
    const std::string envelope =
        replaced(envelope_xml(many(payloads, payload_xml("x"))), "<x:XHE", "<x:XHE" + declarations);
    return validated(envelope, {.limits = {.header_size = 100'000}});
  };
  EXPECT_TRUE(is_valid(with(50)));
  EXPECT_TRUE(contains(messages(with(100)), "of namespace declarations"));
}

TEST(CostlyEnvelope, ThousandsOfNeighboursComeOutWhole) {
  const std::string long_comment = "<!--" + std::string(70'000, 'c') + "-->";
  EXPECT_TRUE(
      unwrapped(envelope_xml(payload_xml(many(20'000, "<?p {}?> ") + long_comment + "<a xmlns='urn:a'/>"))).bytes ==
      as_document(many(20'000, "<?p {}?>\n") + long_comment + "\n<a xmlns='urn:a'/>"));
}

TEST(CostlyEnvelope, JsonThatIsWrittenAPayloadAtATimeIsThatOfTheWholeModel) {
  const std::string text = 'x' + many(40'000, "\xC3\xA5");
  Envelope envelope = envelope_of({payload_of("a"), payload_of("<b xmlns='urn:b'/>")});
  envelope.payloads[0].descriptions = {{text}};
  envelope.extensions = {{.content = "<e xmlns='urn:e'/>"}, {.content = "<f xmlns='urn:f'/>"}};
  const Source source = Source::bytes(wrapped(envelope).bytes);
  std::string json;
  detail::StringWriter writer(json);
  const detail::Inspection inspection = detail::inspect(source, {});
  detail::write_json(inspection, "f", writer);
  EXPECT_TRUE(inspection.result.envelope && inspection.result.envelope->payloads.empty());
  EXPECT_TRUE(json == to_json(read(source), "f"));
  EXPECT_TRUE(contains(json, '"' + text + '"'));
  EXPECT_EQ(read_manifest(Source::bytes(json)).extensions, envelope.extensions);
}

}  // namespace
}  // namespace xhe::test
