#include "crypto/src/encryption/addressees.h"

#include <set>

#include "base/src/io/base64.h"
#include "crypto/src/keys/internals.h"
#include "tests/crypto/vocabulary.h"
#include "tests/support/gpg.h"
#include "xhe/src/read/document.h"

namespace xhe::test {
namespace {

crypto::Addressees addressees_of(std::string_view content, const Limits& limits = {}) {
  const auto document = detail::Document::read(Source::bytes(envelope_xml(payload_xml(content))));
  return crypto::AddresseeReader(limits).read(detail::to_model(document).payloads.front());
}

TEST(Addressees, AreReadFromXmlEncryptionAndCms) {
  const Identity root = Identity::authority();
  const std::vector both = {root.issue("alice"), root.issue("bob")};
  const crypto::Certificate bob = certificate_of(both[1]);
  const std::string serial = crypto::describe_serial(crypto::serial_number(bob));

  const std::string xml = encrypted(encryptor_to(both), "secret");
  const auto from_xml = addressees_of(xml);
  EXPECT_EQ(from_xml.technology, "xmlenc");
  EXPECT_TRUE(from_xml.is_complete);
  ASSERT_EQ(from_xml.list.size(), 2U);
  EXPECT_EQ(from_xml.list[1].text, crypto::describe(bob));
  EXPECT_EQ(from_xml.list[1].subject, "CN=bob,O=Test");
  EXPECT_EQ(from_xml.list[1].serial, serial);
  EXPECT_EQ(from_xml.list[1].fingerprint, bob.fingerprint());

  const std::string cms = encrypted(encryptor_to({both[1]}, {crypto::Technology::cms}), "secret");
  const auto from_cms = addressees_of(cms);
  EXPECT_EQ(from_cms.technology, "cms");
  ASSERT_EQ(from_cms.list.size(), 1U);
  EXPECT_EQ(from_cms.list[0].text, "serial number " + serial + " from \"CN=ca,O=Test\"");

  const auto bounded = addressees_of(xml, {.recipients = 1});
  EXPECT_EQ(bounded.list.size(), 1U);
  EXPECT_FALSE(bounded.is_complete);
  EXPECT_FALSE(addressees_of(cms.substr(0, 200)).is_complete);
  for (std::size_t size = 0; size < cms.size(); size += 13)
    EXPECT_LE(addressees_of(cms.substr(0, size)).list.size(), 1U);
  for (const char* other : {"<a/>", "plain words", "-----BEGIN X-----"}) EXPECT_EQ(addressees_of(other).technology, "");
}

TEST(Addressees, AreReadFromOpenpgp) {
  const Scratch scratch;
  const Gpg gpg(scratch);
  gpg.make_key("alice");
  gpg.make_key("bob");
  const std::string message = gpg.output({"--encrypt", "-r", "alice", "--hidden-recipient", "bob", "--symmetric",
                                          "--passphrase", "x", "--s2k-count", "65536"},
                                         "secret");
  const auto found = addressees_of(detail::to_base64(message));
  EXPECT_EQ(found.technology, "openpgp");
  std::multiset<std::string> texts;
  for (const crypto::Addressee& one : found.list) texts.insert(one.text);
  EXPECT_EQ(texts,
            (std::multiset<std::string>{"key ID " + gpg.subkey_id("alice"), "a key with no name", "a password"}));
  EXPECT_FALSE(addressees_of(detail::to_base64(message.substr(0, 50))).is_complete);
}

}  // namespace
}  // namespace xhe::test
