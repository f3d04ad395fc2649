#include "tests/support/swedish_message.h"

#include <fmt/format.h>

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace xhe::test {
namespace {

/// A sender who keeps only the envelope profile, and so can send what the message profile would refuse.
class CarelessSender : public SdkDesk {
 public:
  using Changes = std::map<std::string, std::string>;

  /// `changes` replace options; an empty value leaves the option out.
  void post(const Changes& changes = {}, const std::string& keys = std::string(kToBob) + kByAlice) const {
    Changes options = changes;
    options.insert({{"FILE", "message.xml"},
                    {"--id", std::string(kSdkMessageId)},
                    {"--from", "0203:alice.example"},
                    {"--to", "0203:bob.example"},
                    {"--handling-service", "inbox.bob"},
                    {"--scope", fmt::format("'DOCUMENTID={}-ext-sigenc'", kSdkPlainMessageType)}});
    std::string line = "xhe wrap -o e.xml --force --network sweden-sdk";
    for (const auto& [option, value] : options) {
      if (!value.empty()) line += fmt::format(" {} {}", option == "FILE" ? "" : option, value);
    }
    const Outcome outcome = shell(line + keys + kFederation);
    ASSERT_EQ(outcome.status, 0) << outcome;
  }
};

testing::AssertionResult refused_by(const Outcome& outcome, const std::string& rule) {
  if (outcome.status != 1) return testing::AssertionFailure() << outcome;
  return contains(outcome.out + outcome.err, '[' + rule + ']');
}

/// Options that put the envelope at odds with the message, each with the rule that this breaks.
std::vector<std::pair<CarelessSender::Changes, std::string>> sdk_disagreements() {
  return {{{{"--id", "22222222-1111-4111-8111-111111111111"}}, "SDK-MESSAGE-ID"},
          {{{"--from", "0203:bob.example"}}, "SDK-SENDER"},
          {{{"--to", "0203:carol.example"}}, "SDK-RECIPIENT"},
          {{{"--handling-service", "inbox.alice"}}, "SDK-FUNCTION-ADDRESS"}};
}

TEST(SwedishMessage, GivesWrapItsIdPartiesFunctionAddressAndType) {
  const SdkDesk desk;
  const Outcome sent = desk.send("--strict");
  ASSERT_EQ(sent.status, 0) << sent;
  EXPECT_EQ(sent.err, "");
  EXPECT_EQ(desk.shell("xhe inspect e.xml --format json | jq -r '.header.id.value, .header.from.ids[].value, "
                       ".header.to[].ids[].value, .payloads[].handling_service_id.value, "
                       ".header.scope.criteria[0].value.value'")
                .out,
            fmt::format("{}\n0203:alice.example\n0203:bob.example\ninbox.bob\n{}-ext-sigenc\n", kSdkMessageId,
                        kSdkPlainMessageType));
  const Outcome received = desk.receive("--strict");
  ASSERT_EQ(received.status, 0) << received;
  EXPECT_TRUE(contains(desk.read("out/payload-1.xml"), "<extension>inbox.alice</extension>"));
}

TEST(SwedishMessage, IsLeftToWrapByConvertWhichTakesNoKeys) {
  const CarelessSender sender;
  sender.post({}, "");
  const Outcome outcome = sender.shell("xhe convert e.xml --network sweden-sdk-message");
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "give it to wrap"));
  EXPECT_FALSE(contains(outcome.err, "--sign-key"));
}

TEST(SwedishMessage, NeedsOnlyTheFederationAndTheKeys) {
  const SdkDesk desk;
  const Outcome outcome = desk.shell("xhe wrap message.xml --network sweden-sdk-message");
  EXPECT_EQ(outcome.status, 2);
  for (const char* option : {"FEDERATIONID=", "--encrypt-to or --smp", "--sign-key"}) {
    EXPECT_TRUE(contains(outcome.err, option));
  }
  for (const char* option : {"--from", "--to", "DOCUMENTID"}) EXPECT_FALSE(contains(outcome.err, option));
  EXPECT_EQ(desk.wrap(std::string("message.xml") + SdkDesk::kByAlice).status, 2);
  EXPECT_EQ(desk.wrap(std::string("message.xml") + SdkDesk::kToBob).status, 2);
  EXPECT_FALSE(desk.has("e.xml"));
}

TEST(SwedishMessage, IsNotSentInAnEnvelopeThatDisagreesWithIt) {
  const SdkDesk desk;
  for (const auto& [changes, rule] : sdk_disagreements()) {
    EXPECT_TRUE(refused_by(desk.send(changes.begin()->first + ' ' + changes.begin()->second), rule));
  }
  EXPECT_FALSE(desk.has("e.xml"));
}

TEST(SwedishMessage, IsNotReceivedFromAnEnvelopeThatDisagreesWithIt) {
  const CarelessSender desk;
  for (const auto& [changes, rule] : sdk_disagreements()) {
    desk.post(changes, std::string(SdkDesk::kToBob) + (rule == "SDK-SENDER" ? SdkDesk::kByBob : SdkDesk::kByAlice));
    EXPECT_TRUE(refused_by(desk.receive(), rule));
  }
  desk.post({{"--handling-service", ""}});
  EXPECT_TRUE(refused_by(desk.receive(), "SDK-FUNCTION-ADDRESS"));
  EXPECT_FALSE(desk.has("out"));
}

TEST(SwedishMessage, PassesItsSchemaAndRulesBeforeEncryptionAndAfterDecryption) {
  const CarelessSender desk;
  for (const auto& [message, rule] :
       {std::pair{replaced(sdk_message(), ">false<", ">no<"), "XSD"},
        std::pair{replaced(sdk_message(), "<extension>0203:bob.example</extension>", "<other/>"), "XSD"},
        std::pair{replaced(sdk_message(), ".000Z", "Z"), "SDK-MESSAGE-TIME"}}) {
    desk.write("message.xml", message);
    const Outcome sent = desk.send();
    EXPECT_TRUE(refused_by(sent, rule));
    EXPECT_TRUE(sent.err.starts_with("message.xml:")) << sent;
    desk.post();
    const Outcome received = desk.receive();
    EXPECT_TRUE(refused_by(received, rule));
    EXPECT_TRUE(received.err.starts_with("e.xml#payload-1:")) << received;
  }
  EXPECT_FALSE(desk.has("out"));
}

TEST(SwedishMessage, IsCheckedByEncryptAndDecryptToo) {
  const CarelessSender desk;
  const std::string encrypt = fmt::format("xhe encrypt e.xml{}{}", SdkDesk::kNetwork, SdkDesk::kToBob);
  desk.post({}, "");
  EXPECT_TRUE(refused_by(desk.shell(fmt::format("xhe sign e.xml{}{}", SdkDesk::kNetwork, SdkDesk::kByAlice)),
                         "SDK-UNENCRYPTED"));
  const Outcome in_steps =
      desk.shell(fmt::format("{} | xhe sign - -o e.xml --force{}{}", encrypt, SdkDesk::kNetwork, SdkDesk::kByAlice));
  ASSERT_EQ(in_steps.status, 0) << in_steps;
  EXPECT_EQ(desk.receive("--strict").status, 0);

  desk.post({{"--to", "0203:carol.example"}}, "");
  EXPECT_TRUE(refused_by(desk.shell(encrypt), "SDK-RECIPIENT"));
  desk.post({{"--to", "0203:carol.example"}});
  EXPECT_TRUE(refused_by(
      desk.shell(fmt::format("xhe decrypt e.xml --decrypt-key bob.key{}{}", SdkDesk::kNetwork, SdkDesk::kTied)),
      "SDK-RECIPIENT"));
}

TEST(SwedishMessage, MustBeSignedAndEncrypted) {
  const CarelessSender desk;
  for (const auto& [keys, rule] :
       {std::pair{SdkDesk::kByAlice, "SDK-UNENCRYPTED"}, std::pair{SdkDesk::kToBob, "SDK-UNSIGNED"}}) {
    desk.post({}, keys);
    EXPECT_TRUE(refused_by(desk.receive(), rule));
    EXPECT_TRUE(refused_by(desk.shell("xhe validate e.xml --network sweden-sdk-message"), rule));
  }
}

TEST(SwedishMessage, CannotEscapeItsChecksUnderAnotherLabel) {
  const CarelessSender desk;
  desk.post({{"--scope", "DOCUMENTID=urn:other"}});
  EXPECT_TRUE(refused_by(desk.receive(), "SDK-DOCUMENT-ID"));
  desk.post({{"--scope", fmt::format("'DOCUMENTID={0}' --scope 'DOCUMENTID={0}-ext-sigenc'", kSdkPlainMessageType)}});
  EXPECT_TRUE(refused_by(desk.receive(), "SDK-DOCUMENT-ID"));
  desk.post({{"FILE", "receipt.xml"}});
  const Outcome other_root = desk.receive();
  EXPECT_TRUE(refused_by(other_root, "XSD"));
  EXPECT_TRUE(refused_by(other_root, "SDK-DOCUMENT-TYPE"));
  desk.post({{"--content-type", "application/pdf"}, {"--to", "0203:carol.example"}});
  const Outcome other_type = desk.receive();
  EXPECT_TRUE(refused_by(other_type, "SDK-RECIPIENT"));
  EXPECT_TRUE(refused_by(other_type, "SDK-CONTENT-TYPE"));
  // The plain transport model does not switch off the signature that --trust demands.
  desk.post({{"--scope", fmt::format("'DOCUMENTID={}'", kSdkPlainMessageType)}}, "");
  EXPECT_EQ(desk.receive().status, 1);
  EXPECT_FALSE(desk.has("out"));
}

TEST(SwedishMessage, OfThePlainTransportModelNeedsNoKeys) {
  const SdkDesk desk;
  const std::string plain = fmt::format("message.xml --scope 'DOCUMENTID={}'", kSdkPlainMessageType);
  EXPECT_EQ(desk.wrap(plain + SdkDesk::kToBob).status, 2);
  EXPECT_TRUE(refused_by(desk.wrap(plain + " --strict" + SdkDesk::kByAlice), "SDK-SIGNED"));
  ASSERT_EQ(desk.wrap(plain + " --strict").status, 0);
  EXPECT_EQ(desk.shell("xhe unwrap e.xml --network sweden-sdk-message --strict -d out").status, 0);
  desk.write("e.xml", replaced(desk.read("e.xml"), "<extension>0203:alice", "<extension>0203:carol"));
  EXPECT_TRUE(refused_by(desk.shell("xhe validate e.xml --network sweden-sdk-message"), "SDK-SENDER"));
}

TEST(SwedishMessage, IsTheOnlyKindOfDocumentBesideTheReceipt) {
  const SdkDesk desk;
  desk.write("message.xml", "<Letter xmlns='urn:letter'>Hej</Letter>");
  const Outcome outcome = desk.send();
  EXPECT_TRUE(refused_by(outcome, "SDK-DOCUMENT-ID"));
  EXPECT_TRUE(contains(outcome.err, "only a message (<messagePayload>"));
}

TEST(SwedishMessage, SaysWhichChecksCouldNotBeMade) {
  const SdkDesk desk;
  ASSERT_EQ(desk.send().status, 0);
  const std::string unchecked = "1 encrypted payload was not checked against the network's schemas and rules";
  const Outcome validated = desk.shell("xhe validate e.xml --network sweden-sdk-message --strict --format json");
  EXPECT_EQ(validated.status, 0);
  EXPECT_TRUE(contains(validated.out, unchecked));
  EXPECT_TRUE(contains(validated.out, "the signature was not checked"));
  for (const char* command : {"verify e.xml", "unwrap e.xml --no-decrypt -d sealed"}) {
    EXPECT_TRUE(
        contains(desk.shell(fmt::format("xhe {}{}{}", command, SdkDesk::kNetwork, SdkDesk::kTied)).err, unchecked));
  }
  EXPECT_FALSE(contains(desk.receive().err, unchecked));
}

TEST(SwedishMessage, IsNotOpenedUnlessTheSignerIsTiedToTheSender) {
  const SdkDesk desk;
  ASSERT_EQ(desk.send().status, 0);
  for (const char* command : {"verify --trust ca.pem", "unwrap -d out --decrypt-key bob.key --trust ca.pem",
                              "unwrap -d out --decrypt-key bob.key --no-verify --allow-weak"}) {
    const Outcome outcome = desk.shell(fmt::format("xhe {} e.xml{}", command, SdkDesk::kNetwork));
    EXPECT_EQ(outcome.status, 2) << outcome;
    EXPECT_TRUE(contains(outcome.err, "--smp"));
    EXPECT_TRUE(contains(outcome.err, "--signers"));
  }
  EXPECT_FALSE(desk.has("out"));
}

TEST(SwedishMessage, GetsANoteWithoutARevocationList) {
  const SdkDesk desk;
  desk.write("ca.crl", desk.authority.crl());
  ASSERT_EQ(desk.send().status, 0);
  EXPECT_TRUE(contains(desk.receive().err, "give --crl"));
  EXPECT_TRUE(
      contains(desk.shell(fmt::format("xhe verify e.xml{}{}", SdkDesk::kNetwork, SdkDesk::kTied)).err, "give --crl"));
  const Outcome with_list = desk.receive("--crl ca.crl");
  EXPECT_EQ(with_list.status, 0);
  EXPECT_EQ(with_list.err, "");
}

TEST(SwedishReceipt, IsSignedAndNotEncrypted) {
  const CarelessSender desk;
  EXPECT_EQ(desk.wrap("receipt.xml").status, 2);
  EXPECT_EQ(desk.wrap(fmt::format("receipt.xml{}{}", SdkDesk::kByBob, SdkDesk::kToBob)).status, 2);
  ASSERT_EQ(desk.wrap(fmt::format("receipt.xml --strict{}", SdkDesk::kByBob)).status, 0);
  const Outcome read = desk.receive("--strict --format json");
  EXPECT_EQ(read.status, 0) << read;
  EXPECT_TRUE(contains(read.out, R"("response":{"accepted":true)"));

  desk.post({{"FILE", "receipt.xml"}, {"--scope", fmt::format("'DOCUMENTID={}-ext-sigenc'", kSdkPlainReceiptType)}});
  EXPECT_TRUE(refused_by(desk.receive(), "SDK-ENCRYPTED"));
}

TEST(SwedishReceipt, PassesItsSchemaAndNamesTheEnvelopesParties) {
  const SdkDesk desk;
  EXPECT_TRUE(refused_by(desk.wrap(fmt::format("receipt.xml --from 0203:carol.example --strict{}", SdkDesk::kByBob)),
                         "SDK-SENDER"));
  desk.write("receipt.xml", replaced(sdk_receipt(), "2026-01-31", "today"));
  EXPECT_TRUE(refused_by(desk.wrap(fmt::format("receipt.xml{}", SdkDesk::kByBob)), "XSD"));
}

TEST(SwedishEnvelopeProfile, NamesTheMessageProfileWhenItMeetsAMessageOrAReceipt) {
  const CarelessSender desk;
  const auto notes = [&] { return desk.shell("xhe validate e.xml --network sweden-sdk --strict").err; };
  desk.post();
  EXPECT_TRUE(contains(notes(), "--network sweden-sdk-message also checks the message"));
  desk.post({{"FILE", "receipt.xml"}, {"--scope", "DOCUMENTID=urn:other"}}, "");
  EXPECT_TRUE(contains(notes(), "--network sweden-sdk-message also checks the receipt"));
  desk.write("letter.xml", "<Letter xmlns='urn:letter'>Hej</Letter>");
  desk.post({{"FILE", "letter.xml"}, {"--scope", "DOCUMENTID=urn:other"}}, "");
  EXPECT_EQ(notes(), "");
}

TEST(SwedishEnvelopeProfile, NeverAdvisesTheCipherThatItForbids) {
  const CarelessSender desk;
  desk.post({}, SdkDesk::kToBob);
  for (const char* network : {"", " --network sweden-sdk"}) {
    const Outcome outcome = desk.shell(fmt::format("xhe unwrap e.xml --decrypt-key bob.key -d out{}", network));
    EXPECT_NE(outcome.status, 0);
    EXPECT_TRUE(contains(outcome.err, "--allow-weak"));
    EXPECT_FALSE(contains(outcome.err, "GCM")) << outcome;
  }
}

}  // namespace
}  // namespace xhe::test
