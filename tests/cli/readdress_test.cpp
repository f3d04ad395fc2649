#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "tests/support/encodings.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

constexpr std::string_view kPeppolInvoice =
    "<Invoice xmlns='urn:example:invoice' "
    "xmlns:b='urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2'>"
    "<b:CustomizationID>urn:example:billing</b:CustomizationID><b:ProfileID>urn:example:process</b:ProfileID></"
    "Invoice>";
constexpr std::string_view kOnToDbnalliance =
    " --network dbnalliance --from GLN::5790000000005 --to GLN::7300000000008";
constexpr std::string_view kOnToSweden =
    " --network sweden-sdk --drop-old-header --id 6f1c2a52-8f0e-4b7a-9c3d-2e5f7a9b1c4d"
    " --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test";

std::string peppol_header() {
  return R"(<sh:StandardBusinessDocumentHeader xmlns:sh="http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader">
<sh:HeaderVersion>1.0</sh:HeaderVersion>
<sh:Sender><sh:Identifier Authority="iso6523-actorid-upis">0088:5790000000005</sh:Identifier></sh:Sender>
<sh:Receiver><sh:Identifier Authority="iso6523-actorid-upis">0088:7300000000008</sh:Identifier></sh:Receiver>
<sh:DocumentIdentification><sh:Standard>s</sh:Standard><sh:TypeVersion>2.1</sh:TypeVersion>
<sh:InstanceIdentifier>msg-1</sh:InstanceIdentifier><sh:Type>Invoice</sh:Type>
<sh:CreationDateAndTime>2026-03-04T10:00:00Z</sh:CreationDateAndTime></sh:DocumentIdentification>
<sh:BusinessScope><sh:Scope><sh:Type>DOCUMENTID</sh:Type><sh:InstanceIdentifier>urn:example:type</sh:InstanceIdentifier></sh:Scope>
</sh:BusinessScope></sh:StandardBusinessDocumentHeader>)";
}

std::string peppol_message(std::string_view payload) {
  return fmt::format(
      "<o:StandardBusinessDocument "
      "xmlns:o='http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader'>{}{}</"
      "o:StandardBusinessDocument>",
      peppol_header(), payload);
}

std::string peppol_content(std::string_view element, std::string_view type, std::string_view content) {
  return peppol_message(fmt::format("<{0} xmlns='http://peppol.eu/xsd/ticc/envelope/1.0' mimeType='{1}'>{2}</{0}>",
                                    element, type, content));
}

/// Converts `input` with these options, and leaves new.xml.
class Converter : public Scratch {
 public:
  Outcome convert(std::string_view input, std::string_view options = {}) const {
    write("old.xml", input);
    return shell(fmt::format("xhe convert old.xml -o new.xml --force {}", options));
  }
  [[nodiscard]] std::string field(std::string_view query) const {
    return shell(fmt::format("xhe inspect new.xml --format json | jq -j '{}'", query)).out;
  }
  [[nodiscard]] std::string payload(int position = 1) const {
    return shell(fmt::format("xhe unwrap new.xml --strict --payload {} -o -", position)).out;
  }
};

TEST(Onward, PeppolsPartiesAreAWarningThatNamesTheOptions) {
  const Converter desk;
  const Outcome outcome = desk.convert(peppol_message(kPeppolInvoice), "--as os --network dbnalliance");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(outcome.err, "warning"));
  EXPECT_TRUE(contains(outcome.err, "--from and --to"));
}

TEST(Onward, TheNetworkFillsInWhatWrapWould) {
  const Converter desk;
  for (const std::string& message :
       {peppol_message(kPeppolInvoice),
        peppol_content("BinaryContent", "application/xml", detail::to_base64(kPeppolInvoice)),
        peppol_content("TextContent", "application/xml", fmt::format("<![CDATA[{}]]>", kPeppolInvoice)),
        envelope_xml(payload_xml(kPeppolInvoice, "<xhb:ID>a.xml</xhb:ID>")),
        envelope_xml(payload_xml(detail::to_base64(kPeppolInvoice),
                                 "<xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>"))}) {
    const Outcome outcome = desk.convert(message, std::string(kOnToDbnalliance) + " --strict");
    ASSERT_EQ(outcome.status, 0) << outcome << message;
    EXPECT_EQ(desk.field(".payloads[0] | [.id, .customization_id, .profile_id] | map(.value? // .) | join(\" \")"),
              "1 urn:example:billing urn:example:process");
    EXPECT_TRUE(contains(desk.read("new.xml"), kPeppolInvoice));
    EXPECT_EQ(desk.shell("xhe validate new.xml --network dbnalliance --strict").status, 0);
  }
}

TEST(Onward, TheDocumentGetsTheNetworksTypeForXml) {
  const Converter desk;
  const std::string encoded_invoice = detail::to_base64(kPeppolInvoice);
  for (const char* type : {"text/xml", "application/xml; charset=UTF-8", "application/vnd.example+xml"}) {
    const std::string field = fmt::format("<xhb:ContentTypeCode>{}</xhb:ContentTypeCode>", type);
    const std::string indented = fmt::format("\n  <![CDATA[<?xml version='1.0'?>{}]]>\n", kPeppolInvoice);
    for (const std::string& message :
         {peppol_content("BinaryContent", type, encoded_invoice), peppol_content("TextContent", type, indented),
          envelope_xml(payload_xml(kPeppolInvoice, field)), envelope_xml(payload_xml(encoded_invoice, field))}) {
      const Outcome outcome = desk.convert(message, std::string(kOnToDbnalliance) + " --strict");
      ASSERT_EQ(outcome.status, 0) << outcome << message;
      EXPECT_TRUE(contains(desk.read("new.xml"), ">application/xml<"));
      EXPECT_TRUE(contains(desk.read("new.xml"), kPeppolInvoice));
    }
  }
}

TEST(Onward, AnAttachmentOfATypeOfItsOwnStaysAFile) {
  const Converter desk;
  const std::string drawing = detail::to_base64("<svg xmlns='http://www.w3.org/2000/svg'/>");
  const std::string type = "<xhb:ContentTypeCode>image/svg+xml</xhb:ContentTypeCode>";
  const std::string attached = fmt::format(
      "<BinaryContent xmlns='http://peppol.eu/xsd/ticc/envelope/1.0' mimeType='image/svg+xml'>{}</BinaryContent>",
      drawing);
  for (const std::string& message : {envelope_xml(payload_xml(kPeppolInvoice) + payload_xml(drawing, type)),
                                     peppol_message(std::string(kPeppolInvoice) + attached)}) {
    const Outcome outcome = desk.convert(message, kOnToDbnalliance);
    ASSERT_EQ(outcome.status, 0) << outcome;
    EXPECT_TRUE(contains(desk.read("new.xml"), drawing));
    EXPECT_TRUE(contains(desk.read("new.xml"), ">image/svg+xml<"));
  }
}

TEST(Onward, TheDocumentTypeIsTheNetworksWhereItHasARuleForIt) {
  const Converter desk;
  const std::string message = peppol_message(kPeppolInvoice);
  ASSERT_EQ(desk.convert(message, kOnToDbnalliance).status, 0);
  EXPECT_TRUE(contains(desk.read("new.xml"), ">Invoice</xhb:DocumentTypeCode>"));
  ASSERT_EQ(desk.convert(message).status, 0);
  const std::string from_elsewhere = desk.read("new.xml");
  for (const std::string& input : {message, from_elsewhere}) {
    const Outcome outcome = desk.convert(input, std::string(kOnToSweden) + " --from 0203:a.se --to 0203:b.se --strict");
    ASSERT_EQ(outcome.status, 0) << outcome;
    EXPECT_TRUE(contains(desk.read("new.xml"), ">Q{urn:example:invoice}Invoice<"));
  }
}

TEST(Onward, AForbiddenFieldOfAPayloadNamesTheWayToLeaveItOut) {
  const Converter desk;
  const std::string hashed = desk.shell("printf abcd | xhe wrap - --hash --to b").out;
  EXPECT_TRUE(contains(desk.convert(hashed, kOnToDbnalliance).err, "--manifest"));
  desk.write("m.json", R"({"payloads": [{}]})");
  const Outcome outcome = desk.convert(hashed, std::string(kOnToDbnalliance) + " --manifest m.json");
  EXPECT_EQ(outcome.status, 0) << outcome;
}

TEST(Onward, ScopeOptionsJoinTheOldCriteria) {
  const Converter desk;
  const Outcome without = desk.convert(peppol_message(kPeppolInvoice), "--network sweden-sdk");
  EXPECT_EQ(without.status, 2);
  EXPECT_TRUE(contains(without.err, "--scope FEDERATIONID="));
  const Outcome outcome = desk.convert(peppol_message(kPeppolInvoice), kOnToSweden);
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(desk.read("new.xml"), ">urn:example:type<"));
  EXPECT_FALSE(contains(desk.read("new.xml"), "XHEExtensions"));

  ASSERT_EQ(desk.convert(peppol_message(kPeppolInvoice), "--scope DOCUMENTID= --scope A=1 --scope A=2").status, 0);
  EXPECT_EQ(desk.field("[.header.scope.criteria[] | .value | .value? // .] | join(\" \")"), "1 2");
}

TEST(Onward, TheOldHeaderCanBeLeftOutLater) {
  const Converter desk;
  ASSERT_EQ(desk.convert(peppol_message(kPeppolInvoice)).status, 0);
  EXPECT_TRUE(contains(desk.read("new.xml"), "HeaderVersion"));
  ASSERT_EQ(desk.convert(desk.read("new.xml"), "--drop-old-header").status, 0);
  EXPECT_FALSE(contains(desk.read("new.xml"), "HeaderVersion"));
}

TEST(Onward, AnOptionFillsWhatTheOldHeaderLeftEmpty) {
  const Converter desk;
  const std::string message = replaced(peppol_message(kPeppolInvoice), "0088:7300000000008", "");
  const Outcome outcome = desk.convert(message);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.err, "--to"));
  EXPECT_EQ(desk.convert(message, "--to b").status, 0);
}

TEST(Readdress, ChangesOnlyTheFieldsThatAreNamed) {
  const Converter desk;
  const std::string before =
      replaced(envelope_xml(payload_xml("<a  xmlns='urn:a'/>")), "<xha:Payloads>", "<!-- kept --><xha:Payloads>");
  ASSERT_EQ(desk.convert(before).status, 0);
  EXPECT_EQ(desk.read("new.xml"), before);
  ASSERT_EQ(desk.convert(before, "--to GLN::carol --to dave --uuid u --profile-id p --handling-service desk").status,
            0);
  const std::string after = desk.read("new.xml");
  for (const char* part : {"<!-- kept -->", "<a  xmlns='urn:a'/>", ">sender<", ">carol<", ">dave<", ">u<", ">p<",
                           ">desk<", ">envelope-1<"}) {
    EXPECT_TRUE(contains(after, part));
  }
  EXPECT_FALSE(contains(after, "receiver"));
  EXPECT_EQ(desk.run({"xmllint", "--noout", "--schema", source_path("xsd/os/XHE-1.0.xsd"), "new.xml"}).status, 0);
}

TEST(Readdress, KeepsTheEditionTheEncodingThePrefixesAndTheHost) {
  const Converter desk;
  desk.write("plain.xml", envelope_xml(payload_xml("å")));
  desk.write("host.xml", "<h xmlns='urn:h'><t>å</t></h>");
  for (const char* make :
       {"xhe convert plain.xml --as cs02", "sed 's/xha\\([:=]\\)/A\\1/g; s/xhb:/xha:/g; s/xhb=/xha=/' plain.xml",
        "sed 's/UTF-8/UTF-16/' plain.xml | iconv -t UTF-16", "xhe wrap --embed-in host.xml --at '/*' --to receiver"}) {
    const std::string before = desk.shell(make).out;
    const Outcome outcome = desk.convert(before, "--to carol");
    ASSERT_EQ(outcome.status, 0) << make << outcome;
    EXPECT_EQ(desk.field("[.header.to[].ids[] | .value? // .] | join(\" \")"), "carol") << make;
    EXPECT_EQ(desk.read("new.xml").substr(0, 150), before.substr(0, 150)) << make;
  }
}

TEST(Readdress, CiphertextStaysReadableAndASignatureMustBeGivenUp) {
  const Converter desk;
  desk.write("a.xml", "<a xmlns='urn:a'/>");
  const std::string sealed =
      desk.shell("sh " + source_path("val/make-keys.sh") +
                 " && xhe wrap a.xml --to b --hash --encrypt-to alice.pem --sign-key sender.key --sign-cert sender.pem")
          .out;
  const Outcome outcome = desk.convert(sealed, "--to carol");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "--drop-signatures"));
  ASSERT_EQ(desk.convert(sealed, "--to carol --drop-signatures").status, 0);
  EXPECT_TRUE(contains(desk.shell("xhe unwrap new.xml --decrypt-key alice.key -o -").out, "<a xmlns='urn:a'/>"));
}

TEST(Readdress, TextIsRecodedOnTheWayBetweenNetworks) {
  const Converter desk;
  desk.write("note.txt", "abcd");
  const std::string plain =
      desk.shell("xhe wrap note.txt --from 0203:a.se --to 0203:b.se --scope DOCUMENTID=urn:d").out;
  const Outcome there = desk.convert(plain, kOnToSweden);
  ASSERT_EQ(there.status, 0) << there;
  EXPECT_TRUE(contains(desk.read("new.xml"), "YWJjZA=="));
  EXPECT_EQ(desk.payload(), "abcd");
  const Outcome back = desk.convert(desk.read("new.xml"), kOnToDbnalliance);
  ASSERT_EQ(back.status, 0) << back;
  EXPECT_TRUE(contains(desk.read("new.xml"), ">abcd<"));
  EXPECT_EQ(desk.payload(), "abcd");
}

TEST(Readdress, RecodingKeepsARightHashAndMendsNoWrongOne) {
  const Converter desk;
  const std::string hashed = desk.shell("printf abcd | xhe wrap - --hash --to b").out;
  const std::string_view to_base64 = "--customization-id urn:fdc:digg.se:edelivery:xhe:1";
  ASSERT_EQ(desk.convert(hashed, to_base64).status, 0);
  EXPECT_TRUE(contains(desk.read("new.xml"), "YWJjZA=="));
  EXPECT_EQ(desk.payload(), "abcd");
  EXPECT_EQ(desk.convert(replaced(hashed, ">abcd<", ">abce<"), to_base64).status, 1);
}

TEST(Readdress, APaddedPartyIsTrimmed) {
  const Converter desk;
  const std::string plain = envelope_xml(payload_xml("a"));
  ASSERT_EQ(desk.convert(replaced(plain, ">receiver<", ">\n receiver <")).status, 0);
  EXPECT_EQ(desk.read("new.xml"), plain);
  ASSERT_EQ(desk.convert(replaced(peppol_message(kPeppolInvoice), "0008<", "0008 <")).status, 0);
  EXPECT_TRUE(contains(desk.read("new.xml"), "0008<"));
}

TEST(Readdress, AManifestSetsWhatItStates) {
  const Converter desk;
  desk.write("m.json", R"({"header": {"to": ["carol"]}, "payloads": [{"id": "named"}]})");
  ASSERT_EQ(desk.convert(envelope_xml(payload_xml("a")), "--manifest m.json").status, 0);
  for (const char* part : {">sender<", ">carol<", ">named<"}) EXPECT_TRUE(contains(desk.read("new.xml"), part));
  EXPECT_EQ(desk.payload(), "a");
  EXPECT_EQ(desk.convert(envelope_xml(payload_xml("a") + payload_xml("b")), "--manifest m.json").status, 2);
}

TEST(Readdress, ContraryOptionsAreAWrongCall) {
  const Converter desk;
  for (const char* options : {"--as json --to b", "--as os --edition cs02", "--scope A"}) {
    EXPECT_EQ(desk.convert(envelope_xml(payload_xml("a")), options).status, 2) << options;
  }
}

TEST(HeaderInside, GivesItsFieldsAndTheWholeDocumentAsThePayload) {
  const Converter desk;
  for (const std::string& document :
       {fmt::format("<m:itemMessage xmlns:m='urn:example:item'>{}<item>å</item></m:itemMessage>", peppol_header()),
        fmt::format("<!-- c -->\n<e:Events xmlns:e='urn:example:events'><Head>{}</Head><Body/></e:Events>",
                    peppol_header()),
        fmt::format("<Events>{}</Events>", peppol_header())}) {
    const Outcome outcome = desk.convert(document, "--as os --strict");
    ASSERT_EQ(outcome.status, 0) << outcome;
    EXPECT_EQ(
        desk.field("[.header.id, .header.to[0].ids[0], .payloads[0].document_type] | map(.value? // .) | join(\" \")"),
        "msg-1 0088:7300000000008 Invoice");
    EXPECT_TRUE(contains(desk.payload(), document));
    EXPECT_FALSE(contains(desk.read("new.xml"), "XHEExtensions"));
    EXPECT_TRUE(contains(desk.shell("xhe validate old.xml").out, "xhe convert"));
    EXPECT_EQ(desk.shell("cat old.xml | xhe convert - | xhe validate -").status, 0);
  }
  EXPECT_EQ(desk.convert(encoded("<m:m xmlns:m='urn:m'>" + peppol_header() + "å</m:m>", "UTF-16")).status, 0);
  EXPECT_TRUE(contains(desk.payload(), "å</m:m>"));
}

TEST(HeaderInside, OnlyWhatXheNeedsIsAnError) {
  const Converter desk;
  const std::string document = "<m:m xmlns:m='urn:m'>" + peppol_header() + "</m:m>";
  const Outcome lax = desk.convert(replaced(document, "<sh:Standard>s</sh:Standard>", ""));
  EXPECT_EQ(lax.status, 0);
  EXPECT_TRUE(contains(lax.err, "old.xml:5:1: warning"));
  const std::string undated = replaced(document, "2026-03-04T10:00:00Z", "4 March");
  EXPECT_TRUE(contains(desk.convert(undated).err, "--created"));
  EXPECT_EQ(desk.convert(undated, "--created 2026-03-04T10:00:00Z").status, 0);
  const Outcome bare = desk.convert(
      "<m><StandardBusinessDocumentHeader "
      "xmlns='http://www.unece.org/cefact/namespaces/StandardBusinessDocumentHeader'/></m>");
  EXPECT_EQ(bare.status, 1);
  EXPECT_TRUE(contains(bare.err, "--to"));
  const Outcome twice = desk.convert(replaced(document, "</m:m>", peppol_header() + "</m:m>"));
  EXPECT_EQ(twice.status, 1);
  EXPECT_TRUE(contains(twice.err, "second"));
}

TEST(HeaderInside, AnEmbeddedXheComesFirst) {
  const Converter desk;
  desk.write("host.xml", "<m:m xmlns:m='urn:m'>" + peppol_header() + "</m:m>");
  const std::string host = desk.shell("xhe wrap --embed-in host.xml --at '/*' --to b").out;
  ASSERT_EQ(desk.convert(host, "--as os").status, 0);
  EXPECT_EQ(desk.read("new.xml"), host);
}

TEST(OldText, ThatDeclaresAnotherEncodingKeepsItsCharacters) {
  const Converter desk;
  for (const char* declared : {"ISO-8859-1", "windows-1252", "utf-16", "US-ASCII", "no-such"}) {
    const std::string text =
        fmt::format("<![CDATA[<?xml version='1.0' encoding='{}'?><a xmlns='urn:a'>ö</a>]]>", declared);
    const Outcome outcome = desk.convert(peppol_content("TextContent", "application/xml", text));
    EXPECT_TRUE(contains(outcome.err, declared));
    EXPECT_EQ(desk.run({"xmllint", "--xpath", "string(/*)", "-"}, desk.payload()).out, "ö\n") << declared;
  }
  const std::string ascii = "<?xml version='1.0' encoding='ISO-8859-1'?><a/>";
  ASSERT_EQ(desk.convert(peppol_content("TextContent", "application/xml", "<![CDATA[" + ascii + "]]>")).status, 0);
  EXPECT_EQ(desk.payload(), ascii);
  ASSERT_EQ(desk.convert(peppol_content("TextContent", "text/plain; charset=ISO-8859-1", "ö")).status, 0);
  EXPECT_TRUE(contains(desk.read("new.xml"), ">text/plain; charset=UTF-8<"));
}

TEST(NoEnvelopeAtAll, IsNamedForWhatItIs) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"<Envelope xmlns='http://www.w3.org/2003/05/soap-envelope'/>", "its attachment"},
      {"<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'/>", "encrypt only the payload"},
      {"<schema xmlns='http://www.w3.org/2001/XMLSchema'/>", "--xsd"},
      {"<ServiceMetadata xmlns='http://docs.oasis-open.org/bdxr/ns/SMP/2/ServiceMetadata'/>", "--smp"},
      {"<xhe xmlns='http://docs.oasis-open.org/bdxr/ns/XHE/1/ExchangeHeaderEnvelope'/>", "in capitals"},
      {"<StandardBusinessDocument/>", "no SBDH either"},
      {"<Invoice xmlns='urn:i'/>", "xhe values check"}};
  for (const auto& [document, says] : cases) {
    const Outcome outcome = Scratch().xhe({"validate", "-"}, document);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_TRUE(contains(outcome.out, says));
  }
}

}  // namespace
}  // namespace xhe::test
