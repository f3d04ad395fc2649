#include <fmt/format.h>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/namespaces.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/xmlenc/algorithms.h"
#include "crypto/src/xmlenc/cipher_stream.h"
#include "tests/crypto/vocabulary.h"

namespace xhe::test {
namespace {

using detail::PlaintextForm;
using detail::to_base64;

constexpr std::string_view kXencDeclarations =
    R"(xmlns="http://www.w3.org/2001/04/xmlenc#" xmlns:d="http://www.w3.org/2000/09/xmldsig#")";

std::string cipher_data(std::string_view bytes) {
  return fmt::format("<CipherData><CipherValue>{}</CipherValue></CipherData>", to_base64(bytes));
}

/// Builds EncryptedData as other senders write it.
class Xmlenc : public testing::Test {
 protected:
  [[nodiscard]] std::string key_for(const Identity& recipient, std::string_view key_info = {},
                                    std::string_view attributes = {}) const {
    const std::string wrapped = crypto::wrap_key(crypto::Internals::public_key(certificate_of(recipient)), {}, key);
    return fmt::format(R"(<EncryptedKey {} {}><EncryptionMethod Algorithm="{}"/>{}{}</EncryptedKey>)",
                       kXencDeclarations, attributes, crypto::kRsaOaepMgf1p,
                       key_info.empty() ? "" : fmt::format("<d:KeyInfo>{}</d:KeyInfo>", key_info),
                       cipher_data(wrapped));
  }

  [[nodiscard]] std::string ciphertext(std::string_view plaintext, std::string_view cipher = crypto::kAes256Gcm) const {
    std::string bytes;
    detail::StringWriter writer(bytes);
    crypto::EncryptingStream stream(crypto::content_cipher(cipher), key, writer);
    stream.write(plaintext);
    stream.finish();
    return bytes;
  }

  static std::string data(std::string_view keys, std::string_view bytes, std::string_view cipher = crypto::kAes256Gcm) {
    return fmt::format(R"(<EncryptedData {}><EncryptionMethod Algorithm="{}"/><d:KeyInfo>{}</d:KeyInfo>{})"
                       "</EncryptedData>",
                       kXencDeclarations, cipher, keys, cipher_data(bytes));
  }
  [[nodiscard]] std::string data(std::string_view keys) const { return data(keys, ciphertext("secret")); }

  static std::string by_certificate(const Identity& one) {
    return fmt::format("<d:X509Data><d:X509Certificate>{}</d:X509Certificate></d:X509Data>",
                       to_base64(one.certificate_der()));
  }
  static std::string by_issuer_and_serial(const Identity& one) {
    return fmt::format(
        "<d:X509Data><d:X509IssuerSerial><d:X509IssuerName>CN=ca, O=Test</d:X509IssuerName>"
        "<d:X509SerialNumber>{}</d:X509SerialNumber></d:X509IssuerSerial></d:X509Data>",
        crypto::serial_number(certificate_of(one)));
  }

  Identity root = Identity::authority();
  Identity alice = root.issue("alice");
  Identity bob = root.issue("bob");
  crypto::Decryptor decryptor = decryptor_of(alice);
  crypto::Secret key = crypto::Secret::random(32);
};

TEST_F(Xmlenc, StatesGcmAndSha256ByDefault) {
  const auto encryptor = encryptor_to({alice});
  EXPECT_EQ(encryptor.method(), "http://www.w3.org/2009/xmlenc11#aes256-gcm");
  const std::string content = encrypted(encryptor, "secret");
  for (const char* algorithm : {"xmlenc11#aes256-gcm", "xmlenc11#rsa-oaep", "xmlenc#sha256", "xmlenc11#mgf1sha256"}) {
    EXPECT_TRUE(contains(content, std::string(algorithm) + '"'));
  }
  EXPECT_TRUE(contains(content, to_base64(alice.certificate_der())));
}

TEST_F(Xmlenc, SaysWhatItsPlaintextIs) {
  for (const PlaintextForm form : {PlaintextForm::element, PlaintextForm::content, PlaintextForm::octets}) {
    EXPECT_EQ(opened(decryptor, encrypted(encryptor_to({alice}), "<a/>", form)).form, form);
  }
}

TEST_F(Xmlenc, UsesAFreshKeyForEveryPayload) {
  const auto encryptor = encryptor_to({alice});
  const std::string first = encrypted(encryptor, "secret");
  const std::string second = encrypted(encryptor, "secret");
  const auto keys = [](const std::string& content) {
    return last_between(content, "<xenc:EncryptedKey>", "</xenc:EncryptedKey>");
  };
  EXPECT_TRUE(is_refused(opened(decryptor, replaced(first, keys(first), keys(second))), "ENC-DECRYPT"));
}

TEST_F(Xmlenc, FindsOurKeyHoweverItIsNamed) {
  const auto with_certificate = crypto::Decryptor::load({Source::bytes(alice.pkcs12())});
  const std::pair<std::string, std::string> names[] = {{by_certificate(bob), by_certificate(alice)},
                                                       {by_issuer_and_serial(bob), by_issuer_and_serial(alice)},
                                                       {"<d:KeyName>bob</d:KeyName>", "<d:KeyName>alice</d:KeyName>"},
                                                       {"", ""}};
  for (const auto& [theirs, ours] : names) {
    const std::string content = data(key_for(bob, theirs) + key_for(alice, ours));
    EXPECT_TRUE(gives(opened(decryptor, content), "secret")) << ours;
    EXPECT_TRUE(gives(opened(with_certificate, content), "secret")) << ours;
  }
}

TEST_F(Xmlenc, UnwrapsUnderEveryDigestAndMaskAsOpensslWraps) {
  const Scratch scratch;
  alice.save(scratch);
  const std::pair<std::string, std::string> digests_and_masks[] = {
      {"2000/09/xmldsig#sha1", "sha224"},          {"2001/04/xmldsig-more#sha224", "sha1"},
      {"2001/04/xmlenc#sha384", "sha256"},         {"2001/04/xmlenc#ripemd160", "sha384"},
      {"2007/05/xmldsig-more#sha3-224", "sha512"}, {"2007/05/xmldsig-more#sha3-256", "sha256"},
      {"2007/05/xmldsig-more#sha3-384", "sha256"}, {"2007/05/xmldsig-more#sha3-512", "sha256"}};
  for (const auto& [digest, mask] : digests_and_masks) {
    const Outcome wrapped = scratch.run(
        {"openssl", "pkeyutl", "-encrypt", "-inkey", "alice.key", "-pkeyopt", "rsa_padding_mode:oaep", "-pkeyopt",
         "rsa_oaep_md:" + digest.substr(digest.find('#') + 1), "-pkeyopt", "rsa_mgf1_md:" + mask},
        key.view());
    const std::string ours = fmt::format(
        "<EncryptedKey><EncryptionMethod Algorithm='{0}rsa-oaep'><d:DigestMethod Algorithm='http://www.w3.org/{1}'/>"
        "<MGF xmlns='{0}' Algorithm='{0}mgf1{2}'/></EncryptionMethod>{3}</EncryptedKey>",
        crypto::kXenc11Namespace, digest, mask, cipher_data(wrapped.out));
    EXPECT_TRUE(gives(opened(decryptor, data(ours)), "secret")) << digest;
  }
}

TEST_F(Xmlenc, ListsTheRecipientsThatItCannotRuleOutWithoutTellingWhatFailed) {
  const std::string others = key_for(bob, "<d:KeyName>bob&#10;</d:KeyName>") + key_for(bob, "", "Recipient='carol'");
  const Opened wrong_key = opened(decryptor, data(others + key_for(bob)));
  EXPECT_TRUE(is_refused(wrong_key, "ENC-DECRYPT", R"(encrypted to "bob", "carol", a key with no name)"));
  EXPECT_EQ(opened(decryptor, data(others + key_for(alice), random_bytes(40))).message, wrong_key.message);
}

TEST_F(Xmlenc, GivesOneMessageForEveryFailureThatDependsOnTheKey) {
  const auto lenient = decryptor_of(alice, true);
  const std::string ours = key_for(alice, by_certificate(alice));
  const std::string good = ciphertext("0123456789");
  Strings contents = {data(key_for(bob, by_certificate(alice))), replaced(data(ours, good), to_base64(good), "!!!!")};
  for (std::size_t at = 0; at < good.size(); ++at) {
    std::string changed = good;
    changed[at] ^= 1;
    contents.push_back(data(ours, changed));
    contents.push_back(data(ours, good.substr(0, at)));
  }
  const std::string padded = ciphertext("0123456789", crypto::kAes256Cbc);
  for (const int count : {0, 17}) {
    std::string changed = padded;
    changed[15] = static_cast<char>(changed[15] ^ 6 ^ count);
    contents.push_back(data(ours, changed, crypto::kAes256Cbc));
  }
  for (const std::size_t size : {0, 16, 31}) contents.push_back(data(ours, padded.substr(0, size), crypto::kAes256Cbc));
  contents.push_back(data(ours, padded + "x", crypto::kAes256Cbc));
  contents.push_back(data(ours, good, "http://www.w3.org/2009/xmlenc11#aes128-gcm"));
  for (const std::string& content : contents) {
    EXPECT_EQ(opened(lenient, content).message, detail::decryption_failure().message);
  }
}

TEST_F(Xmlenc, NeverTakesTheLuckyPaddingOfAKeyThatDidNotUnwrap) {
  // Under a random key, one block in sixteen ends as padding does.
  const std::string content =
      data(key_for(bob, by_certificate(alice)), ciphertext("secret", crypto::kAes256Cbc), crypto::kAes256Cbc);
  for (int i = 0; i < 100; ++i) EXPECT_TRUE(is_refused(opened(decryptor, content, {.verified = true}), "ENC-DECRYPT"));
}

TEST_F(Xmlenc, AcceptsCbcPaddingOfArbitraryBytes) {
  // Without its last block, this ciphertext ends in the four bytes that the plaintext does.
  const std::string bytes = ciphertext("twelve bytesxyz\x04", crypto::kAes256Cbc).substr(0, 32);
  EXPECT_TRUE(gives(opened(decryptor, data(key_for(alice), bytes, crypto::kAes256Cbc), {true}), "twelve bytes"));
}

TEST_F(Xmlenc, DecryptsTheSameInPiecesOfAnySize) {
  const std::string plaintext = random_bytes(100);
  for (const std::string_view cipher : {crypto::kAes256Gcm, crypto::kAes256Cbc}) {
    const std::string bytes = ciphertext(plaintext, cipher);
    for (std::size_t piece = 1; piece < 40; ++piece) {
      std::string result;
      detail::StringWriter writer(result);
      crypto::DecryptingStream stream(crypto::content_cipher(cipher), crypto::Secret(key.view()), writer);
      for (std::size_t at = 0; at < bytes.size(); at += piece) stream.write(bytes.substr(at, piece));
      EXPECT_TRUE(stream.finish());
      EXPECT_EQ(result, plaintext);
    }
  }
}

TEST_F(Xmlenc, RefusesAlgorithmsThatAreUnsafeOrUnknown) {
  const auto with_transport = [&](const Identity& one, std::string_view method) {
    return replaced(key_for(one, by_certificate(one)), "#rsa-oaep-mgf1p\"/>", method);
  };
  const std::pair<std::string, const char*> cases[] = {
      {data(with_transport(alice, "#rsa-1_5\"/>")), "PKCS#1 v1.5"},
      {data(with_transport(alice, "#kw-aes256\"/>")), "kw-aes256"},
      {data(with_transport(alice, "#rsa-oaep-mgf1p\"><d:DigestMethod Algorithm='urn:md5'/></EncryptionMethod>")),
       "urn:md5"},
      {data(key_for(alice), "x", "http://www.w3.org/2001/04/xmlenc#tripledes-cbc"), "tripledes-cbc"}};
  for (const auto& [content, words] : cases) {
    EXPECT_TRUE(is_refused(opened(decryptor_of(alice, true), content), "ENC-ALGORITHM", words));
  }
  EXPECT_TRUE(gives(opened(decryptor, data(with_transport(bob, "#rsa-1_5\"/>") + key_for(alice))), "secret"));
}

TEST_F(Xmlenc, FollowsARetrievalMethodWithinTheDocument) {
  const std::string shared = key_for(alice, "", "Id='k'");
  for (const char* uri : {"#k", "#xpointer(id('k'))"}) {
    const std::string content =
        data(fmt::format(R"(<d:RetrievalMethod URI="{}" Type="{}EncryptedKey"/>)", uri, detail::kXencNamespace));
    EXPECT_TRUE(gives(opened(decryptor, content, {.other_payloads = payload_xml(data(shared))}), "secret"));
    const std::string properties = "<EncryptionProperties><EncryptionProperty>" + shared +
                                   "</EncryptionProperty></EncryptionProperties></EncryptedData>";
    EXPECT_TRUE(gives(opened(decryptor, replaced(content, "</EncryptedData>", properties)), "secret"));
  }
}

TEST_F(Xmlenc, RefusesARetrievalMethodWithNoSingleTarget) {
  const std::string shared = key_for(alice, "", "Id='k'");
  const std::string content = data("<d:RetrievalMethod URI='#k'/>");
  const std::string in_signature = fmt::format("<d:Signature {}>{}</d:Signature>", kXencDeclarations, shared);
  const std::pair<std::string, const char*> cases[] = {{"", "leads to no EncryptedKey"},
                                                       {payload_xml(in_signature), "leads to no EncryptedKey"},
                                                       {payload_xml(shared) + payload_xml(shared), "more than one"}};
  for (const auto& [others, words] : cases) {
    EXPECT_TRUE(is_refused(opened(decryptor, content, {.other_payloads = others}), "ENC-REFERENCE", words));
  }
}

TEST_F(Xmlenc, RefusesWhateverPointsOutsideTheDocument) {
  const std::string reference = "<CipherData><CipherReference URI='other.bin'/></CipherData>";
  const std::string ours = key_for(alice);
  const std::pair<std::string, const char*> cases[] = {
      {replaced(data(ours, "x"), cipher_data("x"), reference), "CipherReference \"other.bin\""},
      {data("<EncryptedKey>" + reference + "</EncryptedKey>" + ours), "CipherReference"},
      {data("<d:RetrievalMethod URI='key.xml#k'/>" + ours), "outside the document"},
      {data(key_for(alice, "<d:RetrievalMethod URI='alice.der'/>")), "outside the document"},
      {data("<d:RetrievalMethod URI='#k'><d:Transforms/></d:RetrievalMethod>" + ours), "transforms"}};
  for (const auto& [content, words] : cases)
    EXPECT_TRUE(is_refused(opened(decryptor, content), "ENC-REFERENCE", words));
}

TEST_F(Xmlenc, RefusesAnEncryptedDataOfTheWrongShape) {
  const std::string content = data(key_for(alice), "x");
  const std::pair<std::string, const char*> cases[] = {
      {replaced(content, cipher_data("x"), ""), "no CipherValue"},
      {replaced(content, cipher_data("x"), cipher_data("x") + cipher_data("x")), "second CipherValue"},
      {replaced(content, cipher_data("x"), "<CipherData><CipherValue><b/></CipherValue></CipherData>"), "an element"},
      {replaced(content, "<EncryptionMethod", "<Other"), "names no cipher"},
      {content + content, "must be alone"}};
  for (const auto& [wrong, words] : cases) EXPECT_TRUE(is_refused(opened(decryptor, wrong), "ENC-FORMAT", words));
  EXPECT_TRUE(is_refused(opened(decryptor, data("<d:KeyName>shared</d:KeyName>")), "ENC-RECIPIENT", "no public key"));
}

TEST_F(Xmlenc, BoundsTheKeysThatItHoldsButNotTheCiphertext) {
  const Circumstances small = {.limits = {.header_size = 20'000}};
  const std::string large(30'000, 'x');
  EXPECT_TRUE(gives(opened(decryptor, data(key_for(alice), ciphertext(large)), small), large));
  EXPECT_TRUE(
      is_refused(opened(decryptor, data(key_for(alice, "<d:KeyName>" + large + "</d:KeyName>")), small), "LIMIT"));
}

}  // namespace
}  // namespace xhe::test
