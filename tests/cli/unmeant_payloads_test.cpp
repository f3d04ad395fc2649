#include <fmt/format.h>

#include <string>

#include "tests/support/keys.h"
#include "tests/support/support.h"

// What wrap does when a wildcard or an old manifest makes it send what the operator did not mean.

namespace xhe::test {
namespace {

class SlipDesk : public Scratch {
 public:
  SlipDesk() : authority(save_keys(*this, {"sender", "alice", "bob"})) {
    write("b.xml", "<Letter xmlns='urn:letter'>The price is 42 kronor.</Letter>");
    write("a.txt", "The goods are at the gate.\n");
  }
  Outcome wrap(const std::string& arguments) const { return shell("xhe wrap -o e.xml --force " + arguments); }

  Identity authority;
};

TEST(StrayKey, AfterAKeyOptionsValueIsAWrongCall) {
  const SlipDesk desk;
  const Identity next = desk.authority.issue("carol");
  desk.write("ap-1.pem", desk.read("sender.key") + desk.read("sender.pem"));
  for (const std::string& key : {next.key_pem(), next.key_pem("secret"), next.key_der(), next.pkcs12("secret"),
                                 next.certificate_pem() + next.key_pem()}) {
    desk.write("ap-2.pem", key);
    const Outcome outcome = desk.wrap("b.xml --to 1 --sign-key ap-*.pem");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_TRUE(contains(outcome.err, "ap-2.pem holds a private key"));
  }
  for (const char* options : {"--sign-key sender.key --sign-cert sender.pem alice.key", "--encrypt-to=bob.pem bob.key",
                              "--encrypt-to alice.pem bob.pem bob.key"}) {
    EXPECT_EQ(desk.wrap(fmt::format("b.xml --to 1 {}", options)).status, 2) << options;
  }
  EXPECT_FALSE(desk.has("e.xml"));
}

TEST(StrayKey, IsAWrongCallInEveryCommandAndNoSendersFault) {
  const SlipDesk desk;
  ASSERT_EQ(desk.wrap("b.xml --to 1 --encrypt-to alice.pem").status, 0);
  desk.write("store.p12", desk.authority.issue("carol").pkcs12("secret"));
  for (const char* call : {"unwrap -d got --decrypt-key alice.key bob.key e.xml", "verify --trust ca.pem bob.key e.xml",
                           "unwrap e.xml -d got --decrypt-key=alice.key store.p12", "sign --sign-key alice.key bob.key",
                           "decrypt --decrypt-key alice.key bob.key e.xml"}) {
    const Outcome outcome = desk.shell(fmt::format("xhe {}", call));
    EXPECT_EQ(outcome.status, 2) << call;
    EXPECT_TRUE(contains(outcome.err, "holds a private key, and is no envelope")) << call;
  }
  EXPECT_FALSE(desk.has("got"));
  const Outcome outcome = desk.shell("xhe verify e.xml --trust alice.pem bob.pem");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "Give the option once for each"));
}

TEST(StrayKey, FromAStrangerDoesNotStopABatch) {
  const SlipDesk desk;
  ASSERT_EQ(desk.wrap("bob.key --to 1").status, 0);
  desk.write("message.key", desk.read("e.xml"));
  desk.write("inbox/1.xml", desk.read("bob.key"));
  desk.write("inbox/2.pem", desk.read("bob.pem"));
  EXPECT_EQ(desk.shell("xhe unwrap -d a --decrypt-key alice.key message.key").status, 0);
  EXPECT_EQ(desk.shell("xhe unwrap -d b --decrypt-key alice.key inbox/1.xml e.xml").status, 1);
  EXPECT_EQ(desk.shell("xhe verify --trust ca.pem inbox/2.pem").status, 1);
  desk.write("report.json", "{\"header\": \"" + desk.read("bob.key") + "\"}");
  EXPECT_FALSE(contains(desk.shell("xhe respond --sign-key alice.key report.json").err, "holds a private key"));
}

TEST(StrayKey, AnywhereElseIsAWarningThatQuietDoesNotHide) {
  const SlipDesk desk;
  desk.write("manifest.json", R"({"payloads": [{"content": {"file": "bob.key"}}]})");
  for (const char* payloads :
       {"bob.key", "- < bob.key", "--manifest manifest.json", "--encrypt-to alice.pem b.xml bob.key"}) {
    const Outcome outcome = desk.wrap(fmt::format("--quiet --to 1 {}", payloads));
    EXPECT_EQ(outcome.status, 0) << outcome;
    EXPECT_TRUE(contains(outcome.err, "warning: this file holds a private key"));
  }
  EXPECT_EQ(desk.wrap("bob.key --to 1 --strict").status, 1);
}

TEST(StrayCertificate, AfterEncryptToIsAWarningThatQuietDoesNotHide) {
  const SlipDesk desk;
  const Outcome outcome = desk.wrap("b.xml --to 1 --quiet --encrypt-to alice.pem bob.pem");
  EXPECT_EQ(outcome.status, 0);
  EXPECT_TRUE(contains(outcome.err, "bob.pem: warning: this certificate is sent as a payload"));
  EXPECT_EQ(desk.wrap("bob.pem --to 1 --strict --encrypt-to alice.pem b.xml").err, "");
}

TEST(StrayFile, ThatResemblesAnOptionsValueGetsANote) {
  const SlipDesk desk;
  for (const char* name : {"rules/1.cva", "rules/2.cva"})
    desk.write(name, read_file(source_path("val/xhe-default.cva")));
  std::filesystem::copy(source_path("val/lists"), desk.path("rules/lists"));
  EXPECT_TRUE(contains(desk.wrap("b.xml --to 1 --cva rules/*.cva").err, "rules/2.cva is sent as a payload"));
  EXPECT_FALSE(contains(desk.wrap("--to 1 --cva rules/1.cva b.xml").err, "is sent as a payload"));
}

TEST(OldManifest, CannotLabelPlaintextWithACipher) {
  const SlipDesk desk;
  for (const char* file : {"a.txt", "b.xml"}) {
    for (const char* network : {"", "--network sweden-sdk --scope DOCUMENTID=d --scope FEDERATIONID=f"}) {
      ASSERT_EQ(desk.wrap(fmt::format("{} --from 1 --to 2 --encrypt-to bob.pem {} && "
                                      "xhe inspect e.xml --format json > manifest.json",
                                      file, network))
                    .status,
                0);
      const Outcome outcome = desk.shell(fmt::format("xhe wrap --manifest manifest.json {}", file));
      EXPECT_EQ(outcome.status, 2);
      EXPECT_EQ(outcome.out, "");
      EXPECT_TRUE(contains(outcome.err, "give --encrypt-to"));
    }
  }
}

TEST(OldManifest, StillTakesCiphertextOrANewRecipient) {
  const SlipDesk desk;
  const Outcome outcome = desk.shell(
      "set -e; xhe wrap b.xml --to 1 --encrypt-to bob.pem -o e.xml; xhe inspect e.xml --format json > manifest.json;"
      "xhe unwrap e.xml --no-decrypt -o sealed.xml;"
      "xhe wrap --manifest manifest.json sealed.xml --strict | xhe unwrap - --decrypt-key bob.key -o - | grep -c "
      "kronor;"
      "xhe wrap --manifest manifest.json b.xml --encrypt-to alice.pem --strict | xhe unwrap - --decrypt-key alice.key "
      "-o - | grep -c kronor");
  EXPECT_EQ(outcome.out, "1\n1\n") << outcome;
}

TEST(OldManifest, WarnsOfAFileThatIsNamedLikeAnotherPayload) {
  const SlipDesk desk;
  ASSERT_EQ(desk.wrap("b.xml a.txt --to 1 --content base64 --content-type application/octet-stream && "
                      "xhe inspect e.xml --format json > manifest.json && xhe unwrap e.xml -d got")
                .status,
            0);
  const Outcome swapped = desk.wrap("--manifest manifest.json got/*");
  EXPECT_EQ(swapped.status, 0);
  EXPECT_TRUE(contains(swapped.err, "got/a.txt: warning: this file becomes payload 1, with the ID \"b.xml\""));
  EXPECT_TRUE(contains(swapped.err, "got/b.xml: warning:"));
  EXPECT_EQ(desk.wrap("--manifest manifest.json got/b.xml got/a.txt").err, "");
  EXPECT_EQ(desk.wrap("--to 1 a.txt got/a.txt").err, "");
}

TEST(OldManifest, KnowsTheOtherNamesThatUnwrapGives) {
  const SlipDesk desk;
  desk.write("manifest.json", R"({"payloads": [{"id": "1"}, {"id": "2"}]})");
  for (const char* name : {"2", "2.txt", "payload-2.txt"}) {
    desk.write(name, "text");
    EXPECT_TRUE(
        contains(desk.wrap(fmt::format("--to 1 --manifest manifest.json {} a.txt", name)).err, "[PAYLOAD-ORDER]"));
    EXPECT_EQ(desk.wrap(fmt::format("--to 1 --manifest manifest.json a.txt {}", name)).err, "");
  }
}

TEST(PaddedParty, IsTrimmedByWrap) {
  const SlipDesk desk;
  desk.write("manifest.json", R"({"header": {"from": {"ids": [{"value": "\n 1 ", "scheme_id": "GLN "}]},
                                             "to": [{"ids": ["Acme Ltd "]}]}})");
  ASSERT_EQ(desk.wrap("a.txt --manifest manifest.json").status, 0);
  EXPECT_TRUE(contains(desk.read("e.xml"), "schemeID=\"GLN\">1<"));
  EXPECT_TRUE(contains(desk.read("e.xml"), ">Acme Ltd<"));
}

}  // namespace
}  // namespace xhe::test
