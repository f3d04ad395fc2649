#include "tests/support/smp_records.h"

namespace xhe::test {
namespace {

constexpr const char* kPlainInvoiceType = "urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice";

class PublishedCertificates : public testing::Test {
 protected:
  PublishedCertificates() {
    scratch_.write("smp.pem", publisher_.certificate_pem());
    scratch_.write("ca.pem", ca_.certificate_pem());
    scratch_.write("note.xml", "<n xmlns='urn:note'>secret</n>");
    for (const Identity* member : {&alice_, &bob_, &carol_}) member->save(scratch_);
    scratch_.write("smp/1", swedish_record(publisher_, "0203:bob.example", "urn:note", bob_));
    scratch_.write("smp/2", swedish_record(publisher_, "0203:alice.example", kSwedishReceiptType, alice_));
  }

  /// Runs xhe with the records.
  [[nodiscard]] Outcome with_smp(const std::string& line) const {
    return scratch_.shell("xhe " + line + " --smp smp --smp-trust smp.pem");
  }

  static std::string swedish_wrap(const std::string& to = "bob") {
    return "wrap note.xml --network sweden-sdk --from 0203:alice.example --to 0203:" + to +
           ".example --scope DOCUMENTID=urn:note --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test "
           "--force -o e.xml";
  }
  void sign_as(const std::string& name) const {
    ASSERT_EQ(
        scratch_.shell("xhe " + swedish_wrap() + " --sign-key " + name + ".key --sign-cert " + name + ".pem").status,
        0);
  }
  [[nodiscard]] bool opens_for(const std::string& name) const {
    return scratch_.xhe({"unwrap", "e.xml", "--allow-weak", "--decrypt-key", name + ".key", "-o", "-"}).status == 0;
  }
  static testing::AssertionResult ends(const Outcome& outcome, int status, std::string_view words = {}) {
    if (outcome.status != status) return testing::AssertionFailure() << outcome;
    return contains(outcome.out + outcome.err, words);
  }

  Scratch scratch_;
  const Identity ca_ = Identity::authority();
  const Identity publisher_ = Identity::self_signed("dave");
  const Identity alice_ = ca_.issue("alice");
  const Identity bob_ = ca_.issue("bob");
  const Identity carol_ = ca_.issue("carol");
};

TEST_F(PublishedCertificates, AreWhatWrapEncryptsTo) {
  scratch_.write("smp/3", swedish_record(publisher_, "0203:bob.example", kSwedishReceiptType, carol_));
  ASSERT_TRUE(ends(with_smp(swedish_wrap()), 0));
  EXPECT_TRUE(contains(scratch_.read("e.xml"), "aes256-cbc"));
  EXPECT_TRUE(opens_for("bob"));
  EXPECT_FALSE(opens_for("carol"));
}

TEST_F(PublishedCertificates, AreWhatEncryptEncryptsToUnderTheNetworkThatTheEnvelopeNames) {
  ASSERT_TRUE(ends(scratch_.shell("xhe " + swedish_wrap() + " && mv e.xml plain.xml"), 0));
  ASSERT_TRUE(ends(with_smp("encrypt plain.xml -o e.xml"), 0));
  EXPECT_TRUE(ends(scratch_.xhe({"validate", "e.xml", "--network", "sweden-sdk"}), 0));
  EXPECT_TRUE(opens_for("bob"));
  EXPECT_FALSE(opens_for("carol"));
}

TEST_F(PublishedCertificates, NeverGiveWayToPlaintext) {
  EXPECT_TRUE(ends(with_smp(swedish_wrap("carol")), 2,
                   " /iso6523-actorid-upis%3A%3A0203%3Acarol.example/services/busdox-docid-qns%3A%3Aurn%3Anote "));
  const std::string signing_only = extension_xml(kSwedishSigning, base64_of(bob_));
  const std::string foreign = replaced(extension_xml(kSwedishEncryption, base64_of(bob_)), "smp-certpub", "other");
  scratch_.write("smp/1", signed_record(publisher_, smp_1_xml("0203:bob.example", "urn:note", signing_only + foreign)));
  EXPECT_TRUE(ends(with_smp(swedish_wrap()), 2, "has no certificate of the type"));
  scratch_.write("smp/1", swedish_record(carol_, "0203:bob.example", "urn:note", carol_));
  EXPECT_TRUE(ends(with_smp(swedish_wrap() + " --trust ca.pem"), 3, "--smp-trust"));
  const Identity expired = ca_.issue("bob", {.from_day = -9, .to_day = -2});
  scratch_.write("smp/1", swedish_record(publisher_, "0203:bob.example", "urn:note", expired));
  EXPECT_TRUE(ends(with_smp(swedish_wrap()), 3, "expired"));
  EXPECT_FALSE(scratch_.has("e.xml"));
}

TEST_F(PublishedCertificates, OfRecipientsMustStillPassTrustAndRevocation) {
  scratch_.write("good.crl", ca_.crl());
  scratch_.write("bob.crl", ca_.crl({bob_}));
  EXPECT_TRUE(ends(with_smp(swedish_wrap() + " --trust ca.pem --crl good.crl"), 0));
  EXPECT_TRUE(ends(with_smp(swedish_wrap() + " --trust ca.pem --crl bob.crl"), 3, "revoked"));
  EXPECT_TRUE(ends(with_smp(swedish_wrap() + " --trust carol.pem"), 3, "CN=bob"));
}

TEST_F(PublishedCertificates, AreFiledUnderTheFirstPayloadsTypeInDbnalliance) {
  const std::string wrap = "wrap invoice.xml note.xml --network dbnalliance --from GLN::1 --to GLN::2 --force -o e.xml";
  const std::string type = std::string(kPlainInvoiceType) + "##core";
  const auto invoice = [&](const std::string& customization) {
    const std::string field = "<cbc:CustomizationID>" + customization + "</cbc:CustomizationID><cbc:ID>";
    scratch_.write("invoice.xml", replaced(read_file(source_path("val/invoice.xml")), "<cbc:ID>", field));
  };
  scratch_.write("smp/3", dbnalliance_record(publisher_, "GLN::2", type, bob_));
  scratch_.write("smp/4", dbnalliance_record(publisher_, "GLN::2", replaced(type, "::Invoice", "::Order"), carol_));
  for (const std::string& customization : {std::string("core"), type}) {
    invoice(customization);
    ASSERT_TRUE(ends(with_smp(wrap), 0));
    EXPECT_TRUE(contains(scratch_.read("e.xml"), base64_of(bob_).substr(0, 60)));
    EXPECT_TRUE(ends(scratch_.xhe({"decrypt", "e.xml", "--decrypt-key", "bob.key"}), 0, "secret"));
  }
  invoice("other");
  EXPECT_TRUE(ends(with_smp(wrap), 2, " /bdxr-smp-2/GLN%3A%3A2/services/bdx-docid-qns%3A%3Aurn%3Aoasis"));
}

TEST_F(PublishedCertificates, AreFiledUnderTheDocumentsCustomizationWhereTheEnvelopeLeavesItOut) {
  scratch_.write("invoice.xml", replaced(read_file(source_path("val/invoice.xml")), "<cbc:ID>",
                                         "<cbc:CustomizationID>core</cbc:CustomizationID><cbc:ID>"));
  scratch_.write("smp/3", dbnalliance_record(publisher_, "GLN::2", std::string(kPlainInvoiceType) + "##core", bob_));
  scratch_.write("smp/4", dbnalliance_record(publisher_, "GLN::2", kPlainInvoiceType, carol_));
  const Outcome plain = scratch_.shell("xhe wrap invoice.xml --network dbnalliance --from GLN::1 --to GLN::2");
  scratch_.write("plain.xml", replaced(plain.out, "<xhb:CustomizationID>core</xhb:CustomizationID>", ""));
  ASSERT_TRUE(ends(with_smp("encrypt plain.xml -o e.xml"), 0));
  EXPECT_TRUE(opens_for("bob"));
  EXPECT_FALSE(opens_for("carol"));
}

TEST_F(PublishedCertificates, AreNeededOfEveryRecipient) {
  scratch_.write(
      "profile/network.json",
      R"({"format":1,"name":"own","rules":"rules.cva","smp":{"encryption_type":"dbnalliance-envelope-1.0#encryption"}})");
  scratch_.write("profile/rules.cva",
                 "<cva:ContextValueAssociation name='own' "
                 "xmlns:cva='http://docs.oasis-open.org/codelist/ns/ContextValueAssociation/1.0/'><Contexts/></"
                 "cva:ContextValueAssociation>");
  const std::string wrap = "wrap note.xml --network ./profile --to GLN::2 --to GLN::3 -o e.xml";
  scratch_.write("smp/3", dbnalliance_record(publisher_, "GLN::2", "urn:note::n", bob_));
  EXPECT_TRUE(ends(with_smp(wrap), 2, "GLN%3A%3A3"));
  scratch_.write("smp/4", dbnalliance_record(publisher_, "GLN::3", "urn:note::n", carol_));
  ASSERT_TRUE(ends(with_smp(wrap), 0));
  EXPECT_TRUE(opens_for("bob") && opens_for("carol"));
  EXPECT_FALSE(opens_for("alice"));
}

TEST_F(PublishedCertificates, TieTheSignerToTheSender) {
  // Only the record for receipts says who signs.
  scratch_.write("smp/3", swedish_record(publisher_, "0203:alice.example", "urn:note", carol_));
  for (const std::string command : {"verify e.xml --network sweden-sdk", "verify e.xml", "unwrap e.xml -o -"}) {
    sign_as("alice");
    EXPECT_TRUE(ends(with_smp(command + " --trust ca.pem"), 0));
    sign_as("carol");
    const Outcome forged = with_smp(command + " --trust ca.pem");
    EXPECT_TRUE(ends(forged, 1, "[SIG-SIGNER]"));
    EXPECT_FALSE(contains(forged.out, "secret"));
  }
}

TEST_F(PublishedCertificates, MustBeTheVeryCertificateThatSigned) {
  ca_.issue("alice").save(scratch_, "renewed");
  sign_as("renewed");
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem"), 1, "if the sender has published a new certificate"));
}

TEST_F(PublishedCertificates, OfSignersMustStillPassTrustAndRevocation) {
  sign_as("alice");
  scratch_.write("good.crl", ca_.crl());
  scratch_.write("alice.crl", ca_.crl({alice_}));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem --crl <(cat good.crl)"), 0));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem --crl alice.crl"), 1, "[SIG-REVOKED]"));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust smp.pem"), 1, "[SIG-UNTRUSTED]"));
}

TEST_F(PublishedCertificates, ThatAreMissingOrForgedAreNotTheSendersFault) {
  sign_as("alice");
  scratch_.write("smp/2", replaced(scratch_.read("smp/2"), "<ProcessList/>", " <ProcessList/>"));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem"), 3, "smp/2:1:"));
  std::filesystem::remove(scratch_.path("smp/2"));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem"), 2,
                   "0203%3Aalice.example/services/busdox-docid-qns%3A%3Aurn%3Aoasis"));
  scratch_.write("e.xml", replaced(scratch_.read("e.xml"), "secret", "public"));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem"), 1, "[SIG-DIGEST]"));
}

TEST_F(PublishedCertificates, AreNeverAskedForInVain) {
  sign_as("alice");
  EXPECT_TRUE(ends(scratch_.shell("xhe verify e.xml --trust ca.pem --smp smp"), 2, "--smp-trust"));
  EXPECT_TRUE(ends(scratch_.shell("xhe verify e.xml --trust ca.pem --smp-trust smp.pem"), 2, "no effect"));
  EXPECT_TRUE(ends(with_smp("unwrap e.xml --no-verify -o -"), 2, "--trust"));
  EXPECT_TRUE(ends(with_smp("verify e.xml --trust ca.pem --network dbnalliance"), 2, "--signers"));
  EXPECT_TRUE(ends(with_smp("wrap note.xml --to GLN::2"), 2, "--network"));
  EXPECT_TRUE(ends(with_smp(swedish_wrap() + " --encrypt-to bob.pem"), 2, "give one"));
}

}  // namespace
}  // namespace xhe::test
