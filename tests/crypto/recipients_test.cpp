#include <atomic>
#include <thread>

#include "crypto/src/encryption/opening.h"
#include "crypto/src/keys/internals.h"
#include "tests/crypto/vocabulary.h"
#include "xhe/error.h"

// What holds for both technologies that encrypt to certificates.

namespace xhe::test {
namespace {

using crypto::Cipher;
using crypto::Technology;

constexpr Technology kCertificateTechnologies[] = {Technology::xmlenc, Technology::cms};

class Recipients : public testing::Test {
 protected:
  Identity root = Identity::authority();
  Identity alice = root.issue("alice");
  Identity bob = root.issue("bob");
};

TEST_F(Recipients, EachOpenThePayloadAndNobodyElseDoes) {
  const std::vector all = {alice, bob, root.issue("carol")};
  for (const Technology technology : kCertificateTechnologies) {
    const std::string content = encrypted(encryptor_to(all, {technology}), "secret");
    for (const Identity& one : all) EXPECT_TRUE(gives(opened(decryptor_of(one), content), "secret"));
    const Opened refused = opened(decryptor_of(root.issue("dave")), content);
    EXPECT_EQ(refused.rule, technology == Technology::xmlenc ? "ENC-RECIPIENT" : "ENC-DECRYPT");
    EXPECT_TRUE(contains(refused.message,
                         technology == Technology::xmlenc
                             ? crypto::describe(certificate_of(alice)) + ", " + crypto::describe(certificate_of(bob))
                             : "it was encrypted to serial number "));
    EXPECT_TRUE(contains(refused.message, "--decrypt-key"));
  }
}

TEST_F(Recipients, AreListedByTheSerialNumberThatOpensslPrints) {
  const Scratch scratch;
  alice.save(scratch);
  const std::string printed = scratch.shell("openssl x509 -noout -serial -in alice.pem").out;
  ASSERT_TRUE(printed.starts_with("serial="));
  const std::string serial = printed.substr(7, printed.size() - 8);
  const Opened refused = opened(decryptor_of(bob), encrypted(encryptor_to({alice}, {Technology::cms}), "secret"));
  EXPECT_TRUE(contains(refused.message, "serial number 0x" + serial + " from "));
}

TEST_F(Recipients, GetBackPlaintextOfEverySize) {
  const auto decryptor = decryptor_of(alice, true);
  for (const Technology technology : kCertificateTechnologies) {
    for (const Cipher cipher : {Cipher::aes256_gcm, Cipher::aes256_cbc}) {
      const auto encryptor = encryptor_to({alice}, {technology, cipher});
      for (const std::size_t size : {1, 15, 16, 17, 32, 65'536, 150'001}) {
        EXPECT_TRUE(gives(opened(decryptor, encrypted(encryptor, random_bytes(size))), random_bytes(size))) << size;
      }
    }
  }
}

TEST_F(Recipients, MayHoldSeveralKeysOfWhichOneFits) {
  const auto decryptor = crypto::Decryptor::load({Source::bytes(root.issue("eve", {.key = KeyType::p256}).key_der()),
                                                  Source::bytes(bob.key_pem()), Source::bytes(alice.key_pem())});
  for (const Technology technology : kCertificateTechnologies) {
    EXPECT_TRUE(gives(opened(decryptor, encrypted(encryptor_to({alice}, {technology}), "secret")), "secret"));
  }
}

TEST_F(Recipients, OpenWhatWasSentToAnEarlierCertificateForTheSameKey) {
  const auto renewed = crypto::Decryptor::load({Source::bytes(root.issue("alice").pkcs12())});
  for (const Technology technology : kCertificateTechnologies) {
    EXPECT_TRUE(gives(opened(renewed, encrypted(encryptor_to({bob, alice}, {technology}), "secret")), "secret"));
  }
}

TEST_F(Recipients, ShareOneAllowanceOfKeysToTryAmongThePayloads) {
  const auto with_certificate = crypto::Decryptor::load({Source::bytes(alice.pkcs12())});
  const std::string content = encrypted(encryptor_to({alice, bob}, {Technology::cms}), "secret");
  std::shared_ptr<void> memo = std::make_shared<crypto::EnvelopeAccount>(crypto::EnvelopeAccount{.work = 3});
  EXPECT_TRUE(gives(opened(decryptor_of(alice), content, {.memo = &memo}), "secret"));
  EXPECT_TRUE(is_refused(opened(decryptor_of(alice), content, {.memo = &memo}), "LIMIT", "certificate in the key's"));
  EXPECT_TRUE(gives(opened(with_certificate, content, {.memo = &memo}), "secret"));
  EXPECT_TRUE(is_refused(opened(with_certificate, encrypted(encryptor_to({alice}), "x"), {.memo = &memo}), "LIMIT"));
}

TEST_F(Recipients, NeedASignatureOrConsentForCbc) {
  for (const Technology technology : kCertificateTechnologies) {
    const std::string content = encrypted(encryptor_to({alice}, {technology, Cipher::aes256_cbc}), "secret");
    EXPECT_TRUE(is_refused(opened(decryptor_of(alice), content), "ENC-WEAK", "--allow-weak"));
    EXPECT_TRUE(gives(opened(decryptor_of(alice), content, {.verified = true}), "secret"));
    EXPECT_TRUE(gives(opened(decryptor_of(alice, true), content), "secret"));
  }
}

TEST_F(Recipients, AreRefusedByNameWhenUnfit) {
  const std::pair<CertificateOptions, const char*> cases[] = {
      {{.from_day = -9, .to_day = -2}, "it expired on"},
      {{.from_day = 2}, "it is not valid until"},
      {{.key_usage = "digitalSignature"}, "its key usage lacks keyEncipherment"},
      {{.key = KeyType::rsa_1024}, "its key is RSA of 1024 bits, which is too weak"},
      {{.key = KeyType::ed25519}, "its key is ED25519"}};
  for (const Technology technology : kCertificateTechnologies) {
    for (const auto& one : cases) {
      const Identity unfit = root.issue("bob", one.first);
      EXPECT_TRUE(
          contains(error_of([&] {
                     encryptor_to({alice, unfit}, {technology});
                   }),
                   "cannot encrypt to " + crypto::describe(certificate_of(unfit)) + " in bob.pem: " + one.second));
    }
  }
  const Identity signing_only = root.issue("eve", {.key = KeyType::p256, .key_usage = "digitalSignature"});
  EXPECT_TRUE(contains(error_of([&] { encryptor_to({signing_only}); }), "use --encryption cms"));
  EXPECT_TRUE(contains(error_of([&] { encryptor_to({signing_only}, {Technology::cms}); }), "lacks keyAgreement"));
}

TEST_F(Recipients, AreTheEndsOfTheChainsInTheirFiles) {
  const auto count = [](const std::string& file) {
    return crypto::Encryptor::load({Source::bytes(file)}).recipients();
  };
  EXPECT_EQ(count(root.certificate_pem() + alice.certificate_pem()), 1U);
  EXPECT_EQ(count(alice.certificate_pem() + bob.certificate_pem() + root.certificate_pem()), 2U);
  EXPECT_EQ(encryptor_to({alice, alice}).recipients(), 1U);
  const Identity distant = root.issue_authority("issuer", {.key = KeyType::p256}).issue("carol");
  EXPECT_TRUE(contains(error_of([&] { count(distant.certificate_pem() + root.certificate_pem()); }), "unclear who"));
}

TEST_F(Recipients, CannotBeGivenOptionsThatConflict) {
  EXPECT_THROW(encryptor_to({}), UsageError);
  EXPECT_THROW(encryptor_to({alice}, {Technology::cms, {}, crypto::KeyTransport::rsa_oaep_mgf1p}), UsageError);
  EXPECT_THROW(encryptor_to({alice}, {Technology::openpgp, Cipher::aes256_gcm}), UsageError);
  EXPECT_TRUE(
      contains(error_of([&] { decryptor_of(root.issue("eve", {.key = KeyType::ed25519})); }), "cannot decrypt"));
}

TEST_F(Recipients, MayBeAThousandButNoMoreThanTheLimit) {
  // Certificates that differ in the last bytes of their signatures are much quicker to make than new ones.
  std::vector<Source> files;
  std::string der = bob.certificate_der();
  for (int i = 0; i < 999; ++i) {
    der.replace(der.size() - 2, 2, {static_cast<char>(i >> 8), static_cast<char>(i)});
    files.push_back(Source::bytes(der));
  }
  files.push_back(Source::bytes(alice.certificate_der()));
  const auto decryptor = crypto::Decryptor::load({Source::bytes(alice.key_pem() + alice.certificate_pem())});
  for (const Technology technology : kCertificateTechnologies) {
    const std::string content = encrypted(crypto::Encryptor::load(files, {technology}), "secret");
    EXPECT_TRUE(gives(opened(decryptor, content, {.limits = {.recipients = 1000}}), "secret"));
    EXPECT_TRUE(is_refused(opened(decryptor, content, {.limits = {.recipients = 999}}), "LIMIT", "999 recipients"));
    if (technology == Technology::xmlenc) {
      EXPECT_TRUE(is_refused(opened(decryptor_of(root), content), "ENC-RECIPIENT", " and 980 more"));
    }
  }
}

TEST_F(Recipients, AreToldOfContentThatIsNoKnownCiphertext) {
  const auto decryptor = decryptor_of(alice);
  EXPECT_TRUE(is_refused(opened(decryptor, "<a:b xmlns:a='urn:a'/>"), "ENC-FORMAT", "the element \"a:b\""));
  for (const char* text : {"plain words!", "aGVsbG8=", "", "- a list"}) {
    EXPECT_TRUE(is_refused(opened(decryptor, text), "ENC-FORMAT", "--no-decrypt")) << text;
  }
}

TEST_F(Recipients, ShareOneEncryptorAndDecryptorBetweenThreads) {
  const auto decryptor = crypto::Decryptor::load({Source::bytes(alice.pkcs12())});
  for (const Technology technology : kCertificateTechnologies) {
    const auto encryptor = encryptor_to({bob, alice}, {technology});
    std::atomic<int> right = 0;
    std::vector<std::jthread> threads(4);
    for (std::jthread& thread : threads) {
      thread =
          std::jthread([&] { right += gives(opened(decryptor, encrypted(encryptor, "secret")), "secret") ? 1 : 0; });
    }
    threads.clear();
    EXPECT_EQ(right, 4);
  }
}

}  // namespace
}  // namespace xhe::test
