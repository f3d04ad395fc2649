#include "tests/support/smp_records.h"

// We use the records that xmlsec1 signs, and xmlsec1 verifies the samples that we make.

namespace xhe::test {
namespace {

class RecordJudge : public testing::Test {
 protected:
  RecordJudge() { scratch_.write("note.xml", "<n xmlns='urn:note'>secret</n>"); }

  void xmlsec_signs_record(const std::string& edition, const std::string& party, const std::string& type,
                           const std::string& from = "URI=\"\"", const std::string& to = "URI=\"\"") const {
    std::string text = read_file(source_path("tests/interop/smp/smp-" + edition + "-template.xml"));
    text = replaced(replaced(replaced(text, "@PARTY@", party), "@DOCUMENT@", type), from, to);
    text = replaced(replaced(text, "@ACCESS_POINT@", base64_of(alice_)), "@ENCRYPTION@", base64_of(bob_));
    scratch_.write("template.xml", edition == "1.0" ? replaced(text, "@SIGNING@", alice_.certificate_pem()) : text);
    const Outcome outcome = scratch_.run({"xmlsec1", "--sign", "--privkey-pem", "dave.key,dave.pem", "template.xml"});
    ASSERT_EQ(outcome.status, 0) << outcome;
    scratch_.write("smp/" + party, outcome.out);
  }

  Scratch scratch_;
  const Identity ca_ = save_keys(scratch_, {"dave"});
  const Identity alice_ = ca_.issue("alice").save(scratch_);
  const Identity bob_ = ca_.issue("bob").save(scratch_);
  const std::string alice_signs_ = " --sign-key alice.key --sign-cert alice.pem";
};

TEST_F(RecordJudge, WeUseSwedishRecordsThatXmlsecSigned) {
  xmlsec_signs_record("1.0", "0203:bob.example", "urn:note");
  xmlsec_signs_record("1.0", "0203:alice.example", kSwedishReceiptType);
  const Outcome outcome = scratch_.shell(
      "xhe wrap note.xml --network sweden-sdk --from 0203:alice.example --to 0203:bob.example --smp smp --smp-trust "
      "ca.pem --scope DOCUMENTID=urn:note --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test" +
      alice_signs_ + " | xhe unwrap - --trust ca.pem --smp smp --smp-trust ca.pem --decrypt-key bob.key -o -");
  EXPECT_TRUE(contains(outcome.out, "secret")) << outcome;
}

TEST_F(RecordJudge, WeUseDbnallianceRecordsThatXmlsecSignedInAnyForm) {
  const std::string exclusive = "<Transform Algorithm='http://www.w3.org/2001/10/xml-exc-c14n#'/></Transforms>";
  for (const auto& [from, to] : {std::pair<std::string, std::string>{"URI=\"\"", "URI=\"\""},
                                 {"xmlenc#sha256", "xmlenc#sha512"},
                                 {"</Transforms>", exclusive}}) {
    xmlsec_signs_record("2.0", "2", "urn:note::n", from, to);
    const Outcome outcome = scratch_.shell(
        "xhe wrap note.xml --network dbnalliance --from GLN::1 --to GLN::2 --smp smp --smp-trust ca.pem | "
        "xhe unwrap - --decrypt-key bob.key -o -");
    EXPECT_TRUE(contains(outcome.out, "secret")) << to << outcome;
  }
}

TEST_F(RecordJudge, WeRefuseASoundSignatureThatLeavesTheCertificatesOut) {
  xmlsec_signs_record(
      "2.0", "2", "urn:note::n", "</Transforms>",
      "<Transform "
      "Algorithm='http://www.w3.org/TR/1999/REC-xpath-19991116'><XPath>not(ancestor-or-self::sma:Certificate)</XPath></"
      "Transform></Transforms>");
  const Outcome outcome =
      scratch_.shell("xhe wrap note.xml --network dbnalliance --from GLN::1 --to GLN::2 --smp smp --smp-trust ca.pem");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "[SIG-TRANSFORM]"));
}

TEST_F(RecordJudge, XmlsecVerifiesOurSampleRecords) {
  const Identity publisher = Identity::self_signed("dave").save(scratch_, "smp");
  scratch_.write("0.xml", swedish_record(publisher, "0203:bob.example", kSwedishMessageType, bob_));
  const std::string make = "sh " + source_path("val/make-record.sh");
  const Outcome outcome =
      scratch_.shell("set -e; " + make + " sweden 0203:bob.example receipt bob.pem > 1.xml; " + make +
                     " dbnalliance GLN::2 'a&b' bob.pem > 2.xml; "
                     "for n in 0 1 2; do xmlsec1 --verify --trusted-pem smp.pem $n.xml; done");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(scratch_.read("1.xml"), kSwedishReceiptType));
}

}  // namespace
}  // namespace xhe::test
