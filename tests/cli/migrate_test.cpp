#include "tests/support/keys.h"
#include "tests/support/old_envelopes.h"

namespace xhe::test {
namespace {

TEST(ConvertOldEnvelope, ReadsAPipeAndGivesAnEnvelopeThatUnwraps) {
  const Scratch scratch;
  scratch.write("old.xml", bde_xml(bde_payload_xml("a &amp; b")));
  const Outcome outcome = scratch.shell("cat old.xml | xhe convert - --as os | xhe unwrap - -o -");
  EXPECT_EQ(outcome.out, "a & b") << outcome;
}

TEST(ConvertOldEnvelope, IsWhatValidateAndUnwrapAdvise) {
  const Scratch scratch;
  const std::string inner = envelope_xml(payload_xml("text"));
  for (const std::string& source :
       {sbdh_xml(), sbdh_header_xml(), bde_xml(), sbdh_xml(inner.substr(inner.find("<x:XHE")))}) {
    for (const Strings& command : {Strings{"validate", "-"}, Strings{"unwrap", "-", "-d", "out"}}) {
      const Outcome outcome = scratch.xhe(command, source);
      EXPECT_EQ(outcome.status, 1);
      EXPECT_TRUE(contains(outcome.out + outcome.err, "xhe convert"));
    }
  }
}

TEST(ConvertOldEnvelope, LeavesNoFileWhenItRefuses) {
  const Scratch scratch;
  scratch.write("signed.xml", bde_xml(bde_payload_xml("x").append(kOldSignature)));
  scratch.write("bad.xml", bde_xml(""));
  const Outcome outcome = scratch.xhe({"convert", "signed.xml", "--as", "os", "-o", "new.xml"});
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "--drop-signatures"));
  EXPECT_EQ(scratch.xhe({"convert", "bad.xml", "--as", "os", "-o", "new.xml"}).status, 1);
  EXPECT_EQ(scratch.shell("xhe convert signed.xml --as os --drop-signatures -o signed.xml --force").status, 3);
  EXPECT_EQ(scratch.files(), (Strings{"bad.xml", "signed.xml"}));
}

TEST(ConvertOldEnvelope, EncryptedPayloadsStillDecrypt) {
  const Scratch scratch;
  save_keys(scratch, {"alice"});
  scratch.write("plain.txt", "abc");
  ASSERT_EQ(
      scratch.shell("openssl cms -encrypt -binary -aes-256-gcm -in plain.txt -outform PEM -out cms alice.pem").status,
      0);
  const std::string fields =
      "<b:InstanceEncryptionIndicator>true</b:InstanceEncryptionIndicator><b:InstanceHashValue>"
      "ungWv48Bz+pBQUDeXa4iI7ADYaOWF3qctBD/YfIAFa0=</b:InstanceHashValue>";
  const std::string source = bde_xml(bde_payload_xml(scratch.read("cms"), fields));
  const std::string line = "xhe convert old.xml --as os | xhe unwrap - --decrypt-key alice.key -o -";
  scratch.write("old.xml", source);
  EXPECT_EQ(scratch.shell(line).out, "abc");
  scratch.write("old.xml", replaced(source, "ungW", "AAAA"));
  EXPECT_TRUE(contains(scratch.shell(line).err, "PAYLOAD-HASH"));
}

TEST(ConvertOldEnvelope, PlaintextKeepsTheDeclarationsThatWereAroundIt) {
  const Scratch scratch;
  save_keys(scratch, {"alice"});
  scratch.write("template.xml", R"(<EncryptedData xmlns="http://www.w3.org/2001/04/xmlenc#"
    Type="http://www.w3.org/2001/04/xmlenc#Element">
    <EncryptionMethod Algorithm="http://www.w3.org/2009/xmlenc11#aes256-gcm"/>
    <KeyInfo xmlns="http://www.w3.org/2000/09/xmldsig#"><EncryptedKey xmlns="http://www.w3.org/2001/04/xmlenc#">
      <EncryptionMethod Algorithm="http://www.w3.org/2001/04/xmlenc#rsa-oaep-mgf1p"/>
      <CipherData><CipherValue/></CipherData></EncryptedKey></KeyInfo>
    <CipherData><CipherValue/></CipherData></EncryptedData>)");
  // The second prefix is the one that the new envelope has for itself.
  for (const std::string prefix : {"q", "xha"}) {
    scratch.write("plain.xml",
                  replaced(bde_xml(bde_payload_xml(fmt::format("<{}:Order/>", prefix))), "xmlns:q", "xmlns:" + prefix));
    const Outcome outcome = scratch.shell(
        "xmlsec1 --encrypt --pubkey-cert-pem alice.pem --session-key aes-256 --xml-data plain.xml "
        "--node-name urn:q:Order template.xml | xhe convert - --as os | xhe unwrap - --decrypt-key alice.key -o -");
    EXPECT_TRUE(contains(outcome.out, fmt::format(R"(<{0}:Order xmlns:{0}="urn:q"/>)", prefix))) << outcome;
  }
}

}  // namespace
}  // namespace xhe::test
