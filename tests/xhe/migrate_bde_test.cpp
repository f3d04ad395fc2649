#include "tests/xhe/migrate_support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

std::string bde_reference_xml(std::string_view name, std::string_view id, std::string_view rest = {}) {
  return fmt::format("<a:{0}ExternalReference><b:ID>{1}</b:ID>{2}</a:{0}ExternalReference>", name, id, rest);
}

std::string bde_with_extension(std::string_view content, std::string_view fields = {}) {
  return bde_xml(bde_payload_xml("x"), fmt::format("<e:BDEExtensions><e:BDEExtension>{}<e:ExtensionContent>{}"
                                                   "</e:ExtensionContent></e:BDEExtension></e:BDEExtensions>",
                                                   fields, content));
}

/// Without an algorithm, the element for it is left out.
std::string bde_hash_xml(std::string_view value, std::string_view algorithm) {
  return fmt::format("<b:InstanceHashValue>{}</b:InstanceHashValue>", value) +
         (algorithm.empty() ? "" : fmt::format("<b:InstanceHashAlgorithm>{}</b:InstanceHashAlgorithm>", algorithm));
}

// Of "abc".
constexpr std::string_view kAbcSha256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
constexpr std::string_view kAbcSha1 = "a9993e364706816aba3e25717850c26c9cd0d89d";

TEST(MigrateBde, CarriesOverTheHeaderWithItsAttributes) {
  std::string source = bde_xml(bde_payload_xml("x"), "<b:CustomizationID schemeID='s'>c</b:CustomizationID>");
  source =
      replaced(source, "</a:ToParty>",
               "<b:ID schemeID='GLN' schemeAgencyID='9'>r</b:ID></a:ToParty><a:ToParty><b:ID>2</b:ID></a:ToParty>");
  const Envelope envelope = migrated_envelope(source);
  EXPECT_EQ(envelope.customization_id, (Identifier{"c", "s"}));
  EXPECT_EQ(envelope.header, (Header{.id = {"id-1"},
                                     .created = {"2026-01-31T12:00:00Z"},
                                     .from = party("sender"),
                                     .to = {Party{{{"receiver"}, {"r", "GLN", {}, "9"}}}, party("2")}}));
  EXPECT_TRUE(envelope.extensions.empty());
}

TEST(MigrateBde, CarriesOverEveryFieldOfAPayload) {
  const Envelope envelope = migrated_envelope(bde_xml(
      "<a:Payload><b:ID>1</b:ID><b:DocumentTypeCode listID='l'>2</b:DocumentTypeCode><b:CustomizationID>3"
      "</b:CustomizationID><b:ProfileID>4</b:ProfileID><b:ProfileExecutionID>5</b:ProfileExecutionID>"
      "<b:HandlingServiceID>6</b:HandlingServiceID><b:InstanceSyntaxID schemeID='MIME'>image/png</b:InstanceSyntaxID>"
      "<b:InstanceEncryptionIndicator>1</b:InstanceEncryptionIndicator>"
      "<b:InstanceEncryptionMethod languageID='en'>7</b:InstanceEncryptionMethod>" +
      bde_hash_xml(kAbcSha256, "SHA-256") + bde_reference_xml("InstanceDecryptionInformation", "8") +
      bde_reference_xml("InstanceDecryptionKey", "9") + bde_reference_xml("Relevant", "10") +
      bde_reference_xml("Relevant", "11") +
      bde_reference_xml("Payload", "12",
                        "<b:AvailabilityStartDateTime> 2026-01-01T00:00:00Z </b:AvailabilityStartDateTime>"
                        "<b:AvailabilityEndDateTime>2026-02-01T00:00:00Z</b:AvailabilityEndDateTime>"
                        "<b:Login>me</b:Login><b:Password> pw</b:Password>") +
      "</a:Payload>"));
  const Payload& payload = envelope.payloads.at(0);
  EXPECT_EQ(payload.id, Identifier{"1"});
  EXPECT_EQ(payload.document_type, (Code{"2", "l"}));
  EXPECT_EQ(payload.customization_id, Identifier{"3"});
  EXPECT_EQ(payload.profile_id, Identifier{"4"});
  EXPECT_EQ(payload.profile_execution_id, Identifier{"5"});
  EXPECT_EQ(payload.handling_service_id, Identifier{"6"});
  EXPECT_EQ(payload.content_type, (Code{"image/png", "MIME"}));
  EXPECT_TRUE(payload.encrypted);
  EXPECT_EQ(payload.encryption_method, (Text{"7", "en"}));
  EXPECT_EQ(payload.hash, Text{std::string(kAbcSha256)});
  EXPECT_EQ(payload.decryption_information, ExternalReference{{"8"}});
  EXPECT_EQ(payload.decryption_key, ExternalReference{{"9"}});
  EXPECT_EQ(payload.relevant_references, (std::vector<ExternalReference>{{{"10"}}, {{"11"}}}));
  EXPECT_EQ(payload.external,
            (ExternalReference{
                {"12"}, DateTime{"2026-01-01T00:00:00Z"}, DateTime{"2026-02-01T00:00:00Z"}, Text{"me"}, Text{" pw"}}));
  EXPECT_TRUE(envelope.extensions.empty());
}

TEST(MigrateBde, AnExtensionStaysAnExtension) {
  const Envelope envelope = migrated_envelope(bde_with_extension(
      "<q:x>1</q:x>",
      "<e:ExtensionID>1</e:ExtensionID><e:ExtensionName>2</e:ExtensionName><e:ExtensionAgencyID>3</e:ExtensionAgencyID>"
      "<e:ExtensionAgencyName>4</e:ExtensionAgencyName><e:ExtensionAgencyURI>5</e:ExtensionAgencyURI>"
      "<e:ExtensionVersionID>6</e:ExtensionVersionID><e:ExtensionURI>7</e:ExtensionURI>"
      "<e:ExtensionReasonCode>8</e:ExtensionReasonCode><e:ExtensionReason>9</e:ExtensionReason>"));
  const Extension expected{
      Identifier{"1"}, Text{"2"},       Identifier{"3"}, Text{"4"}, Identifier{"6"},
      Identifier{"5"}, Identifier{"7"}, Code{"8"},       Text{"9"}, R"(<q:x xmlns:q="urn:q">1</q:x>)"};
  EXPECT_EQ(envelope.extensions, std::vector{expected});
}

TEST(MigrateBde, AnExtensionThatXheCannotHoldIsKeptWhole) {
  const Envelope envelope = migrated_envelope(bde_with_extension("<x xmlns=''/>", "<e:ExtensionID>1</e:ExtensionID>"));
  EXPECT_EQ(envelope.extensions.size(), 1);
  EXPECT_EQ(kept_items(envelope), Strings{"Element BDEExtensions"});
}

TEST(MigrateBde, ASignatureInAnExtensionIsKeptWithAWarning) {
  const std::string signature =
      "<q:x><Signature xmlns='http://www.w3.org/2000/09/xmldsig#'><SignedInfo>"
      "<CanonicalizationMethod Algorithm='urn:c'/><SignatureMethod Algorithm='urn:s'/><Reference URI=''>"
      "<DigestMethod Algorithm='urn:d'/><DigestValue>AAAA</DigestValue></Reference></SignedInfo>"
      "<SignatureValue>AAAA</SignatureValue></Signature></q:x>";
  const Made made = migrated(bde_with_extension(signature));
  EXPECT_EQ(rules(made.report), Strings{"SIG-MIGRATED"});
  EXPECT_TRUE(contains(made.bytes, "<Signature "));
  EXPECT_EQ(migration_findings(bde_xml(bde_payload_xml(signature))), Strings{});
}

TEST(MigrateBde, ATestEnvelopeGetsANote) {
  const std::string source =
      replaced(bde_xml(), "<a:FromParty>", "<b:TestIndicator>true</b:TestIndicator><a:FromParty>");
  EXPECT_TRUE(contains(notes_of(migrated(source)), "marked as a test"));
  EXPECT_EQ(kept_items(migrated_envelope(source)), Strings{"Element TestIndicator"});
}

TEST(MigrateBde, EmptyValuesAndAttributesThatDoNotFitGoToTheExtension) {
  const std::string fields =
      "<b:ID/><b:DocumentTypeCode listID='' languageID='en_GB'>c</b:DocumentTypeCode><b:InstanceEncryptionIndicator/>"
      "<b:InstanceHashValue/>" +
      bde_reference_xml("Relevant", " ");
  EXPECT_EQ(kept_items(migrated_envelope(replaced(bde_xml(bde_payload_xml("x", fields)), ">sender<", "><"))),
            (Strings{"Element FromParty", "Element ID", "Attribute DocumentTypeCode", "Attribute DocumentTypeCode",
                     "Element InstanceEncryptionIndicator", "Element InstanceHashValue",
                     "Element RelevantExternalReference"}));
}

TEST(MigrateBde, ContentWinsOverAReferenceUnlessItIsEmpty) {
  const std::string reference = bde_reference_xml("Payload", "https://example.com/a");
  EXPECT_EQ(migration_findings(bde_xml(bde_payload_xml("x", reference))), Strings{"XHE-3@4?"});
  EXPECT_EQ(migrated_payload(bde_xml(bde_payload_xml("x", reference))), "x");
  EXPECT_EQ(migrated_envelope(bde_xml(bde_payload_xml(" ", reference))).payloads.at(0).external,
            ExternalReference{{"https://example.com/a"}});
}

TEST(MigrateBde, FaultsAreReportedAtTheirLines) {
  const std::pair<std::string, std::string> cases[] = {
      {replaced(bde_xml(), ">id-1<", "><"), "XHE-1@2"},
      {replaced(bde_xml(), ">receiver<", "><"), "XHE-1@3"},
      {replaced(bde_xml(), "T12:00:00Z", ""), "XSD@2"},
      {bde_xml(""), "XSD@1"},
      {bde_xml("<a:Payload/>"), "XHE-3@4"},
      {bde_xml(bde_payload_xml(" ")), "XHE-4@4"},
      {bde_xml(bde_payload_xml("text<q:a/>")), "XHE-4@4"},
      {bde_xml(bde_payload_xml("<q:a/><q:b/>")), "XSD@4"},
      {bde_xml(bde_payload_xml("x", "<a:PayloadContent>y</a:PayloadContent>")), "XSD@4"},
      {bde_xml(bde_payload_xml("x", "<b:InstanceEncryptionIndicator>True</b:InstanceEncryptionIndicator>")), "XSD@4"},
      {bde_with_extension(""), "XSD@1"},
  };
  for (const auto& [source, finding] : cases) EXPECT_EQ(migration_findings(source), Strings{finding}) << source;
}

TEST(MigrateBde, SignaturesAreDroppedOnlyOnRequestAndWithANote) {
  const std::string source = bde_xml(fmt::format("{0}{1}{1}", bde_payload_xml(kOldOrder), kOldSignature));
  EXPECT_THROW(migrated(source), UsageError);
  const Made made = migrated(source, {.drop_signatures = true});
  EXPECT_EQ(made.bytes, migrated(bde_xml()).bytes);
  EXPECT_TRUE(contains(notes_of(made), "dropped 2 signatures"));
}

TEST(MigrateBde, ARightHashInAnyKnownAlgorithmBecomesASha256) {
  const std::pair<std::string_view, std::string_view> hashes[] = {
      {kAbcSha256, "http://www.w3.org/2001/04/xmlenc#sha256"},
      {kAbcSha256, ""},
      {kAbcSha1, "SHA-1"},
      {"qZk+NkcGgWq6PiVxeFDCbJzQ2J0=", ""},
      {"900150983CD24FB0D6963F7D28E17F72", "MD5"},
  };
  for (const auto& [value, algorithm] : hashes) {
    const std::string fields = bde_hash_xml(value, algorithm);
    const std::string binary = "<b:InstanceSyntaxID>image/png</b:InstanceSyntaxID>" + fields;
    for (const std::string& payload : {bde_payload_xml("abc", fields), bde_payload_xml("YWJj", binary)}) {
      EXPECT_EQ(migrated_envelope(bde_xml(payload)).payloads.at(0).hash, Text{std::string(kAbcSha256)}) << payload;
    }
    EXPECT_EQ(migration_findings(bde_xml(bde_payload_xml("abd", fields))), Strings{"PAYLOAD-HASH@4"}) << value;
  }
}

TEST(MigrateBde, AHashOfAnElementAsItStoodIsMadeRightForHowItTravels) {
  const std::pair<std::string_view, std::string_view> cases[] = {
      {"<q:a/>", "65f266eb003726d89ecf3bdb88d47ef7c153a22d08411aaa62c28a1357ad0597"},
      {"<a xmlns=''/>", "405e6980edd7917b15e9ee2ba0ce52697515b7aff40a433e0cc33c88abb65c7e"},
  };
  for (const auto& [element, hash] : cases) {
    const std::string source = bde_xml(bde_payload_xml(element, bde_hash_xml(hash, "SHA-256")));
    EXPECT_EQ(migration_findings(source), Strings{});
    EXPECT_TRUE(migrated_envelope(source).payloads.at(0).hash);
    EXPECT_FALSE(migrated_payload(source).empty());
  }
}

TEST(MigrateBde, AWrongHashOfAnElementIsAWarningThatTheReceiverGetsToo) {
  const std::string source = bde_xml(bde_payload_xml(kOldOrder, bde_hash_xml(kAbcSha256, "SHA-256")));
  EXPECT_EQ(migration_findings(source), Strings{"PAYLOAD-HASH@4?"});
  EXPECT_EQ(rules(unwrapped(migrated(source).bytes).report), Strings{"PAYLOAD-HASH"});
}

TEST(MigrateBde, AHashThatCannotBeCheckedAndIsNoSha256IsKeptWithANote) {
  const std::string encrypted = "<b:InstanceEncryptionIndicator>true</b:InstanceEncryptionIndicator>";
  for (const std::string& fields : {bde_hash_xml(kAbcSha256, "GOST"), encrypted + bde_hash_xml(kAbcSha1, "SHA-1")}) {
    const std::string source = bde_xml(bde_payload_xml("xyz", fields));
    const Envelope envelope = migrated_envelope(source);
    EXPECT_FALSE(envelope.payloads.at(0).hash);
    EXPECT_EQ(kept_items(envelope), (Strings{"Element InstanceHashValue", "Element InstanceHashAlgorithm"}));
    EXPECT_TRUE(contains(notes_of(migrated(source)), "unwrap does not check it"));
  }
}

}  // namespace
}  // namespace xhe::test
