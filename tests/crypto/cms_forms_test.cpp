#include "base/src/io/base64.h"
#include "crypto/src/cms/ber.h"
#include "crypto/src/cms/outline.h"
#include "crypto/src/encryption/opening.h"
#include "tests/crypto/vocabulary.h"

namespace xhe::test {
namespace {

namespace ber = crypto::ber;

class CmsForms : public testing::Test {
 protected:
  CmsForms() { alice.save(scratch); }

  [[nodiscard]] std::string printed_by(const std::string& line) const {
    const Outcome made = scratch.shell(line);
    EXPECT_EQ(made.status, 0) << made;
    return made.out;
  }

  /// Our own message, whose indefinite lengths let its parts be exchanged.
  [[nodiscard]] std::string ours() const {
    return detail::from_base64(encrypted(encryptor_to({alice}, {crypto::Technology::cms}), "secret")).value_or("");
  }

  /// With other parameters after the nonce, and only so much of the tag.
  [[nodiscard]] Opened with_tag(const std::string& stated, std::size_t size) const {
    std::string message = ours();
    const crypto::CmsContent content = crypto::cms_content(message);
    const ber::Element parameters = content.parameters.value_or(ber::Element());
    const ber::Element tag = content.tag.value_or(ber::Element());
    const auto algorithm = [&](std::string_view fields) {
      return ber::encode(ber::kSequence, std::string(content.cipher.der) + ber::encode(ber::kSequence, fields));
    };
    const std::string nonce(ber::Cursor(parameters.content).take().whole);
    const std::string changed = replaced(message, algorithm(parameters.content), algorithm(nonce + stated));
    return open_binary(replaced(changed, tag.whole, ber::encode(ber::kOctets, tag.content.substr(0, size))));
  }

  [[nodiscard]] Opened open_binary(const std::string& message) const {
    return opened(decryptor, detail::to_base64(message));
  }

  Scratch scratch;
  Identity alice = Identity::self_signed("alice");
  crypto::Decryptor decryptor = decryptor_of(alice);
};

TEST_F(CmsForms, ATagIsAsLongAsItsParametersSay) {
  EXPECT_TRUE(gives(with_tag("", 12), "secret"));
  EXPECT_TRUE(gives(with_tag("", 16), "secret"));
  EXPECT_TRUE(gives(with_tag("\x02\x01\x0D", 13), "secret"));
  EXPECT_TRUE(
      is_refused(with_tag("\x02\x01\x10", 12), "ENC-ALGORITHM", "a tag of 12 bytes where its parameters say 16"));
  EXPECT_TRUE(is_refused(with_tag("\x02\x01\x10", 0), "ENC-ALGORITHM", "cut short"));
  EXPECT_TRUE(is_refused(with_tag("\x02\x01\x08", 8), "ENC-ALGORITHM", "outside the 12 to 16 bytes"));
}

TEST_F(CmsForms, AuthenticatedAttributesCannotBeAddedAndOthersArePassedOver) {
  const std::string message = ours();
  const std::string tag(crypto::cms_content(message).tag.value_or(ber::Element()).whole);
  const std::string attribute = ber::encode(ber::kSequence, "\x06\x01\x2A" + ber::encode(ber::kSet, "\x01\x01\xFF"));
  const auto field = [&](unsigned char number) { return ber::encode(ber::constructed_field(number), attribute); };
  EXPECT_TRUE(is_refused(open_binary(replaced(message, tag, field(1) + tag)), "ENC-DECRYPT"));
  EXPECT_TRUE(gives(open_binary(replaced(message, tag, tag + field(2))), "secret"));
}

TEST_F(CmsForms, ARefusalNamesTheCipher) {
  const std::string gcm = "\x60\x86\x48\x01\x65\x03\x04\x01\x2E";
  const auto as = [&](char last) { return open_binary(replaced(ours(), gcm, gcm.substr(0, 8) + last)); };
  EXPECT_TRUE(is_refused(as(0x2A), "ENC-ALGORITHM", "is AuthEnvelopedData, but its cipher aes-256-cbc"));
  EXPECT_TRUE(is_refused(as(0x2F), "ENC-ALGORITHM", "aes-256-ccm"));
  EXPECT_TRUE(is_refused(as(0x7F), "ENC-ALGORITHM", "2.16.840.1.101.3.4.1.127"));
  const std::string oaep = "\x2A\x86\x48\x86\xF7\x0D\x01\x01\x07";
  EXPECT_TRUE(is_refused(open_binary(replaced(ours(), oaep, oaep.substr(0, 8) + '\x7F')), "ENC-ALGORITHM",
                         "key is encrypted with 1.2.840.113549.1.1.127"));
}

TEST_F(CmsForms, NoRefusalAdvisesACipherThatTheNetworkForbids) {
  const std::string cbc = encrypted(encryptor_to({alice}, {.cipher = crypto::Cipher::aes256_cbc}), "secret");
  const std::string cms = "printf secret | openssl cms -encrypt -recip alice.pem ";
  for (const std::string& content : {cbc, replaced(cbc, "aes256-cbc", "tripledes-cbc"), printed_by(cms + "-aes256"),
                                     printed_by(cms + "-aes-256-ofb")}) {
    const Opened refused = opened(decryptor, content, {.required_cipher = "aes256-cbc"});
    EXPECT_NE(refused.rule, "");
    EXPECT_FALSE(contains(refused.message, "GCM") || contains(refused.message, "gcm")) << refused.message;
    const std::string usual = opened(decryptor, content).message;
    EXPECT_TRUE(contains(usual, "GCM") || contains(usual, "gcm")) << usual;
  }
  EXPECT_TRUE(is_refused(opened(decryptor, cbc), "ENC-WEAK", "ask the sender to sign the envelope"));
}

TEST_F(CmsForms, SmimeIsReadHoweverItTravels) {
  const std::string command = "printf secret | openssl cms -encrypt -aes-256-gcm -recip alice.pem ";
  const std::string smime = printed_by(command);
  const std::string binary =
      "content-type: application/x-pkcs7-mime;\r\n name=a\r\nContent-Transfer-Encoding: binary\r\n\r\n";
  for (const std::string& content :
       {smime, printed_by(command + "-to a@example.com -subject Hi -crlfeol -stream"),
        "\n" + printed_by(command + "| sed 's/^/    /'"), detail::to_base64(smime), "\xEF\xBB\xBF" + smime,
        detail::to_base64("\xEF\xBB\xBF" + smime), detail::to_base64(as_windows_unicode(smime)),
        detail::to_base64(binary + ours())}) {
    EXPECT_TRUE(gives(opened(decryptor, content), "secret")) << content;
  }
  EXPECT_TRUE(is_refused(opened(decryptor, smime.substr(0, smime.size() - 30)), "ENC-DECRYPT"));
  EXPECT_TRUE(is_refused(opened(decryptor, "Content-Type: multipart/encrypted\n\nabc"), "ENC-FORMAT",
                         "a MIME message of type \"multipart/encrypted\""));
}

TEST_F(CmsForms, AFurtherLayerInsideGetsAWarning) {
  const auto warning_for = [&](const std::string& inner, std::string_view media_type = "application/xml") {
    const std::string content = encrypted(encryptor_to({alice}, {crypto::Technology::cms}), inner);
    const Opened result = opened(decryptor, content, {.media_type = media_type});
    EXPECT_TRUE(gives(result, inner));
    return result.warning;
  };
  const std::string sign = "printf '<a/>' | openssl cms -sign -signer alice.pem -inkey alice.key ";
  const std::string der = printed_by(sign + "-nodetach -outform DER");
  EXPECT_TRUE(contains(warning_for(der),
                       "signed CMS data, whose signature was not checked; open it with `openssl cms "
                       "-verify -inform DER`"));
  EXPECT_TRUE(contains(warning_for(printed_by(sign + "-nodetach -outform PEM")), "-verify -inform PEM"));
  EXPECT_TRUE(contains(warning_for(printed_by(sign + "-nodetach")), "-verify -inform SMIME"));
  EXPECT_TRUE(contains(warning_for(printed_by(sign)), "a signed S/MIME message"));
  EXPECT_TRUE(contains(warning_for(ours()), "encrypted once more"));
  EXPECT_TRUE(contains(warning_for("Content-Type: text/plain\r\n\r\n<a/>"), "a MIME part"));
  EXPECT_EQ(warning_for(der, "application/pkcs7-mime"), "");
  for (const std::string& plain : {std::string("<a/>"), alice.certificate_der(), alice.certificate_pem()}) {
    EXPECT_EQ(warning_for(plain), "");
  }
}

TEST_F(CmsForms, NoChangeToOneByteGivesOtherPlaintextOrAnException) {
  const std::string good = ours();
  for (std::size_t at = 0; at<good.size(); at += at> 150 && at < 400 ? 16 : 1) {
    std::string changed = good;
    changed[at] = static_cast<char>(changed[at] ^ (1 << at % 8));
    const Opened result = open_binary(changed);
    EXPECT_TRUE(!result.rule.empty() || result.plaintext == "secret") << at;
  }
}

TEST_F(CmsForms, RecipientsThatAreNeverTriedCountTowardsTheEnvelopesLimit) {
  const std::string message = ours();
  std::string own;
  crypto::for_each_cms_recipient(message, [&](const crypto::CmsRecipient& recipient) {
    own = recipient.encoded();
    return true;
  });
  std::string crowd = own;
  for (int i = 0; i < 1000; ++i) crowd += ber::encode(ber::constructed_field(3), "");
  const std::string crowded = replaced(message, ber::encode(ber::kSet, own), ber::encode(ber::kSet, crowd));
  EXPECT_TRUE(gives(open_binary(crowded), "secret"));
  std::shared_ptr<void> memo = std::make_shared<crypto::EnvelopeAccount>(crypto::EnvelopeAccount{.work = 5});
  EXPECT_TRUE(is_refused(opened(decryptor, detail::to_base64(crowded), {.memo = &memo}), "LIMIT"));
}

TEST_F(CmsForms, DepthCostsNoStack) {
  const std::string message = ours();
  const std::string ciphertext(crypto::cms_content(message).ciphertext.value_or(ber::Element()).content);
  constexpr std::size_t kDepth = 100'000;
  std::string nested;
  for (std::size_t i = 0; i < kDepth; ++i) nested += "\x24\x80";
  EXPECT_TRUE(
      gives(open_binary(replaced(message, ciphertext, nested + ciphertext + std::string(2 * kDepth, '\0'))), "secret"));
  EXPECT_TRUE(is_refused(open_binary(replaced(message, ciphertext, nested)), "ENC-DECRYPT"));
}

}  // namespace
}  // namespace xhe::test
