#include <fmt/format.h>

#include <string>
#include <utility>
#include <vector>

#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// A folder with an invoice and attachments, and a schema and a CVA file that only `good.xml` passes.
class AllianceDesk : public Scratch {
 public:
  AllianceDesk() {
    write("invoice.xml", read_file(source_path("val/invoice.xml")));
    write("scan.pdf", "%PDF-1.7 scan");
    write("note.txt", "a note");
    write("good.xml", "<n xmlns='urn:n'>1</n>");
    write("word.xml", "<n xmlns='urn:n'>one</n>");
    write("large.xml", "<n xmlns='urn:n'>11</n>");
    write("n.xsd", R"(<s:schema xmlns:s="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:n">
      <s:element name="n" type="s:integer"/></s:schema>)");
    write("n.cva", R"(<c:ContextValueAssociation name="n" xmlns:n="urn:n"
        xmlns:c="http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/">
      <ValueTests><ValueTest xml:id="small" test=". &lt; 10"/></ValueTests>
      <Contexts><Context address="n:n" values="small"/></Contexts></c:ContextValueAssociation>)");
  }

  Outcome wrap(const std::string& arguments, const std::string& parties = "--from GLN::1 --to GLN::2") const {
    return shell(fmt::format("xhe wrap {} {} --network dbnalliance -o e.xml --force", arguments, parties));
  }
  void spoil(std::string_view from, std::string_view to) const { write("e.xml", replaced(read("e.xml"), from, to)); }
  Outcome unwrap(const std::string& arguments = {}) const {
    return shell("rm -rf out; xhe unwrap e.xml --network dbnalliance -d out " + arguments);
  }

  /// That only payload 2 is held back, for a warning under `rule`; and that `--strict` holds back everything.
  void expect_second_withheld(const std::string& rule, const std::string& arguments = {}) const {
    const Outcome outcome = unwrap(arguments + " --format json > report.json");
    EXPECT_EQ(outcome.status, 0) << outcome << read("report.json");
    EXPECT_EQ(files("out"), (Strings{"1", "3"}));
    EXPECT_EQ(
        shell("jq -c '[.payloads[].withheld], ([.findings[] | .severity + \" \" + .rule] | unique)' report.json").out,
        fmt::format("[null,true,null]\n[\"warning {}\"]\n", rule));
    EXPECT_NE(unwrap(arguments + " --strict").status, 0);
    EXPECT_FALSE(has("out"));
  }
};

TEST(AllianceParty, InAWrongFormIsAWarningThatGivesTheLikelyRightOne) {
  const AllianceDesk desk;
  for (const auto& [given, meant] : std::vector<std::pair<std::string, std::string>>{
           {"EIN::12-3456789", "US:EIN::123456789"},
           {"US:EIN::12-3456789", "US:EIN::123456789"},
           {"us-ein::123456789", "US:EIN::123456789"},
           {"'DUNS::15 048 3782'", "DUNS::150483782"},
           {"0088::5790000435951", "GLN::5790000435951"},
           {"iso6523-actorid-upis::0088:5790000435951", "GLN::5790000435951"},
           {"VAT::DE123456789", "DE:VAT::DE123456789"},
           {"ORGNR::202100-6883", "SE:ORGNR::2021006883"},
           {"OWN::1", "a listed scheme"}}) {
    const Outcome outcome = desk.wrap("invoice.xml", "--from GLN::1 --to " + given);
    EXPECT_EQ(outcome.status, 0) << outcome;
    for (const std::string& part : Strings{"warning:", meant, "--to", "[DBNA-12]"})
      EXPECT_TRUE(contains(outcome.err, part));
  }
  EXPECT_EQ(desk.shell("xhe validate e.xml --network dbnalliance --strict").status, 1);
  EXPECT_TRUE(contains(desk.wrap("invoice.xml", "--from GLN::1-1 --to GLN::2").err, "GLN::11, which --from"));
}

TEST(AllianceParty, MayHaveAListedSchemeInAnyCase) {
  const Outcome outcome = AllianceDesk().wrap("invoice.xml --strict", "--from gln::1 --to Us:Ein::2a --to VA:VAT::3");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");
}

TEST(AllianceContent, ThatIsXmlAndNoElementIsAWarning) {
  const AllianceDesk desk;
  for (const char* form : {"base64", "text"}) {
    ASSERT_EQ(desk.wrap(fmt::format("invoice.xml --content {}", form)).status, 0);
    const Outcome outcome = desk.shell("xhe validate e.xml --network dbnalliance");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(contains(outcome.out, "[DBNA-13]"));
  }
  EXPECT_EQ(desk.wrap("invoice.xml scan.pdf note.txt --strict").status, 0);
}

TEST(AllianceContent, OfAnotherXmlTypeMustBeAnElementOnlyInTheFirstPayload) {
  const AllianceDesk desk;
  ASSERT_EQ(desk.wrap("invoice.xml good.xml --content base64").status, 0);
  const Outcome outcome = desk.shell(
      "sed 's|application/xml|application/ubl+xml|' e.xml | xhe validate - --network dbnalliance --format json | "
      "jq -r '.findings[] | .rule + .path'");
  EXPECT_EQ(outcome.out, "DBNA-13/XHE/Payloads/Payload[1]/PayloadContent\n");
}

TEST(AllianceAttachment, ThatCannotBeDecodedIsWithheld) {
  const AllianceDesk desk;
  ASSERT_EQ(desk.wrap("invoice.xml scan.pdf note.txt").status, 0);
  desk.spoil("JVBERi0", "JVB?Ri0");
  desk.expect_second_withheld("PAYLOAD-BASE64");
  const Outcome text = desk.unwrap();
  EXPECT_EQ(text.out, "out/1\nout/3\n");
  EXPECT_TRUE(contains(text.err, "payload 2 is an attachment with a fault, and is not written"));
  EXPECT_EQ(desk.unwrap("--payload 2").status, 1);
  EXPECT_EQ(desk.shell("xhe unwrap e.xml -d out").status, 1);
}

TEST(AllianceAttachment, ThatCannotBeDecryptedIsWithheld) {
  const AllianceDesk desk;
  save_keys(desk, {"alice", "bob"});
  ASSERT_EQ(desk.wrap("invoice.xml scan.pdf note.txt").status, 0);
  ASSERT_EQ(desk.shell("xhe encrypt e.xml --network dbnalliance --payload 2 --encrypt-to alice.pem |"
                       "xhe encrypt - --network dbnalliance --payload 3 --encrypt-to bob.pem -o e.xml --force")
                .status,
            0);
  desk.expect_second_withheld("ENC-RECIPIENT", "--decrypt-key bob.key");
  EXPECT_EQ(desk.unwrap().status, 0);
  EXPECT_EQ(desk.files("out"), Strings{"1"});

  const Outcome decrypted = desk.shell("xhe decrypt e.xml --network dbnalliance --decrypt-key bob.key");
  EXPECT_EQ(decrypted.status, 0) << decrypted;
  EXPECT_TRUE(contains(decrypted.out, ">a note<"));
  EXPECT_TRUE(contains(decrypted.out, "EncryptedData"));
}

TEST(AllianceAttachment, ThatFailsAPayloadRuleIsWithheld) {
  const AllianceDesk desk;
  save_keys(desk, {"bob"});
  ASSERT_EQ(desk.wrap("good.xml word.xml good.xml").status, 0);
  desk.expect_second_withheld("XSD", "--xsd n.xsd");
  EXPECT_EQ(desk.shell("xhe validate e.xml --network dbnalliance --xsd n.xsd").status, 0);
  ASSERT_EQ(desk.wrap("good.xml large.xml good.xml --encrypt-to bob.pem").status, 0);
  desk.expect_second_withheld("CVA-A7", "--cva n.cva --decrypt-key bob.key");
  ASSERT_EQ(desk.wrap("good.xml large.xml good.xml").status, 0);
  desk.expect_second_withheld("CVA-A7", "--cva n.cva");
  desk.write("n.sch", R"(<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern>
    <rule context="/*"><assert id="SMALL" test=". &lt; 10">too large</assert></rule></pattern></schema>)");
  desk.expect_second_withheld("SMALL", "--schematron n.sch");
  ASSERT_EQ(desk.wrap("good.xml note.txt good.xml").status, 0);
  desk.spoil("ContentTypeCode>text/plain", "ContentTypeCode listID='IANA'>text/plain");
  desk.expect_second_withheld("DBNA-7");
}

TEST(AllianceAttachment, WithAFaultExcusesNeitherTheFirstPayloadNorItsSender) {
  const AllianceDesk desk;
  ASSERT_EQ(desk.wrap("large.xml word.xml").status, 0);
  EXPECT_EQ(desk.unwrap("--xsd n.xsd --cva n.cva").status, 1);
  EXPECT_FALSE(desk.has("out"));
  EXPECT_EQ(desk.wrap("good.xml word.xml --xsd n.xsd").status, 1);
}

TEST(AllianceAttachment, CannotFillTheReport) {
  const AllianceDesk desk;
  std::string many;
  for (int i = 0; i < 1100; ++i) many += "<n>11</n>";
  desk.write("many.xml", "<all xmlns='urn:n'>" + many + "</all>");
  ASSERT_EQ(desk.wrap("good.xml many.xml large.xml").status, 0);
  EXPECT_EQ(desk.unwrap("--cva n.cva --format json | jq -c '[.valid, (.findings | length), .payloads[].withheld]'").out,
            "[true,1001,null,true,true]\n");
}

TEST(AllianceReport, HasTheBusinessDocumentsIdEvenOnFailure) {
  const AllianceDesk desk;
  save_keys(desk, {"alice", "bob"});
  const std::string received = " --format json | jq -r '.received | .network, .payload.document_id'";
  ASSERT_EQ(desk.wrap("invoice.xml").status, 0);
  desk.spoil(">dbnalliance-envelope-1.0<", ">other<");
  EXPECT_EQ(desk.unwrap(received).out, "dbnalliance\n2026-0042\n");
  ASSERT_EQ(desk.wrap("invoice.xml --encrypt-to bob.pem").status, 0);
  EXPECT_EQ(desk.unwrap("--decrypt-key bob.key" + received).out, "dbnalliance\n2026-0042\n");
  EXPECT_EQ(desk.unwrap("--decrypt-key alice.key" + received).out, "dbnalliance\nnull\n");
  EXPECT_EQ(desk.unwrap("--no-decrypt --no-validate --format json | jq -c .received.skipped").out,
            "[\"validation\",\"decryption\"]\n");
}

}  // namespace
}  // namespace xhe::test
