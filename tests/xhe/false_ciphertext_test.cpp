#include <random>

#include "base/src/io/base64.h"
#include "base/src/text.h"
#include "tests/support/encodings.h"
#include "tests/xhe/round_trip.h"
#include "xhe/src/check/readable.h"

namespace xhe::test {
namespace {

using detail::to_base64;

std::string marked_encrypted(const std::string& content, std::string_view method = "AES-256-GCM") {
  const std::string end = "</xhb:InstanceEncryptionIndicator>";
  const std::string stated =
      method.empty()
          ? ""
          : std::string("<xhb:InstanceEncryptionMethod>").append(method).append("</xhb:InstanceEncryptionMethod>");
  return replaced(envelope_xml(payload_xml(content)), "false" + end, "true" + end + stated);
}

std::string noise(std::size_t size, std::mt19937& random) {
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random());
  return bytes;
}

TEST(FalseCiphertext, ReadableContentUnderAStatedCipherIsAWarning) {
  std::string lines;
  for (int i = 0; i < 2000; ++i) lines += std::to_string(i) + '\n';
  const std::string order = "<o xmlns='urn:o'><total>12.50</total></o>";
  for (const std::string& content :
       {order, lines, std::string("<o xmlns='urn:o'/>"), std::string("Pay 100 EUR"), std::string("secret"),
        std::string("{\"a\":1}"), "<![CDATA[" + order + "]]>", to_base64(order), to_base64(lines),
        to_base64("F\xF6r betalning"), to_base64(encoded(order, "UTF-16")), to_base64("UNB+UNOA:1+a+b'"),
        std::string("\xE6\x97\xA5\xE6\x9C\xAC")}) {
    const Report report = validated(marked_encrypted(content));
    EXPECT_EQ(rules(report), Strings{"PAYLOAD-PLAINTEXT"}) << content.substr(0, 80);
    EXPECT_TRUE(report.valid());
  }
  EXPECT_TRUE(detail::reads_as_plaintext(detail::Slice::of(order)));
}

TEST(FalseCiphertext, WithNoCipherStatedPasses) {
  EXPECT_EQ(rules(validated(marked_encrypted("Pay 100 EUR", ""))), Strings{});
}

TEST(FalseCiphertext, NoFormOfRealCiphertextIsTakenForIt) {
  std::mt19937 random(20260131);
  for (const std::size_t size : {16U, 28U, 32U, 100U, 5000U}) {
    const std::string bytes = noise(size, random);
    const std::string text = to_base64(bytes);
    const std::string element = "<EncryptedData xmlns='http://www.w3.org/2001/04/xmlenc#'><CipherData><CipherValue>" +
                                text + "</CipherValue></CipherData></EncryptedData>";
    const std::string armour = "-----BEGIN PGP MESSAGE-----\nVersion: a b\n\n" + text + "\n-----END PGP MESSAGE-----";
    for (const std::string& content :
         {text, "\n    " + text + "\n  ", detail::to_hex(bytes), to_base64(text), element, to_base64(element), armour,
          to_base64(armour), "-----BEGIN CMS-----\n" + text, "Content-Type: application/pkcs7-mime\n\n" + text,
          "eyJhbGciOiJSU0EifQ.a-b_c." + text, R"({"ciphertext": ")" + text + "\"}",
          "<c xmlns='urn:c'>" + text + "</c>"}) {
      EXPECT_EQ(rules(validated(marked_encrypted(content))), Strings{}) << content.substr(0, 80);
    }
  }
  for (int round = 0; round < 2000; ++round)
    EXPECT_FALSE(detail::reads_as_plaintext(detail::Slice::of(noise(32, random))));
}

TEST(PaddedParty, GetsANoteThatShowsItAndIsNoFault) {
  const std::string envelope = envelope_xml(payload_xml("x"));
  EXPECT_EQ(validated(envelope).notes, Strings{});
  const Report report = validated(
      replaced(replaced(envelope, ">receiver<", ">receiver <"), ">sender<", ">\xC2\xA0sender<"), {.strict = true});
  EXPECT_TRUE(is_valid(report));
  ASSERT_EQ(report.notes.size(), 2U);
  EXPECT_TRUE(contains(report.notes[0], R"("\u00a0sender" of FromParty has whitespace)"));
  EXPECT_TRUE(contains(report.notes[1], R"("receiver " of ToParty has whitespace)"));
}

TEST(PaddedParty, IsTrimmedWhenItIsGivenAsText) { EXPECT_EQ(party(" GLN :: 73 1\r\n"), party("GLN::73 1")); }

TEST(FalseCiphertext, NeedsAMethodThatNamesACipher) {
  const auto findings = [](const char* method) {
    Payload payload = payload_of("Dear Bob, here is the plan.");
    payload.encryption_method = Text{method};
    return rules(validated(replaced(wrapped(payload).bytes, ">false<", ">true<")));
  };
  for (const char* method : {"AES-256-GCM", "OpenPGP", "urn:example:cipher", "2.16.840.1.101.3.4.1.46"}) {
    EXPECT_EQ(findings(method), Strings{"PAYLOAD-PLAINTEXT"}) << method;
  }
  EXPECT_EQ(findings("demonstration"), Strings{});
}

}  // namespace
}  // namespace xhe::test
