#include <openssl/pkcs12.h>

#include <algorithm>

#include "base/src/io/base64.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/keys/recognise.h"
#include "tests/crypto/vocabulary.h"
#include "tests/support/gpg.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

using Chain = std::vector<crypto::Certificate>;

crypto::PasswordCallback any_of_these(const Strings& passwords) {
  std::vector<crypto::PasswordCallback> callbacks;
  callbacks.reserve(passwords.size());
  for (const std::string& one : passwords) callbacks.emplace_back([one](const std::string& /*name*/) { return one; });
  return crypto::any_password_of(callbacks);
}

struct StoreEntry {
  Identity identity;
  std::string password = "store";
};

/// A PKCS#12 store under the password "store", with each key under its name, and the `issuers`.
std::string store_of(const std::vector<StoreEntry>& entries, const std::vector<Identity>& issuers = {}) {
  STACK_OF(PKCS12_SAFEBAG)* bags = nullptr;
  const auto add_certificate = [&](const Identity& one) {
    PKCS12_add_cert(&bags, crypto::Internals::x509(certificate_of(one)));
  };
  for (const auto& [identity, password] : entries) {
    const auto key = crypto::PrivateKey::load(Source::bytes(identity.key_der()));
    PKCS12_SAFEBAG* bag =
        PKCS12_add_key(&bags, crypto::Internals::private_key(key), 0, 1, NID_aes_256_cbc, password.c_str());
    PKCS12_add_friendlyname(bag, identity.name().c_str(), -1);
    add_certificate(identity);
  }
  std::ranges::for_each(issuers, add_certificate);
  const crypto::Openssl<STACK_OF(PKCS12_SAFEBAG)> bag_owner(bags);
  STACK_OF(PKCS7)* safes = nullptr;
  PKCS12_add_safe(&safes, bags, NID_aes_256_cbc, 1, "store");
  const crypto::Openssl<STACK_OF(PKCS7)> safe_owner(safes);
  const auto store = crypto::own(PKCS12_add_safes(safes, 0));
  PKCS12_set_mac(store.get(), "store", -1, nullptr, 0, 1, nullptr);
  return crypto::to_der(i2d_PKCS12, store.get());
}

class KeyStores : public testing::Test {
 protected:
  /// The chain that signing with the store would send.
  static Chain signing_chain(const std::string& store, const Chain& given = {}) {
    const auto keys = crypto::PrivateKey::load_all(Source::bytes(store, "my.p12"), any_of_these({"store"}));
    const crypto::PrivateKey key = crypto::choose_signing_key(keys, given, "my.pem");
    return crypto::chain_for(key, given.empty() ? key.certificates() : given, "my.pem");
  }

  Identity root = Identity::authority();
  Identity signing_ca = root.issue_authority("signing ca", {.key = KeyType::p256});
  Identity encryption_ca = root.issue_authority("encryption ca", {.key = KeyType::p256});
  Identity signs = signing_ca.issue("sender", {.key_usage = "digitalSignature"});
  Identity opens = encryption_ca.issue("alice", {.key_usage = "keyEncipherment"});
};

TEST_F(KeyStores, DecryptWithEveryKeyAndSignWithTheOneThatIsFit) {
  const Identity edwards = root.issue("eve", {.key = KeyType::ed25519});
  for (const std::string& store : {store_of({{signs}, {opens}, {edwards}}, {encryption_ca, signing_ca}),
                                   store_of({{edwards}, {opens}, {signs}}, {signing_ca, encryption_ca}),
                                   opens.key_pem("store") + opens.chain_pem() + signs.key_pem() + signs.chain_pem()}) {
    const auto decryptor = crypto::Decryptor::load({Source::bytes(store)}, {any_of_these({"store"})});
    for (const auto technology : {crypto::Technology::xmlenc, crypto::Technology::cms}) {
      EXPECT_TRUE(gives(opened(decryptor, encrypted(encryptor_to({opens}, {technology}), "secret")), "secret"));
    }
    EXPECT_EQ(signing_chain(store), (Chain{certificate_of(signs), certificate_of(signing_ca)}));
    EXPECT_TRUE(crypto::PrivateKey::load(Source::bytes(store), any_of_these({"store"})).matches(certificate_of(signs)));
  }
}

TEST_F(KeyStores, ListTheirKeysWhereOnlyACertificateCanChoose) {
  const Identity bob = signing_ca.issue("bob");
  const std::string store = store_of({{signs}, {bob}}, {signing_ca});
  EXPECT_THROW(signing_chain(store), UsageError);
  const std::string error = error_of([&] { signing_chain(store); });
  EXPECT_TRUE(contains(error, "my.p12 holds 2 private keys, and more than one is fit to sign"));
  EXPECT_TRUE(contains(error, "alias \"bob\", RSA of 2048 bits, for " + crypto::describe(certificate_of(bob))));
  EXPECT_TRUE(contains(error, "alias \"sender\""));
  EXPECT_EQ(signing_chain(store, {certificate_of(bob)}), (Chain{certificate_of(bob), certificate_of(signing_ca)}));
  EXPECT_TRUE(contains(error_of([&] { signing_chain(store, {certificate_of(opens)}); }), "no key in my.p12 matches"));
}

TEST_F(KeyStores, SignWithTheCurrentKeyOrCertificateInAnyOrder) {
  const Identity old_key = signing_ca.issue("bob", {.from_day = -9, .to_day = -2});
  const Identity old_certificate = signing_ca.issue("sender", {.from_day = -9, .to_day = -2});
  const Identity next_certificate = signing_ca.issue("sender", {.from_day = 5, .to_day = 900});
  for (const Identity& other : {old_key, old_certificate, next_certificate}) {
    EXPECT_EQ(signing_chain(store_of({{other}, {signs}})), Chain{certificate_of(signs)});
    EXPECT_EQ(signing_chain(store_of({{signs}, {other}})), Chain{certificate_of(signs)});
  }
  EXPECT_EQ(signing_chain(signs.key_pem(), {certificate_of(old_certificate), certificate_of(signs)}),
            Chain{certificate_of(signs)});
}

TEST_F(KeyStores, OpenEachKeyWithThePasswordThatFitsIt) {
  const std::string store = store_of({{signs, "first"}, {opens, "second"}});
  const auto count = [&](const Strings& passwords) {
    return crypto::PrivateKey::load_all(Source::bytes(store, "my.p12"), any_of_these(passwords)).size();
  };
  EXPECT_EQ(count({"second", "spare", "store", "first"}), 2U);
  EXPECT_TRUE(contains(error_of([&] { count({"store", "first"}); }), "each of the 2 passwords is wrong for my.p12"));
}

TEST_F(KeyStores, AreToldFromOtherFilesWithoutAPassword) {
  const Scratch scratch;
  signs.save(scratch);
  const auto made = [&](const std::string& command) { return scratch.shell("openssl " + command).out; };
  const std::string openssh = "-----BEGIN OPENSSH PRIVATE KEY-----\n" + detail::to_base64(random_bytes(99));
  for (const std::string& file :
       {signs.key_pem(), signs.key_pem("x"), signs.key_der(), signs.key_der("x"), signs.pkcs12("x"), openssh,
        signs.chain_pem() + signs.key_pem(), as_windows_unicode(signs.key_pem()), detail::to_base64(signs.key_der()),
        made("rsa -traditional -aes128 -passout pass:x -in sender.key"),
        made("rsa -traditional -outform DER -in sender.key"),
        made("ecparam -genkey -noout -name P-256 -outform DER")}) {
    EXPECT_TRUE(crypto::holds_private_key(file)) << file;
  }
  for (const std::string& file :
       {signs.chain_pem(), signs.certificate_der(), made("crl2pkcs7 -nocrl -certfile sender.pem")}) {
    EXPECT_TRUE(crypto::holds_certificate(file)) << file;
    EXPECT_FALSE(crypto::holds_private_key(file)) << file;
  }
  for (const std::string& file :
       {std::string(), random_bytes(5000), root.crl(), made("pkey -pubout -outform DER -in sender.key"),
        made("pkcs12 -export -nokeys -passout pass:x -in sender.pem"), "<a>" + signs.certificate_pem() + "</a>",
        made("cms -sign -outform DER -signer sender.pem -inkey sender.key -in sender.pem"),
        std::string("A key starts with -----BEGIN PRIVATE KEY----- and is never sent."), "\x95" + random_bytes(99)}) {
    EXPECT_FALSE(crypto::holds_private_key(file) || crypto::holds_certificate(file)) << file;
  }
}

TEST(OpenpgpKeyFiles, AreToldApartAndOpenedEachWithItsPassword) {
  const Scratch scratch;
  const Gpg gpg(scratch);
  gpg.make_key("alice", {.password = "first"});
  gpg.make_key("bob", {.password = "second"});
  for (const std::string& file :
       {scratch.read("alice.sec.asc"), gpg.output({"--passphrase", "first", "--export-secret-keys", "alice"})}) {
    EXPECT_TRUE(crypto::holds_private_key(file));
  }
  for (const std::string& file : {scratch.read("alice.pub.asc"), gpg.output({"--export"})}) {
    EXPECT_TRUE(crypto::holds_certificate(file) && !crypto::holds_private_key(file));
  }
  if (crypto::openpgp_version().empty()) return;
  const auto both =
      crypto::Decryptor::load({Source::bytes(scratch.read("alice.sec.asc") + scratch.read("bob.sec.asc"))},
                              {any_of_these({"second", "first"})});
  for (const char* name : {"alice", "bob"}) {
    EXPECT_TRUE(gives(opened(both, gpg.output({"--armor", "--encrypt", "-r", name}, "secret")), "secret"));
  }
}

}  // namespace
}  // namespace xhe::test
