#include "tests/support/keys.h"

namespace xhe::test {
namespace {

class Rotation : public testing::Test {
 protected:
  Rotation() { scratch.write("note.txt", "secret"); }

  [[nodiscard]] testing::AssertionResult ends(const std::string& line, int status, std::string_view words = {}) const {
    const Outcome outcome = scratch.shell(line);
    if (outcome.status != status) return testing::AssertionFailure() << outcome;
    return contains(outcome.out + outcome.err, words);
  }

  Scratch scratch;
  Identity root = save_keys(scratch, {"sender", "alice", "bob"});
  std::string wrap = "xhe wrap note.txt --to all ";
};

TEST_F(Rotation, KeysWithDifferentPasswordsWorkUnattended) {
  scratch.write("old.p12", root.issue("alice").pkcs12("first"));
  scratch.write("new.key", root.issue("bob").key_pem("second"));
  scratch.write("second.txt", "second\n");
  const std::string unwrap = " | xhe unwrap - -o - --decrypt-key old.p12 --decrypt-key new.key ";
  for (const std::string name : {"alice", "bob"}) {
    const std::string line = std::string(wrap).append("--encrypt-to ").append(name).append(".pem").append(unwrap);
    EXPECT_TRUE(ends(line + "--password-file second.txt --password-file <(echo first)", 0, "secret"));
    EXPECT_TRUE(ends(line + "--password-file <(echo first) --password-file second.txt", 0, "secret"));
    EXPECT_TRUE(ends(line + "--password-file second.txt", 3, "the password for old.p12 is wrong"));
  }
}

TEST_F(Rotation, TrustAndListsComeFromFoldersAndTheOperatorsStaleFilesAreStatusThree) {
  ASSERT_TRUE(ends(wrap + "--sign-key sender.key --sign-cert sender.pem -o signed.xml", 0));
  const std::string verify = "xhe verify signed.xml --trust pki --crl pki --format json";
  scratch.write("pki/old.pem", Identity::authority("ca", {.from_day = -9, .to_day = -2}).certificate_pem());
  scratch.write("pki/old.crl", root.crl({}, -9, -2));
  EXPECT_TRUE(ends(verify, 3, "\"SIG-EXPIRED\""));
  scratch.write("pki/renewed.pem", root.certificate_pem());
  EXPECT_TRUE(ends(verify, 3, "\"SIG-CRL\""));
  scratch.write("pki/renewed.crl", root.crl());
  EXPECT_TRUE(ends(verify, 0));
  EXPECT_TRUE(
      ends("openssl x509 -in ca.pem -addreject anyExtendedKeyUsage -out pki/no.pem && " + verify, 1, "rejected"));
}

TEST_F(Rotation, WrapAndEncryptCheckTheirRecipients) {
  const Identity alice = root.issue("alice").save(scratch);
  Identity::self_signed("carol").save(scratch);
  scratch.write("revoked.crl", root.crl({alice}));
  ASSERT_TRUE(ends(wrap + "-o plain.xml", 0));
  for (const std::string& command : {wrap, std::string("xhe encrypt plain.xml ")}) {
    EXPECT_TRUE(ends(command + "--encrypt-to bob.pem --trust ca.pem --crl revoked.crl", 0, "EncryptedData"));
    EXPECT_TRUE(ends(command + "--encrypt-to alice.pem --trust ca.pem --crl revoked.crl -o out.xml", 3, "was revoked"));
    EXPECT_TRUE(ends(command + "--encrypt-to carol.pem --trust ca.pem -o out.xml", 3, "untrusted issuer"));
    EXPECT_TRUE(ends(command + "--encrypt-to bob.pem --crl revoked.crl", 2, "without --trust"));
    EXPECT_TRUE(ends(command + "--encrypt-to bob.pem --encryption openpgp --trust ca.pem", 2, "have no CA"));
    EXPECT_TRUE(ends(command + "--trust ca.pem", 2, "--encrypt-to"));
  }
  EXPECT_FALSE(scratch.has("out.xml"));
}

}  // namespace
}  // namespace xhe::test
