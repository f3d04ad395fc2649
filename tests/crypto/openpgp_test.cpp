#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <thread>

#include "base/src/io/base64.h"
#include "base/src/io/file.h"
#include "base/src/io/streams.h"
#include "base/src/words.h"
#include "crypto/src/encryption/opening.h"
#include "tests/crypto/vocabulary.h"
#include "tests/support/gpg.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

class Openpgp : public testing::Test {
 protected:
  void SetUp() override {
    if (crypto::openpgp_version().empty()) GTEST_SKIP() << "built without OpenPGP";
    fingerprint = gpg.make_key("alice");
  }

  [[nodiscard]] crypto::Encryptor encryptor(const Strings& files = {"alice.pub.asc"}) const {
    std::vector<Source> sources;
    for (const std::string& file : files) sources.push_back(Source::file(scratch.path(file)));
    return crypto::Encryptor::load(sources, {crypto::Technology::openpgp});
  }
  [[nodiscard]] crypto::Decryptor decryptor(const std::string& file = "alice.sec.asc",
                                            const crypto::DecryptorOptions& options = {}) const {
    return crypto::Decryptor::load({Source::file(scratch.path(file))}, options);
  }
  /// A binary message to alice.
  [[nodiscard]] std::string from_gpg(Strings options, std::string_view plaintext = "secret") const {
    options.insert(options.end(), {"--recipient", "alice", "--encrypt"});
    return gpg.output(options, plaintext);
  }

  Scratch scratch;
  Gpg gpg{scratch};
  std::string fingerprint;
};

TEST(OpenpgpSupport, IsThereOrSaysHowToGetIt) {
  const Source key = Source::bytes("-----BEGIN PGP PUBLIC KEY BLOCK-----\n", "a.asc");
  const char* words = crypto::openpgp_version().empty() ? "-DXHE_OPENPGP=ON" : "a.asc is damaged";
  EXPECT_TRUE(contains(error_of([&] { crypto::Encryptor::load({key}, {crypto::Technology::openpgp}); }), words));
  EXPECT_TRUE(contains(error_of([&] { crypto::Decryptor::load({key}); }), words));
  EXPECT_THROW(crypto::Encryptor::load({key}), UsageError);
}

TEST_F(Openpgp, WritesArmourThatGivesBackEverySize) {
  for (const std::size_t size : {0, 1, 8192, 200'001}) {
    const std::string content = encrypted(encryptor(), random_bytes(size));
    EXPECT_TRUE(content.starts_with("-----BEGIN PGP MESSAGE-----\n"));
    EXPECT_TRUE(gives(opened(decryptor(), content), random_bytes(size)));
  }
}

TEST_F(Openpgp, ReadsAMessageHoweverItTravels) {
  const std::string armoured = from_gpg({"--armor", "--comment", "a remark"});
  std::string indented = "\n    ";
  for (const char c : armoured) indented += c == '\n' ? "&#13;\n    " : std::string(1, c);
  for (const std::string& content : {armoured, indented, "<![CDATA[" + armoured + "]]>", detail::to_base64(armoured),
                                     detail::to_base64(from_gpg({})), from_gpg({"--armor", "--sign"}),
                                     from_gpg({"--armor", "--compress-algo", "bzip2", "--cipher-algo", "aes128"})}) {
    EXPECT_TRUE(gives(opened(decryptor(), content), "secret")) << content;
  }
}

TEST_F(Openpgp, ListsTheRecipientsForAWrongKey) {
  gpg.make_key("bob");
  const std::string content = encrypted(encryptor(), "secret");
  EXPECT_TRUE(is_refused(opened(decryptor("bob.sec.asc"), content), "ENC-RECIPIENT", gpg.subkey_id("alice")));
  EXPECT_TRUE(is_refused(opened(decryptor_of(Identity::self_signed("alice")), content), "ENC-RECIPIENT"));
  const std::string hidden = from_gpg({"--armor", "--throw-keyids", "--recipient", "bob"});
  for (const char* file : {"alice.sec.asc", "bob.sec.asc"})
    EXPECT_TRUE(gives(opened(decryptor(file), hidden), "secret"));
  EXPECT_TRUE(is_refused(opened(decryptor(), hidden, {.limits = {.recipients = 1}}), "LIMIT"));
}

TEST_F(Openpgp, GivesOneMessageForEveryChangeAndPrintsNothing) {
  const std::string good = from_gpg({"--compress-algo", "none"});
  const auto keys = decryptor();
  testing::internal::CaptureStderr();
  // The first 15 bytes name the recipient and give lengths, which protect nothing.
  for (std::size_t at = 15; at < good.size(); at += 4) {
    std::string changed = good;
    changed[at] ^= 4;
    EXPECT_EQ(opened(keys, detail::to_base64(changed)).message, detail::decryption_failure().message) << at;
    EXPECT_EQ(opened(keys, detail::to_base64(good.substr(0, at))).message, detail::decryption_failure().message) << at;
  }
  const std::string armoured = from_gpg({"--armor"});
  for (const std::string& wrong : {armoured.substr(0, armoured.find("-----END")), armoured + armoured}) {
    EXPECT_TRUE(is_refused(opened(keys, wrong), "ENC-DECRYPT"));
  }
  std::fputs("heard", stderr);
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "heard");
}

TEST_F(Openpgp, RefusesAMessageWithoutIntegrityProtectionOrEncryption) {
  const auto lenient = decryptor("alice.sec.asc", {.allow_weak = true});
  EXPECT_TRUE(
      is_refused(opened(lenient, from_gpg({"--armor", "--rfc2440", "--cipher-algo", "3des"})), "ENC-INTEGRITY"));
  for (const char* action : {"--store", "--sign", "--clearsign"}) {
    EXPECT_TRUE(is_refused(opened(lenient, gpg.output({"--armor", action}, "secret")), "ENC-FORMAT", "not encrypted"));
  }
  EXPECT_TRUE(is_refused(
      opened(lenient, gpg.output({"--armor", "--passphrase", "x", "--s2k-count", "65536", "--symmetric"}, "secret")),
      "ENC-RECIPIENT", "no public key"));
}

TEST_F(Openpgp, LetsASmallMessageExpandButStopsABomb) {
  const std::string small(1 << 20, '0');
  EXPECT_TRUE(gives(opened(decryptor(), from_gpg({"--armor"}, small)), small));
  const std::string large(9 << 20, '0');
  const std::string bomb = from_gpg({"--armor"}, large);
  EXPECT_TRUE(is_refused(opened(decryptor(), bomb), "LIMIT", "expands to more than 8 MiB"));
  EXPECT_TRUE(gives(opened(decryptor(), bomb, {.limits = {.expansion = 2000}}), large));
}

TEST_F(Openpgp, RefusesUnfitRecipientsByName) {
  gpg.make_key("old", {.expired = true});
  gpg.make_key("signer", {.algorithm = ""});
  gpg.make_key("weak", {.algorithm = "rsa1024"});
  scratch.write("x509.pub.asc", Identity::self_signed("alice").certificate_pem());
  const std::pair<std::string, const char*> cases[] = {
      {"old", "it expired on 2020-01-02"}, {"signer", "it cannot encrypt"}, {"weak", "too weak"}};
  for (const auto& one : cases) {
    const std::string error = error_of([&] { (void)encryptor({"alice.pub.asc", one.first + ".pub.asc"}); });
    EXPECT_TRUE(contains(error, "cannot encrypt to \"" + one.first + "\" (key ID "));
    EXPECT_TRUE(contains(error, one.second));
  }
  EXPECT_TRUE(contains(error_of([&] { (void)encryptor({"x509.pub.asc"}); }), "holds no OpenPGP key"));
}

TEST_F(Openpgp, SaysWhyAKeyIsNotValidAndHowItsOwnerMendsIt) {
  const auto refusal = [&](const std::string& name) {
    scratch.write("key.asc", gpg.output({"--armor", "--export", "=" + name}));
    return error_of([&] { (void)encryptor({"key.asc"}); });
  };
  const auto follow_advice = [&](const std::string& message) {
    Strings command;
    const std::string line = last_between(message, "`gpg ", "`");
    for (const std::string_view word : detail::words_of(line)) {
      command.emplace_back(word == "'*'" ? "*" : word);
    }
    command.insert(command.begin(), {"--passphrase", ""});
    gpg.output(command);
  };
  gpg.output({"--passphrase", "", "--cert-digest-algo", "SHA1", "--allow-weak-key-signatures", "--faked-system-time",
              "20250101T000000", "--default-new-key-algo", "rsa2048/cert,sign+cv25519/encr", "--quick-generate-key",
              "sha1", "default", "default", "never"});
  for (int step = 0; step < 2 && !refusal("sha1").empty(); ++step) {
    EXPECT_TRUE(contains(refusal("sha1"), "self-signature uses SHA-1, which is too weak"));
    follow_advice(refusal("sha1"));
  }
  EXPECT_EQ(refusal("sha1"), "");

  gpg.make_key("signer", {.algorithm = ""});
  follow_advice(replaced(refusal("signer"), "default encr", "cv25519 encr"));
  EXPECT_EQ(refusal("signer"), "");

  gpg.output(
      {"--passphrase", "", "--faked-system-time", "20990101T000000", "--quick-generate-key", "early", "ed25519"});
  EXPECT_TRUE(contains(refusal("early"), "is dated 2099-01-01"));
  gpg.output({"--command-fd", "0", "--edit-key", fingerprint}, "key 1\nrevkey\ny\n0\n\ny\nsave\n");
  EXPECT_TRUE(contains(refusal("alice"), "its encryption subkey was revoked"));

  gpg.make_key("plain", {.algorithm = ""});
  scratch.write("changed.gpg", replaced(gpg.output({"--export", "=plain"}), "plain", "Plain"));
  EXPECT_TRUE(contains(error_of([&] { (void)encryptor({"changed.gpg"}); }), "does not verify"));
  scratch.write("v6.gpg", "\xC6\x2A\x06" + std::string(41, '\x1B'));
  EXPECT_TRUE(contains(error_of([&] { (void)encryptor({"v6.gpg"}); }), "an OpenPGP key of version 6"));
}

TEST_F(Openpgp, NamesAFormatThatIsTooNew) {
  std::string message = from_gpg({});
  message[2] = 6;
  EXPECT_TRUE(is_refused(opened(decryptor(), detail::to_base64(message)), "ENC-RECIPIENT", "RFC 9580"));
}

TEST_F(Openpgp, StopsWorkThatYieldsNoPlaintext) {
  // Two million marker packets before the text, which compress to almost nothing.
  std::string packets;
  for (int i = 0; i < 2'000'000; ++i) packets += "\xA8\x03PGP";
  packets += gpg.output({"--store", "--compress-algo", "none"}, "secret");
  const std::string message = from_gpg({"--armor", "--no-literal"}, packets);
  const auto account = std::make_shared<crypto::EnvelopeAccount>(
      crypto::EnvelopeAccount{.openpgp_time = std::chrono::milliseconds(20), .openpgp_plaintext = 100});
  std::shared_ptr<void> memo = account;
  EXPECT_TRUE(is_refused(opened(decryptor(), message, {.memo = &memo}), "LIMIT", "more time or memory"));
  EXPECT_TRUE(is_refused(opened(decryptor(), from_gpg({"--armor"}), {.memo = &memo}), "LIMIT", "--payload"));
}

TEST_F(Openpgp, SharesOneAllowanceOfPlaintextAmongThePayloads) {
  std::shared_ptr<void> memo = std::make_shared<crypto::EnvelopeAccount>(
      crypto::EnvelopeAccount{.openpgp_time = std::chrono::minutes(1), .openpgp_plaintext = 10});
  const auto keys = decryptor();
  const std::string cut = from_gpg({}).substr(0, 130);
  EXPECT_TRUE(is_refused(opened(keys, detail::to_base64(cut), {.memo = &memo}), "ENC-DECRYPT"));
  EXPECT_TRUE(gives(opened(keys, from_gpg({"--armor"}), {.memo = &memo}), "secret"));
  EXPECT_TRUE(is_refused(opened(keys, from_gpg({"--armor"}), {.memo = &memo}), "LIMIT", "expands"));
}

TEST_F(Openpgp, RefusesARevokedKeyEvenBesideItsOlderCopy) {
  gpg.output({"--command-fd", "0", "--edit-key", fingerprint}, "revkey\ny\n0\n\ny\nsave\n");
  scratch.write("revoked.asc", gpg.output({"--armor", "--export"}));
  EXPECT_TRUE(contains(error_of([&] { (void)encryptor({"alice.pub.asc", "revoked.asc"}); }), "it was revoked"));
}

TEST_F(Openpgp, ReadsKeyFilesHoweverTheyWereSaved) {
  gpg.make_key("bob");
  scratch.write("both.asc", scratch.read("alice.pub.asc") + scratch.read("bob.pub.asc"));
  scratch.write("both.gpg", gpg.output({"--export"}));
  scratch.write("windows.asc", as_windows_unicode(scratch.read("both.asc")));
  scratch.write("subkeys.gpg", gpg.output({"--export-secret-subkeys", "bob"}));
  scratch.write("pasted.asc", scratch.shell("sed 's/.*/  & \t/' both.asc").out);
  for (const char* file : {"both.asc", "both.gpg", "windows.asc", "pasted.asc"}) {
    EXPECT_EQ(encryptor({file, "alice.pub.asc"}).recipients(), 2U);
    EXPECT_TRUE(gives(opened(decryptor("subkeys.gpg"), encrypted(encryptor({file}), "secret")), "secret"));
  }
  EXPECT_TRUE(contains(error_of([&] { (void)decryptor("alice.pub.asc"); }), "holds no secret OpenPGP key"));
}

TEST_F(Openpgp, AsksForTheKeysPassword) {
  gpg.make_key("bob", {.password = "right"});
  const auto with = [&](const std::string& password) {
    return decryptor("bob.sec.asc", {.password = [=](const std::string& /*name*/) { return password; }});
  };
  EXPECT_TRUE(gives(opened(with("right"), encrypted(encryptor({"bob.pub.asc"}), "secret")), "secret"));
  EXPECT_TRUE(contains(error_of([&] { with("wrong"); }), "bob.sec.asc is wrong"));
  EXPECT_TRUE(contains(error_of([&] { (void)decryptor("bob.sec.asc"); }), "protected by a password"));
}

TEST_F(Openpgp, PassesOnAFailureToWrite) {
  detail::FunctionWriter full([](std::string_view /*bytes*/) { throw Error("the disk is full"); });
  EXPECT_EQ(error_of([&] {
              encryptor().encrypt({detail::PlaintextForm::octets, detail::Slice::of("x")}, full);
            }),
            "the disk is full");
}

TEST_F(Openpgp, WarnsOfAnotherMessageInside) {
  const auto keys = decryptor();
  const auto warning_for = [&](const std::string& inner, std::string_view media_type = "application/xml") {
    const Opened result = opened(keys, encrypted(encryptor(), inner), {.media_type = media_type});
    EXPECT_TRUE(gives(result, inner));
    return result.warning;
  };
  for (const char* action : {"--sign", "--clearsign", "--store"}) {
    const std::string inner = gpg.output({action}, "<a/>");
    EXPECT_TRUE(contains(warning_for(inner), "`gpg --decrypt`")) << action;
    EXPECT_EQ(warning_for(inner, "application/octet-stream"), "");
  }
  EXPECT_EQ(warning_for("\xEF\xBB\xBF<a>text</a>"), "");
}

TEST_F(Openpgp, KeepsNoFileOfTheProgramOpenInItsChild) {
  std::array<int, 2> ends{};
  ASSERT_EQ(pipe2(ends.data(), O_NONBLOCK | O_CLOEXEC), 0);
  const detail::Descriptor reading(ends[0]);
  detail::Descriptor writing(ends[1]);
  // RSA needs the one file that must stay open. The child lives as long as the memo does.
  gpg.make_key("rsa", {.algorithm = "rsa2048"});
  const auto keys = decryptor("rsa.sec.asc");
  std::shared_ptr<void> memo;
  EXPECT_TRUE(gives(opened(keys, encrypted(encryptor({"rsa.pub.asc"}), "secret"), {.memo = &memo}), "secret"));
  writing = {};
  char byte = 0;
  EXPECT_EQ(read(reading.get(), &byte, 1), 0) << "the pipe still has a writer";
}

TEST_F(Openpgp, ServesSeveralThreads) {
  const auto to_alice = encryptor();
  const auto keys = decryptor();
  std::atomic<int> right = 0;
  std::vector<std::jthread> threads(4);
  for (std::jthread& thread : threads) {
    thread = std::jthread([&] { right += gives(opened(keys, encrypted(to_alice, "secret")), "secret") ? 1 : 0; });
  }
  threads.clear();
  EXPECT_EQ(right, 4);
}

}  // namespace
}  // namespace xhe::test
