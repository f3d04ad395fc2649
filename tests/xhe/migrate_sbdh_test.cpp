#include "tests/xhe/migrate_support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

/// What every SBDH leaves for the extension, and then `more`.
Strings usual_items_and(const Strings& more) {
  Strings items{"Element HeaderVersion", "Element Standard", "Element TypeVersion"};
  items.insert(items.end(), more.begin(), more.end());
  return items;
}

std::string manifest_xml(std::string_view count, std::string_view uri, std::string_view rest = {}) {
  return fmt::format(
      "<Manifest><NumberOfItems>{}</NumberOfItems><ManifestItem><MimeTypeQualifierCode>image/png"
      "</MimeTypeQualifierCode><UniformResourceIdentifier>{}</UniformResourceIdentifier>{}</ManifestItem></Manifest>",
      count, uri, rest);
}

TEST(MigrateSbdh, CarriesOverPartiesIdentifierTimeAndType) {
  const Envelope envelope = migrated_envelope(sbdh_xml());
  EXPECT_EQ(envelope.header, (Header{.id = {"id-1"},
                                     .created = {"2026-01-31T12:00:00Z"},
                                     .from = party("GLN::sender"),
                                     .to = {party("GLN::receiver")}}));
  ASSERT_EQ(envelope.payloads.size(), 1);
  EXPECT_EQ(envelope.payloads[0].document_type, Code{"Order"});
  EXPECT_EQ(envelope.payloads[0].content_type, Code{"application/xml"});
  EXPECT_EQ(kept_items(envelope), usual_items_and({}));
}

TEST(MigrateSbdh, WritesEitherEdition) {
  for (const Edition edition : {Edition::os, Edition::cs02}) {
    const ReadResult result = read(Source::bytes(migrated(sbdh_xml(), {}, edition).bytes));
    EXPECT_EQ(messages(result.report), "");
    EXPECT_TRUE(result.envelope && result.envelope->edition == edition);
  }
}

TEST(MigrateSbdh, SendersBecomeOnePartyAndReceiversOneEach) {
  std::string source = replaced(sbdh_xml(), "</Sender>", "</Sender><Sender><Identifier>s2</Identifier></Sender>");
  source = replaced(source, "</Receiver>", "</Receiver><Receiver><Identifier Authority='X'>r2</Identifier></Receiver>");
  const Header header = migrated_envelope(source).header;
  EXPECT_EQ(header.from, (Party{{{"sender", "GLN"}, {"s2"}}}));
  EXPECT_EQ(header.to, (std::vector{party("GLN::receiver"), party("X::r2")}));
}

TEST(MigrateSbdh, ScopesBecomeCriteriaUnlessEmpty) {
  const Envelope envelope = migrated_envelope(sbdh_xml(
      kOldOrder,
      "<BusinessScope><Scope><Type>P</Type><InstanceIdentifier>a&amp;b</InstanceIdentifier><Identifier>s</Identifier>"
      "<CorrelationInformation/></Scope><Scope><Type>FLAG</Type><InstanceIdentifier/></Scope></BusinessScope>"));
  EXPECT_EQ(envelope.header.scope, (BusinessScope{{{{"P"}, {"a&b"}}}}));
  EXPECT_EQ(kept_items(envelope),
            usual_items_and({"Element Identifier", "Element CorrelationInformation", "Element Scope[2]"}));
}

TEST(MigrateSbdh, ManifestItemsBecomePayloadsByReference) {
  const Envelope envelope = migrated_envelope(sbdh_xml(
      kOldOrder, manifest_xml("1", " cid:logo ", "<Description>Logo</Description><LanguageCode>sv</LanguageCode>")));
  ASSERT_EQ(envelope.payloads.size(), 2);
  EXPECT_EQ(envelope.payloads[1].external, ExternalReference{{"cid:logo"}});
  EXPECT_EQ(envelope.payloads[1].content_type, Code{"image/png"});
  EXPECT_EQ(envelope.payloads[1].descriptions, (std::vector{Text{"Logo", "sv"}}));
  EXPECT_EQ(kept_items(envelope), usual_items_and({}));
}

TEST(MigrateSbdh, KeepsACountOrALanguageThatDoesNotFit) {
  const Envelope envelope = migrated_envelope(sbdh_xml(
      kOldOrder, manifest_xml("2", "cid:logo", "<Description>Logo</Description><LanguageCode>sv_SE</LanguageCode>")));
  EXPECT_EQ(kept_items(envelope), usual_items_and({"Element NumberOfItems", "Element LanguageCode"}));
}

TEST(MigrateSbdh, AHeaderAloneHasItsManifestForPayloads) {
  const Envelope envelope = migrated_envelope(sbdh_header_xml(manifest_xml("1", "cid:logo")));
  ASSERT_EQ(envelope.payloads.size(), 1);
  EXPECT_EQ(envelope.payloads[0].external, ExternalReference{{"cid:logo"}});
  EXPECT_EQ(kept_items(envelope), usual_items_and({"Element Type"}));
}

TEST(MigrateSbdh, AHeaderAloneWithNoManifestRefersToItsDocument) {
  const Envelope envelope = migrated_envelope(sbdh_header_xml());
  ASSERT_EQ(envelope.payloads.size(), 1);
  EXPECT_EQ(envelope.payloads[0].external, ExternalReference{{"id-1"}});
  EXPECT_EQ(envelope.payloads[0].document_type, Code{"Order"});
  EXPECT_TRUE(contains(notes_of(migrated(sbdh_header_xml())), "without its document"));
}

TEST(MigrateSbdh, EmptyValuesGoToTheExtensionAndBreakNoClause) {
  std::string source = sbdh_xml(kOldOrder, manifest_xml("1", "") + "<BusinessScope/>");
  source = replaced(replaced(source, ">sender<", "> <"), "<Type>Order", "<Type>");
  const Envelope envelope = migrated_envelope(replaced(source, "\"GLN\">receiver", "\"\">receiver"));
  EXPECT_FALSE(envelope.header.from || envelope.header.scope);
  EXPECT_EQ(envelope.header.to, std::vector{party("receiver")});
  EXPECT_EQ(kept_items(envelope),
            (Strings{"Element HeaderVersion", "Element Sender", "Attribute Identifier", "Element Standard",
                     "Element TypeVersion", "Element Type", "Element ManifestItem", "Element BusinessScope"}));
}

TEST(MigrateSbdh, FaultsAreReportedAtTheirLines) {
  const struct {
    std::string_view from, to, finding;
  } cases[] = {
      {">receiver<", "><", "XHE-1@3"},
      {">id-1<", "> <", "XHE-1@4"},
      {"<Standard>S</Standard>", "", "XSD@4"},
      {"<Standard>S</Standard>", "<Standard>S</Standard><Standard>T</Standard>", "XSD@4"},
      {"2026-01-31T12:00:00Z", "31/01/2026", "XSD@5"},
      {"2026-01-31T12:00:00Z", "", "XSD@5"},
      {"</Type>", "</Type><MultipleType>False</MultipleType>", "XSD@5"},
      {">receiver<", ">rec<q:b/>eiver<", "XSD@3"},
      {"<Receiver>", "<Receiver>text", "XSD@3"},
      {"</Receiver>", "</Reciever>", "XML@3"},
      {kOldOrder, "", "XSD@1"},
      {kOldOrder, "text<q:a/>", "XSD@1"},
      {"<o:Order", "<StandardBusinessDocumentHeader/><o:Order", "XSD@7"},
      {"<StandardBusinessDocument ", "<!DOCTYPE d><StandardBusinessDocument ", "XML@1"},
      {"</Receiver>", "</Receiver><q:Unknown/>", "XSD@3?"},
      {"</Receiver>", "</Receiver><Sender><Identifier>s</Identifier></Sender>", "XSD@3?"},
      {"</o:Order>", "</o:Order><q:Second/>", "XSD@7?"},
  };
  for (const auto& [from, to, finding] : cases) {
    EXPECT_EQ(migration_findings(replaced(sbdh_xml(), from, to)), Strings{std::string(finding)}) << from << " " << to;
  }
  EXPECT_EQ(migration_findings(replaced(sbdh_xml(), sbdh_header_xml(), "")), Strings{"XSD@1"});
  EXPECT_EQ(migration_findings(sbdh_xml(kOldOrder, "<q:Unknown/>"), {{.strict = true}}), Strings{"XSD@6"});
}

TEST(MigrateSbdh, AnElementInTheWrongNamespaceIsToldTheRightOne) {
  const Made made = migrated(replaced(sbdh_xml(), "<Standard>", "<Standard xmlns=''>"));
  EXPECT_TRUE(contains(messages(made.report), "<Standard> must be in the namespace \"http://www.unece.org/"));
}

TEST(MigrateSbdh, EachOfSeveralDocumentsBecomesAPayload) {
  const Made made = migrated(sbdh_xml("<q:a/><q:b/>"));
  EXPECT_EQ(unwrapped(made.bytes, {.select = {2}}).bytes, as_document(R"(<q:b xmlns:q="urn:q"/>)"));
}

TEST(MigrateSbdh, ASignatureBesideTheDocumentOrInTheHeaderMustBeDropped) {
  for (const std::string& source :
       {sbdh_xml(fmt::format("{}{}", kOldOrder, kOldSignature)), sbdh_xml(kOldOrder, kOldSignature)}) {
    EXPECT_THROW(migrated(source), UsageError);
    EXPECT_EQ(migrated(source, {.drop_signatures = true}).bytes, migrated(sbdh_xml()).bytes);
  }
}

TEST(MigrateSbdh, ASignatureThatIsOrIsInTheDocumentStays) {
  for (const std::string& payload :
       {std::string(kOldSignature), fmt::format("<a xmlns='urn:a'>{}</a>", kOldSignature)}) {
    EXPECT_EQ(migrated_payload(sbdh_xml(payload)), as_document(payload));
  }
}

}  // namespace
}  // namespace xhe::test
