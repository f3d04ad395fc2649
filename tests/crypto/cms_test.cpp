#include "base/src/io/base64.h"
#include "tests/crypto/vocabulary.h"

namespace xhe::test {
namespace {

class Cms : public testing::Test {
 protected:
  Cms() { alice.save(scratch); }

  /// What `openssl cms` makes of "secret", in DER.
  [[nodiscard]] std::string made_by_openssl(const std::string& options) const {
    return scratch.shell("printf secret | openssl cms -binary -outform DER " + options).out;
  }

  Scratch scratch;
  Identity root = Identity::authority();
  Identity alice = root.issue("alice");
  crypto::Decryptor decryptor = decryptor_of(alice);
};

TEST_F(Cms, ServesRsaAndEcRecipientsTogether) {
  const std::vector all = {root.issue("eve", {.key = KeyType::p256}), alice, root.issue("fay", {.key = KeyType::p384}),
                           root.issue("gus", {.key = KeyType::p521})};
  const std::string content = encrypted(encryptor_to(all, {crypto::Technology::cms}), "line\r\nline\n");
  for (const Identity& one : all) {
    EXPECT_TRUE(gives(opened(decryptor_of(one), content), "line\r\nline\n"));
    EXPECT_TRUE(gives(opened(crypto::Decryptor::load({Source::bytes(one.pkcs12())}), content), "line\r\nline\n"));
  }
  EXPECT_TRUE(is_refused(opened(decryptor_of(root.issue("hal", {.key = KeyType::p256})), content), "ENC-DECRYPT",
                         "from \"CN=ca,O=Test\""));
}

TEST_F(Cms, GivesOneMessageWhetherTheKeyOrTheContentWasChanged) {
  const std::string good =
      detail::from_base64(encrypted(encryptor_to({alice}, {crypto::Technology::cms}), random_bytes(100))).value_or("");
  const auto changed_at = [&](std::size_t at) {
    std::string changed = good;
    changed.at(at) ^= 1;
    return detail::to_base64(changed);
  };
  const std::size_t in_key = 300;
  const std::size_t in_content = good.size() - 60;
  const std::size_t in_tag = good.size() - 10;
  const auto with_certificate = crypto::Decryptor::load({Source::bytes(alice.pkcs12())});
  const Opened first = opened(decryptor, changed_at(in_key));
  EXPECT_TRUE(is_refused(first, "ENC-DECRYPT"));
  for (const std::size_t at : {in_key, in_content, in_tag}) {
    EXPECT_EQ(opened(decryptor, changed_at(at)).message, first.message);
    EXPECT_EQ(opened(with_certificate, changed_at(at)).message, detail::decryption_failure().message);
  }
  for (const std::string& wrong : {good.substr(0, good.size() - 1), good.substr(0, 100), good + "x"}) {
    EXPECT_TRUE(is_refused(opened(decryptor, detail::to_base64(wrong)), "ENC-DECRYPT"));
  }
}

TEST_F(Cms, RefusesATagThatWasShortened) {
  std::string message =
      detail::from_base64(encrypted(encryptor_to({alice}, {crypto::Technology::cms}), "x")).value_or("");
  // The message ends with the tag, as an OCTET STRING of 16 bytes, and three marks of two bytes.
  ASSERT_EQ(message.substr(message.size() - 24, 2), "\x04\x10");
  message[message.size() - 23] = 4;
  message.erase(message.size() - 18, 12);
  EXPECT_TRUE(is_refused(opened(decryptor, detail::to_base64(message)), "ENC-ALGORITHM"));
}

TEST_F(Cms, RefusesMessagesThatAreNotEncryptedToARecipient) {
  for (const char* options : {"-data_create", "-sign -nodetach -signer alice.pem -inkey alice.key"}) {
    EXPECT_TRUE(is_refused(opened(decryptor, detail::to_base64(made_by_openssl(options))), "ENC-FORMAT", "pkcs7-"));
  }
  EXPECT_TRUE(
      is_refused(opened(decryptor, detail::to_base64(made_by_openssl("-encrypt -aes256 -pwri_password x")), {true}),
                 "ENC-RECIPIENT", "no public key"));
}

TEST_F(Cms, RefusesAModeThatNoSenderUses) {
  const std::string content = detail::to_base64(made_by_openssl("-encrypt -aes-256-ofb alice.pem"));
  EXPECT_TRUE(is_refused(opened(decryptor, content, {.verified = true}), "ENC-ALGORITHM"));
}

TEST_F(Cms, ReadsPem) {
  EXPECT_TRUE(gives(opened(decryptor, made_by_openssl("-encrypt -aes-128-gcm -outform PEM alice.pem")), "secret"));
}

TEST_F(Cms, StopsAtTheLimitOnMemory) {
  const std::string content = encrypted(encryptor_to({alice}, {crypto::Technology::cms}), random_bytes(5000));
  EXPECT_TRUE(is_refused(opened(decryptor, content, {.limits = {.in_memory_size = 4096}}), "LIMIT",
                         "decrypted in memory, where the limit is 4 KiB"));
}

}  // namespace
}  // namespace xhe::test
