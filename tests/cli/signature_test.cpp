#include "tests/support/keys.h"

namespace xhe::test {
namespace {

class SignatureCommands : public testing::Test {
 protected:
  SignatureCommands() { scratch_.write("plain.xml", envelope_xml(payload_xml("pay 100"))); }

  void sign_as_sender(const std::string& options = {}) const {
    const Outcome outcome =
        scratch_.shell("xhe sign plain.xml --sign-key sender.key --sign-cert sender.pem -o signed.xml " + options);
    ASSERT_EQ(outcome.status, 0) << outcome;
  }

  /// Success if the line ends with that status, and prints `words` on either stream.
  testing::AssertionResult ends(const std::string& line, int status, std::string_view words = {}) const {
    const Outcome outcome = scratch_.shell(line);
    if (outcome.status != status) return testing::AssertionFailure() << outcome;
    return contains(outcome.out + outcome.err, words);
  }

  Scratch scratch_;
  Identity ca_ = save_keys(scratch_, {"sender", "alice"});
};

TEST_F(SignatureCommands, VerifyReportsEachSignatureInTextAndJson) {
  sign_as_sender("--xades");
  for (const char* words : {"CN=sender,O=Test", "CN=ca,O=Test", "rsa-sha256", "final"}) {
    EXPECT_TRUE(ends("xhe verify signed.xml --trust ca.pem", 0, words));
  }
  const Outcome json = scratch_.shell("xhe verify signed.xml --trust ca.pem --format json");
  for (const char* words : {R"("signatures":[{)", R"("signer":"CN=sender,O=Test")", R"("final":true)"}) {
    EXPECT_TRUE(contains(json.out, words));
  }
}

TEST_F(SignatureCommands, SignTakesKeysInEveryFormWithOrWithoutAPassword) {
  const Identity bob = ca_.issue("bob", {.key = KeyType::p256}).save(scratch_);
  scratch_.write("locked.pem", bob.key_pem("secret"));
  scratch_.write("bob.der", bob.key_der());
  scratch_.write("bob.p12", bob.pkcs12("secret"));
  scratch_.write("password", "secret\n");
  ASSERT_TRUE(ends("openssl pkcs12 -export -legacy -inkey bob.key -in bob.pem -passout pass:secret -out rc2.p12", 0));
  for (const std::string key :
       {"locked.pem --sign-cert bob.pem --password-file password", "bob.der --sign-cert bob.pem",
        "bob.p12 --password-file password", "rc2.p12 --password-file password"}) {
    EXPECT_TRUE(ends("xhe sign plain.xml --sign-key " + key + " | xhe verify - --trust ca.pem", 0, "CN=bob")) << key;
  }
  EXPECT_TRUE(ends("XHE_KEY_PASSWORD=secret xhe sign plain.xml --sign-key bob.p12", 0, "<ds:Signature "));
  EXPECT_TRUE(ends("XHE_KEY_PASSWORD=wrong xhe sign plain.xml --sign-key bob.p12", 3, "password"));
}

TEST_F(SignatureCommands, SignLeavesNoFileWhenItRefuses) {
  EXPECT_TRUE(ends("xhe sign plain.xml --sign-key sender.key --sign-cert alice.pem -o out.xml", 3, "does not match"));
  sign_as_sender();
  EXPECT_TRUE(ends("xhe sign signed.xml --sign-key alice.key --sign-cert alice.pem -o out.xml", 1, "SIG-FINAL"));
  EXPECT_FALSE(scratch_.has("out.xml"));
}

TEST_F(SignatureCommands, AnOptionThatWouldDoNothingIsAWrongCall) {
  sign_as_sender();
  EXPECT_TRUE(ends("xhe sign plain.xml", 2, "--sign-key"));
  EXPECT_TRUE(ends("xhe sign plain.xml --sign-key sender.key", 2, "--sign-cert"));
  EXPECT_TRUE(ends("xhe wrap sender.pem --to b --xades", 2, "--sign-key"));
  EXPECT_TRUE(ends("xhe verify signed.xml", 2, "--trust"));
  EXPECT_TRUE(ends("xhe unwrap plain.xml -d out --signers list.txt", 2, "--trust"));
  EXPECT_TRUE(ends("xhe verify signed.xml --trust ca.pem --at-time 31/01/2026", 2, "2026-01-31T12:00:00Z"));
}

TEST_F(SignatureCommands, TheTrustOptionsReachTheCheck) {
  const Identity bob = ca_.issue("bob", {.key = KeyType::p256}).save(scratch_);
  scratch_.write("ca.crl", ca_.crl({bob}));
  scratch_.write("signers.txt", "GLN::sender certificate sender.pem\n");
  ASSERT_TRUE(ends("xhe sign plain.xml --sign-key bob.key --sign-cert bob.pem -o bob.xml", 0));
  EXPECT_TRUE(ends("xhe verify bob.xml --trust alice.pem --trust bob.pem", 0));
  EXPECT_TRUE(ends("xhe verify bob.xml --trust ca.pem --crl ca.crl", 1, "SIG-REVOKED"));
  EXPECT_TRUE(ends("xhe verify bob.xml --trust ca.pem --at-time 2200-01-01", 1, "SIG-EXPIRED"));
  EXPECT_TRUE(ends("xhe verify bob.xml --trust ca.pem --signers signers.txt", 1, "SIG-SIGNER"));
}

TEST_F(SignatureCommands, UnwrapReleasesNothingUnverifiedUnlessTold) {
  sign_as_sender();
  scratch_.write("changed.xml", replaced(scratch_.read("signed.xml"), "pay 100", "pay 900"));
  const Strings before = scratch_.files();
  EXPECT_TRUE(ends("xhe unwrap signed.xml -d out", 2, "--trust"));
  EXPECT_TRUE(ends("xhe unwrap signed.xml -d out", 2, "--no-verify"));
  EXPECT_TRUE(ends("xhe unwrap plain.xml -d out --trust ca.pem", 1, "SIG-MISSING"));
  EXPECT_TRUE(ends("xhe unwrap changed.xml -d out --trust ca.pem", 1, "SIG-DIGEST"));
  EXPECT_EQ(scratch_.shell("xhe unwrap changed.xml -o - --trust ca.pem").out, "");
  EXPECT_EQ(scratch_.files(), before);
  EXPECT_EQ(scratch_.shell("xhe unwrap signed.xml -o - --trust ca.pem").out, "pay 100");
  EXPECT_EQ(scratch_.shell("xhe unwrap changed.xml -o - --no-verify").out, "pay 900");
}

TEST_F(SignatureCommands, WrapSignsACs02EnvelopeOnlyWhenAllowed) {
  const std::string wrap =
      "xhe wrap ca.pem --to b --edition cs02 --sign-key sender.key --sign-cert sender.pem -o e.xml";
  EXPECT_TRUE(ends(wrap, 1, "xhe convert --as os"));
  EXPECT_TRUE(ends(wrap + " --allow-relative-namespaces", 0, "standard verifiers will refuse"));
  EXPECT_TRUE(ends("xhe verify e.xml --trust ca.pem", 1, "SIG-NAMESPACE"));
  EXPECT_TRUE(ends("xhe verify e.xml --trust ca.pem --allow-relative-namespaces", 0, "warning"));
}

}  // namespace
}  // namespace xhe::test
