#include "base/src/io/base64.h"
#include "tests/xhe/migrate_support.h"

namespace xhe::test {
namespace {

constexpr std::string_view kTypedElement =
    R"(<t xmlns="urn:t" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:type="T"/>)";

std::string bde_with_every_kind_of_leftover() {
  const std::string unknown = fmt::format("<q:u k='v'>a<!--in--><q:v/></q:u><u xmlns=''/>{}<?go fast?>", kTypedElement);
  return "<!-- a & b -->" +
         replaced(bde_xml(bde_payload_xml("x"), unknown), "<b:ID>sender", "<b:ID own='&lt;' q:own='2'>sender");
}

TEST(MigrationExtension, HasTheFormThatVersionOnePromises) {
  const Envelope envelope = migrated_envelope(bde_with_every_kind_of_leftover());
  ASSERT_EQ(envelope.extensions.size(), 1);
  const Extension& extension = envelope.extensions[0];
  EXPECT_EQ(extension.id, Identifier{"migration"});
  EXPECT_EQ(extension.version_id, Identifier{"1"});
  EXPECT_EQ(extension.uri, Identifier{"urn:xhe:migration:1"});
  EXPECT_EQ(extension.content, fmt::format(R"(<m:Migration xmlns:m="urn:xhe:migration:1" from="BDE">
        <m:Comment path="/"> a &amp; b </m:Comment>
        <m:Instruction path="/Envelope" target="go">fast</m:Instruction>
        <m:Element path="/Envelope/u[1]"><q:u xmlns:q="urn:q" k='v'>a<!--in--><q:v/></q:u></m:Element>
        <m:Element path="/Envelope/u[2]"><u xmlns=''/></m:Element>
        <m:EncodedElement path="/Envelope/t">{}</m:EncodedElement>
        <m:Attribute path="/Envelope/FromParty/ID" name="own">&lt;</m:Attribute>
        <m:Attribute path="/Envelope/FromParty/ID" name="own" namespace="urn:q">2</m:Attribute>
      </m:Migration>)",
                                           detail::to_base64(kTypedElement)));
}

TEST(MigrationExtension, IsValidUnderItsSchema) {
  const std::string schema = source_path("val/migration/migration-1.xsd");
  const Scratch scratch;
  for (const std::string& source : {bde_with_every_kind_of_leftover(), read_file(source_path("val/migration/sbdh.xml")),
                                    read_file(source_path("val/migration/bde.xml"))}) {
    const std::string content = migrated_envelope(source).extensions.at(0).content;
    const Outcome outcome = scratch.run({"xmllint", "--nonet", "--noout", "--schema", schema, "-"}, content);
    EXPECT_EQ(outcome.status, 0) << outcome;
  }
}

TEST(MigrationExtension, IsCountedInANote) {
  EXPECT_EQ(
      notes_of(migrated(sbdh_xml())),
      "the extension urn:xhe:migration:1 keeps 3 items that XHE has no field for; --drop-old-header leaves it out\n");
  EXPECT_EQ(notes_of(migrated(bde_xml())), "");
}

}  // namespace
}  // namespace xhe::test
