#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "tests/support/keys.h"
#include "tests/support/mono.h"

// What .NET and Java programs send and keep when nobody has told them otherwise.

namespace xhe::test {
namespace {

constexpr std::string_view kOrder = R"(<o:Order xmlns:o="urn:order">å &amp; <o:Sum>100</o:Sum></o:Order>)";

class OtherStacksEncryption : public testing::Test {
 protected:
  OtherStacksEncryption() { scratch.write("order.xml", kOrder); }

  /// Wraps the order for alice.
  std::string sealed(const std::string& options) const {
    const Outcome wrapped = scratch.shell("xhe wrap order.xml --to all --encrypt-to alice.pem " + options);
    EXPECT_EQ(wrapped.status, 0) << wrapped;
    return wrapped.out;
  }

  [[nodiscard]] Outcome unwrap_content(std::string_view content, Strings options = {}) const {
    const std::string payload = payload_xml(content, "<xhb:ContentTypeCode>application/xml</xhb:ContentTypeCode>");
    options.insert(options.begin(), {"unwrap", "-", "-o", "-", "--decrypt-key", "alice.key"});
    return scratch.xhe(options, replaced(envelope_xml(payload), ">false<", ">true<"));
  }

  static testing::AssertionResult has(const Outcome& outcome, int status, std::string_view words) {
    if (outcome.status != status) return testing::AssertionFailure() << outcome;
    return contains(outcome.out + outcome.err, words);
  }

  Scratch scratch;
  Identity root = save_keys(scratch, {"alice", "bob"});
};

TEST_F(OtherStacksEncryption, DotNetOpensOursAndSendsWhatWeOpenOnceItFollowsOurAdvice) {
  scratch.write("ours.xml", sealed("--cipher aes256-cbc --key-transport rsa-oaep-mgf1p"));
  for (const std::string name : {"alice", "bob"}) {
    scratch.shell(
        fmt::format("openssl pkcs12 -export -keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1 -inkey "
                    "{0}.key -in {0}.pem -passout pass:secret -out {0}.p12",
                    name));
  }
  const Outcome judged = run_dotnet(scratch, "tests/interop/Encryption.cs", {},
                                    "decrypt ours.xml alice.p12 opened\ndecrypt ours.xml bob.p12 not-opened\n"
                                    "default order.xml alice.pem default\nadvised order.xml alice.pem advised\n");
  ASSERT_EQ(judged.out, "done\nrefused\ndone\ndone\n") << judged;
  EXPECT_EQ(scratch.read("opened"), kOrder);
  for (const Strings& options : {Strings{}, Strings{"--allow-weak"}}) {
    EXPECT_TRUE(has(unwrap_content(scratch.read("default"), options), 1, "EncryptKey(key, rsa, useOAEP: true)"));
  }
  EXPECT_TRUE(has(unwrap_content(scratch.read("advised")), 1, "ask the sender to sign the envelope"));
  EXPECT_TRUE(has(unwrap_content(scratch.read("advised"), {"--allow-weak"}), 0, kOrder));
}

TEST_F(OtherStacksEncryption, BouncyCastleOpensOursAndWeOpenItsMessagesAndJavasStores) {
  struct Form {
    std::string name;
    int status = 0;
    std::string_view words = kOrder;
    Strings options{};
  };
  const Form forms[] = {{"tag16"},
                        {"tag12"},
                        {"tag13"},
                        {"nonce16"},
                        {"authenticated"},
                        {"unauthenticated"},
                        {"enveloped-gcm"},
                        {"enveloped-cbc", 0, kOrder, {"--allow-weak"}},
                        {"enveloped-3des", 1, "[ENC-WEAK]"},
                        {"enveloped-rc2", 1, "rc2-cbc, which is not supported"},
                        {"enveloped-ccm", 1, "aes-256-ccm, which is not supported"},
                        {"compressed", 0, "compressed CMS data"}};
  root.issue("sender", {.key_usage = "digitalSignature"}).save(scratch);
  root.issue("alice", {.key_usage = "keyEncipherment"}).save(scratch);
  std::string jobs = "store alice sender first.p12\nstore sender alice second.p12\n";
  for (const std::string cipher : {"aes256-gcm", "aes256-cbc"}) {
    scratch.write("sealed.xml", sealed("--encryption cms --cipher " + cipher));
    const Outcome message = scratch.shell("xmllint --xpath 'string(//*[local-name()=\"PayloadContent\"])' sealed.xml");
    scratch.write(cipher, detail::from_base64(message.out).value_or(""));
    jobs += fmt::format("decrypt {0} alice {0}.opened\n", cipher);
  }
  for (const Form& form : forms) jobs += fmt::format("{0} order.xml alice {0}\n", form.name);
  const Outcome judged =
      scratch.run({"java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp",
                   "/usr/share/java/bcprov.jar:/usr/share/java/bcpkix.jar:/usr/share/java/bcutil.jar",
                   source_path("tests/interop/Cms.java")},
                  jobs);
  ASSERT_TRUE(judged.status == 0 && !contains(judged.out, "refused")) << judged;

  for (const char* file : {"aes256-gcm.opened", "aes256-cbc.opened"}) EXPECT_EQ(scratch.read(file), kOrder);
  for (const Form& form : forms) {
    EXPECT_TRUE(has(unwrap_content(detail::to_base64(scratch.read(form.name)), form.options), form.status, form.words))
        << form.name;
  }
  for (const char* name : {"enveloped-gcm", "authenticated"}) {
    std::string changed = scratch.read(name);
    changed[changed.size() - 30] ^= 1;
    EXPECT_TRUE(has(unwrap_content(detail::to_base64(changed)), 1, "[ENC-DECRYPT]")) << name;
  }
  scratch.write("password", "secret\n");
  for (const std::string store : {"first.p12", "second.p12"}) {
    scratch.write("signed.xml", sealed("--password-file password --sign-key " + store));
    EXPECT_TRUE(has(scratch.shell("xhe verify signed.xml --trust ca.pem"), 0, "CN=sender"));
    EXPECT_TRUE(
        has(scratch.shell("xhe unwrap signed.xml -o - --trust ca.pem --password-file password --decrypt-key " + store),
            0, kOrder));
  }
}

}  // namespace
}  // namespace xhe::test
