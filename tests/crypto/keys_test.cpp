#include "xhe/crypto/keys.h"

#include <openssl/provider.h>

#include <algorithm>

#include "base/src/io/base64.h"
#include "crypto/src/cache.h"
#include "crypto/src/keys/internals.h"
#include "tests/crypto/vocabulary.h"

namespace xhe::test {
namespace {

using crypto::Certificate;
using crypto::PrivateKey;

crypto::PasswordCallback answer(const std::string& password) {
  return [=](const std::string& /*name*/) { return password; };
}

PrivateKey key_from(const std::string& file, const crypto::PasswordCallback& password = {}) {
  return PrivateKey::load(Source::bytes(file, "my.key"), password);
}

std::vector<Certificate> certificates_from(const std::string& file) {
  return Certificate::load(Source::bytes(file, "my.pem"));
}

std::string with_line_ends(std::string_view text, std::string_view line_end) {
  std::string result;
  for (const char c : text) result += c == '\n' ? std::string(line_end) : std::string(1, c);
  return result;
}

Strings as_people_save(const std::string& pem) {
  return {"\xEF\xBB\xBF" + pem,
          as_windows_unicode(pem),
          as_windows_unicode(pem).substr(2),
          with_line_ends(pem, "\r\n"),
          with_line_ends(pem, "\r"),
          with_line_ends(pem, " "),
          with_line_ends(pem, "  \n\n\t"),
          "Bag Attributes\n  friendlyName: \xC3\x85sa\n" + pem + "Regards\n",
          pem.substr(0, pem.size() - 1)};
}

TEST(Keys, LoadInEveryFormatAndAskForNoPassword) {
  const auto never = [](const std::string& name) -> std::string { throw std::logic_error("asked about " + name); };
  for (const KeyType type : {KeyType::rsa, KeyType::p256, KeyType::p521}) {
    const Identity alice = Identity::self_signed("alice", {.key = type});
    for (const std::string& file : {alice.key_pem(), alice.key_der(), alice.pkcs12()}) {
      EXPECT_TRUE(key_from(file, never).matches(certificate_of(alice)));
    }
  }
}

TEST(Keys, AskOnceForAPasswordAndSayWhenItIsMissingOrWrong) {
  const Identity alice = Identity::self_signed("alice");
  const std::string password = "l\xC3\xB6sen ord";
  for (const std::string& file : {alice.key_pem(password), alice.key_der(password), alice.pkcs12(password)}) {
    Strings asked;
    const auto ask = [&](const std::string& name) {
      asked.push_back(name);
      return std::string(password);
    };
    EXPECT_TRUE(key_from(file, ask).matches(certificate_of(alice)));
    EXPECT_EQ(asked, Strings{"my.key"});
    EXPECT_EQ(error_of([&] { key_from(file); }), "my.key is protected by a password, and none was given");
    EXPECT_EQ(error_of([&] { key_from(file, answer("guess")); }),
              "the password for my.key is wrong, or the file is damaged");
  }
}

TEST(Keys, LoadFromOldFilesWithoutEnablingOldCiphersElsewhere) {
  const Scratch scratch;
  const Identity alice = Identity::self_signed("alice").save(scratch);
  for (const std::string command :
       {"pkcs12 -export -legacy -inkey alice.key -in alice.pem", "pkcs12 -export -nomac -inkey alice.key -in alice.pem",
        "pkcs8 -topk8 -v1 PBE-SHA1-RC2-40 -provider legacy -provider default -in alice.key",
        "rsa -traditional -des3 -in alice.key", "rsa -traditional -outform DER -in alice.key"}) {
    const Outcome made = scratch.shell("openssl " + command + " -passout pass:secret");
    ASSERT_EQ(made.status, 0) << made;
    EXPECT_TRUE(key_from(made.out, answer("secret")).matches(certificate_of(alice))) << command;
  }
  EXPECT_EQ(OSSL_PROVIDER_available(nullptr, "legacy"), 0);
}

TEST(Keys, LoadAfterTheParametersThatOpensslPrintsFirst) {
  const Outcome made = Scratch().shell("openssl ecparam -name secp384r1 -genkey");
  EXPECT_EQ(crypto::describe_key(crypto::Internals::private_key(key_from(made.out))), "EC on P-384");
}

TEST(Keys, BringTheCertificatesOfTheirFileWithTheirOwnFirst) {
  const Identity issuer = Identity::authority().issue_authority("issuer", {.key = KeyType::p256});
  const Identity alice = issuer.issue("alice");
  const std::vector chain = {certificate_of(alice), certificate_of(issuer)};
  EXPECT_EQ(key_from(alice.pkcs12()).certificates(), chain);
  EXPECT_EQ(key_from(issuer.certificate_pem() + alice.key_pem() + alice.certificate_pem()).certificates(), chain);
  EXPECT_TRUE(key_from(alice.key_der()).certificates().empty());
}

TEST(Keys, RefuseACertificateThatIsNotTheirs) {
  const PrivateKey key = key_from(Identity::self_signed("alice").key_pem());
  for (const KeyType type : {KeyType::rsa, KeyType::p256}) {
    const std::vector others = {certificate_of(Identity::self_signed("bob", {.key = type}))};
    EXPECT_TRUE(contains(error_of([&] { crypto::chain_for(key, others, "bob.pem"); }),
                         "my.key does not match the certificate " + crypto::describe(others[0]) + " in bob.pem"));
  }
}

TEST(Keys, SayWhatAWrongFileHolds) {
  const Identity alice = Identity::self_signed("alice");
  const std::string pem = alice.key_pem();
  const std::pair<std::string, std::string> cases[] = {
      {"", "it is empty"},
      {"some words", "neither PEM nor DER"},
      {alice.certificate_pem(), "a PEM block of type \"CERTIFICATE\""},
      {alice.certificate_der(), "it holds a certificate"},
      {alice.key_der().substr(0, 500), "damaged"},
      {pem.substr(0, 500), "the line -----END PRIVATE KEY----- is missing"},
      {replaced(pem, "MII", "M!I"), "is not base64"},
      {pem + Identity::self_signed("bob").key_pem(), "holds 2 private keys"},
      {"\xFE\xED\xFE\xED", "a Java key store, which `keytool -importkeystore"}};
  for (const auto& one : cases) EXPECT_TRUE(contains(error_of([&] { key_from(one.first); }), one.second));
}

TEST(KeyFiles, ReadTheSameHoweverTheyWereSaved) {
  const Identity alice = Identity::self_signed("alice", {.key = KeyType::p256});
  for (const std::string& file : as_people_save(alice.certificate_pem())) {
    EXPECT_EQ(certificates_from(file), std::vector{certificate_of(alice)});
  }
  for (const std::string& file : as_people_save(alice.key_pem())) {
    EXPECT_TRUE(key_from(file).matches(certificate_of(alice)));
  }
}

TEST(Certificates, LoadFromBundlesOfEveryKind) {
  const Scratch scratch;
  const Identity root = Identity::authority();
  const Identity alice = root.issue("alice");
  const std::vector both = {certificate_of(alice), certificate_of(root)};
  scratch.write("both.pem", alice.certificate_pem() + root.certificate_pem());
  for (const std::string& file : {scratch.read("both.pem"), alice.certificate_der() + root.certificate_der(),
                                  as_windows_unicode(alice.certificate_pem()) + root.certificate_pem(),
                                  scratch.shell("openssl crl2pkcs7 -nocrl -certfile both.pem").out,
                                  scratch.shell("openssl crl2pkcs7 -nocrl -certfile both.pem -outform DER").out}) {
    EXPECT_EQ(certificates_from(file), both);
  }
  EXPECT_EQ(certificates_from(detail::to_base64(alice.certificate_der())).front(), both.front());
  EXPECT_EQ(crypto::end_entities(std::vector{both[1], both[0], both[0]}), std::vector{both[0]});
}

TEST(Certificates, SayWhatAWrongFileHolds) {
  const Identity alice = Identity::self_signed("alice");
  const std::pair<std::string, std::string> cases[] = {
      {alice.key_pem(), "my.pem holds no certificate: it holds a PEM block of type \"PRIVATE KEY\""},
      {alice.pkcs12(), "PKCS#12"},
      {alice.certificate_pem() + replaced(alice.certificate_pem(), "MII", "AAA"),
       "certificate 2 in my.pem is damaged"}};
  for (const auto& one : cases) EXPECT_TRUE(contains(error_of([&] { certificates_from(one.first); }), one.second));
  EXPECT_FALSE(crypto::Internals::parse_certificate(alice.certificate_der() + "x"));
}

TEST(Certificates, TellTheirNamesAndDates) {
  const Identity root = Identity::authority();
  const Certificate one = certificate_of(root.issue("\xC3\x85sa, AB", {.key = KeyType::p256, .to_day = 9}));
  EXPECT_EQ(one.subject(), "CN=\xC3\x85sa\\, AB,O=Test");
  EXPECT_EQ(one.issuer(), "CN=ca,O=Test");
  EXPECT_EQ(std::chrono::round<std::chrono::days>(one.not_after() - one.not_before()).count(), 10);
  EXPECT_EQ(crypto::to_text(crypto::Time(std::chrono::seconds(1'769'860'805))), "2026-01-31T12:00:05Z");
}

TEST(Names, MatchHoweverTheyAreSpelt) {
  const Certificate one = certificate_of(Identity::self_signed("\xC3\x85sa, AB", {.key = KeyType::p256}));
  const X509_NAME* name = X509_get_subject_name(crypto::Internals::x509(one));
  for (const char* text : {"CN=\xC3\x85sa\\, AB,O=Test", "cn = \"\xC3\x85sa,  ab\"; o=TEST",
                           "O=Test, CN=\\C3\\85sa\\2C AB", "OID.2.5.4.3=\xC3\x85sa\\, AB,2.5.4.10=#130454657374"}) {
    EXPECT_TRUE(crypto::is_same_name(text, name)) << text;
  }
  for (const char* text : {"", "O=Test", "CN=\xC3\x85sa\\, AB,OU=Test", "CN=\xC3\x85sa\\, AB+O=Test", "CN=\"x,O=Test",
                           "CN=\xC3\x85sa\\, AB,O=Test,C=SE", "CN=\xC3\x85sa\\, AB\\,O=Test"}) {
    EXPECT_FALSE(crypto::is_same_name(text, name)) << text;
  }
}

TEST(Cache, KeepsWhatIsInUseAndForgetsTheRest) {
  crypto::Cache<int> cache(4);
  for (int i = 0; i < 100; ++i) {
    cache.put(std::to_string(i), i);
    EXPECT_EQ(cache.find("0"), 0);
  }
  EXPECT_EQ(cache.find("99"), 99);
  EXPECT_EQ(cache.find("90"), std::nullopt);
}

}  // namespace
}  // namespace xhe::test
