#include <nlohmann/json.hpp>

#include "tests/support/conversation.h"

namespace xhe::test {
namespace {

class Receipt : public SwedishConversation {
 protected:
  /// Bob answers, and Alice opens the receipt with every check. Gives what she learns.
  nlohmann::json learnt(const std::string& more = "") const {
    const Outcome answered = answer(more);
    EXPECT_EQ(answered.status, 0) << answered << scratch.read("report.json");
    const auto report = nlohmann::json::parse(answered.out);
    EXPECT_EQ(report.at("due"), true) << answered;
    const auto read = nlohmann::json::parse(
        must(std::string("xhe unwrap response.xml -o receipt.xml --force --strict --format json") + kChecks));
    EXPECT_EQ(read.at("response"), report.at("response"));
    return read.at("response");
  }

  /// Each reason that Bob gives for rejecting sent.xml, as `CODE/DETAIL`.
  Strings rejection() const {
    EXPECT_EQ(receive(), 1) << scratch.read("report.json");
    EXPECT_TRUE(scratch.files("inbox").empty());
    const nlohmann::json response = learnt();
    EXPECT_EQ(response.at("accepted"), false);
    Strings codes;
    for (const auto& reason : response.at("reasons")) {
      codes.push_back(reason.at("code").get<std::string>() + '/' + reason.at("detail").get<std::string>());
    }
    return codes;
  }

  void send_changed(std::string_view from, std::string_view to) const {
    send({.message = replaced(message_to_bob(), from, to)});
  }
  static std::string plain_type() { return replaced(std::string(kSwedishMessageType), "-ext-sigenc", ""); }
};

TEST_F(Receipt, AcceptsAGoodMessageInAnEnvelopeThatMirrorsTheOriginal) {
  send({});
  ASSERT_EQ(receive(), 0) << scratch.read("report.json");
  EXPECT_EQ(learnt(),
            nlohmann::json({{"accepted", true}, {"refers_to", kConversationId}, {"reasons", nlohmann::json::array()}}));
  const auto envelope = nlohmann::json::parse(must("xhe inspect response.xml --format json"));
  EXPECT_EQ(envelope["header"]["from"]["ids"][0]["value"], "0203:bob.example");
  EXPECT_EQ(envelope["header"]["to"][0]["ids"][0]["value"], "0203:alice.example");
  EXPECT_NE(envelope["header"]["id"]["value"], kConversationId);
  EXPECT_EQ(envelope["payloads"][0]["handling_service_id"]["value"], "inbox.bob");
  EXPECT_EQ(envelope["payloads"][0]["encrypted"], false);
  EXPECT_EQ(envelope["signature_count"], 1);
  EXPECT_EQ(envelope["response"]["accepted"], true);
  const std::string text = must("xhe inspect response.xml");
  EXPECT_TRUE(contains(text, "FEDERATIONID=" + kConversationFederation + '\n'));
  EXPECT_TRUE(contains(text, "DOCUMENTID=" + std::string(kSwedishReceiptType) + '\n'));
}

TEST_F(Receipt, TravelsUnsignedWhereItsMessageDid) {
  send({.type = plain_type(), .encryption = "", .signing = ""});
  ASSERT_EQ(unwrap_with("--network sweden-sdk-message"), 0) << scratch.read("report.json");
  EXPECT_TRUE(contains(answer().err, "travels unsigned"));
  const std::string text = must("xhe inspect response.xml");
  EXPECT_TRUE(contains(text, "::2.1::tm-base\n"));
  EXPECT_TRUE(contains(text, "Signatures            none"));
}

TEST_F(Receipt, NamesASchemaFaultWithItsRuleAndPath) {
  send_changed("<confidentiality>true", "<confidentiality>perhaps");
  EXPECT_EQ(rejection(), Strings{"SV/structure"});
  const std::string reason =
      "SV/structure: The message does not follow its schema (rule XSD), at "
      "/messagePayload/message/messageHeader/confidentiality\n";
  EXPECT_TRUE(contains(must("xhe inspect response.xml"), reason));
  const Outcome opened = scratch.shell(std::string("xhe unwrap response.xml -d read") + kChecks);
  EXPECT_TRUE(contains(opened.out + opened.err, "rejected\n"));
  EXPECT_TRUE(contains(opened.out + opened.err, reason));
}

TEST_F(Receipt, NamesABrokenRule) {
  send_changed("<conversationId>0d9c", "<conversationId>x");
  EXPECT_EQ(rejection(), Strings{"BV/invariant"});
  EXPECT_TRUE(contains(scratch.read("receipt.xml"), "(rule SDK-MESSAGE-UUID)"));
}

TEST_F(Receipt, NamesAnIdThatIsNotTheMessagesAndRefersToTheEnvelopes) {
  const std::string other = replaced(kConversationId, "5b1f", "0000");
  send({.id = other});
  EXPECT_EQ(rejection(), Strings{"BV/invariant"});
  EXPECT_TRUE(contains(scratch.read("receipt.xml"), other));
  EXPECT_FALSE(contains(scratch.read("response.xml"), kConversationId));
}

TEST_F(Receipt, NamesAMessageThatIsTooLarge) {
  constexpr std::size_t kTooLarge = 32'000'000;
  send_changed("JVBERi0=", std::string(kTooLarge, 'A'));
  EXPECT_EQ(rejection(), Strings{"BV/too-long"});
}

TEST_F(Receipt, NamesABadSignatureWithoutDecrypting) {
  // The message has a fault too, which only decryption would show.
  send_changed("<confidentiality>true", "<confidentiality>perhaps");
  change_sent(">inbox.bob<", ">inbox.eve<");
  EXPECT_EQ(rejection(), Strings{"SIG/security"});
}

TEST_F(Receipt, NamesASignatureThatFailsItsSchema) {
  send({});
  change_sent("SignatureValue>", "SignatureValue>!");
  EXPECT_EQ(rejection(), Strings{"SIG/security"});
}

TEST_F(Receipt, IsNotSentWhereASignatureStandsInPlaceOfThePayloads) {
  send({});
  must("sed -i -z 's|<xha:Payloads>.*</xha:Payloads>||' sent.xml");
  ASSERT_EQ(receive(), 1);
  EXPECT_TRUE(is_silent(answer(), "the envelope is malformed"));
}

TEST_F(Receipt, IsNotWrittenOnTheEmptyReportOfAnUnwrapThatNeverBegan) {
  scratch.write("report.json", "");
  const Outcome outcome = answer();
  EXPECT_EQ(outcome.status, 2);
  EXPECT_TRUE(contains(outcome.err, "unwrap stopped over its options or keys"));
  EXPECT_FALSE(scratch.has("response.xml"));
}

TEST_F(Receipt, NamesAMissingSignature) {
  send({.signing = ""});
  EXPECT_EQ(rejection(), Strings{"SIG/security"});
}

TEST_F(Receipt, NamesASignatureThatIsNotTheSenders) {
  send({.signing = " --sign-key carol.key --sign-cert carol.pem"});
  EXPECT_EQ(rejection(), Strings{"SIG/security"});
  EXPECT_TRUE(contains(scratch.read("receipt.xml"), "is not the sender's"));
}

TEST_F(Receipt, NamesASignatureThatTheProfileForbids) {
  send({.signing = ""});
  must(std::string("xhe sign sent.xml --digest sha512 -o signed.xml") + kAliceSigns + " && mv signed.xml sent.xml");
  EXPECT_EQ(rejection(), (Strings{"SIG/security", "SIG/security"}));
}

TEST_F(Receipt, NamesAMessageThatIsNotEncrypted) {
  send({.encryption = ""});
  EXPECT_EQ(rejection(), Strings{"SIG/security"});
}

TEST_F(Receipt, NamesASenderThatDiffersFromTheEnvelopes) {
  send_changed("0203:alice.example", "0203:carol.example");
  EXPECT_EQ(rejection(), Strings{"BV/security"});
}

TEST_F(Receipt, NamesARecipientThatDiffersFromTheEnvelopes) {
  send_changed("0203:bob.example", "0203:carol.example");
  EXPECT_EQ(rejection(), Strings{"BV/security"});
}

TEST_F(Receipt, NamesAFunctionAddressThatDiffersFromTheEnvelopes) {
  send({.function = "inbox.other"});
  EXPECT_EQ(rejection(), Strings{"BV/security"});
  EXPECT_TRUE(contains(scratch.read("response.xml"), ">inbox.other<"));
}

TEST_F(Receipt, NamesAnUnknownDocumentType) {
  send({.type = "urn:example:letter"});
  EXPECT_EQ(rejection(), Strings{"BV/not-supported"});
}

TEST_F(Receipt, GivesTheReasonsThatOnlyTheCallerKnows) {
  send({});
  ASSERT_EQ(receive(), 0);
  const nlohmann::json response = learnt(
      "--reject 'BV/not-found:No such address' --reject 'bv/Duplicate:Seen: <twice> & more' "
      "--reject BV/not-supported:PNG --reject BV/forbidden:Malware --reject SV:Odd");
  EXPECT_EQ(response.at("accepted"), false);
  EXPECT_EQ(response.at("reasons"), nlohmann::json::parse(R"([
    {"code": "BV", "detail": "not-found", "text": "No such address", "path": "NA"},
    {"code": "BV", "detail": "duplicate", "text": "Seen: <twice> & more", "path": "NA"},
    {"code": "BV", "detail": "not-supported", "text": "PNG", "path": "NA"},
    {"code": "BV", "detail": "forbidden", "text": "Malware", "path": "NA"},
    {"code": "SV", "detail": "", "text": "Odd", "path": "NA"}])"));
}

TEST_F(Receipt, IsNotSentForAReceiptGoodOrBad) {
  send({});
  ASSERT_EQ(receive(), 0);
  ASSERT_EQ(answer().status, 0);
  scratch.write("sent.xml", scratch.read("response.xml"));
  ASSERT_EQ(receive(), 0);
  EXPECT_TRUE(is_silent(answer("--reject BV:No"), "itself a response"));
  change_sent("ACCEPTED", "REJECTED");
  ASSERT_EQ(receive(), 1);
  EXPECT_TRUE(is_silent(answer(), "itself a response"));
}

TEST_F(Receipt, IsNotSentForAMalformedEnvelope) {
  for (const auto& [from, to] : {std::pair{"</xha:Payloads>", ""},
                                 {"<xha:Header>", "<xha:Header><Odd/>"},
                                 {"urn:fdc:digg.se:edelivery:xhe:1", "urn:other"}}) {
    send({});
    change_sent(from, to);
    ASSERT_EQ(receive(), 1) << from;
    EXPECT_TRUE(is_silent(answer("--reject BV:No"), "the envelope is malformed")) << from;
  }
}

TEST_F(Receipt, IsNotSentForAPayloadThatIsNotWellFormed) {
  send({.type = plain_type(), .encryption = " --content base64 --content-type application/xml", .signing = ""});
  // Four characters are three bytes: "<<<" goes in after the root's start tag.
  std::string sent = scratch.read("sent.xml");
  std::size_t at = sent.find("PG1lc3NhZ2V");
  for (int characters = 0; characters < 120; ++at) characters += sent.at(at) == '\n' ? 0 : 1;
  scratch.write("sent.xml", sent.insert(at, "PDw8"));
  ASSERT_EQ(unwrap_with("--network sweden-sdk-message"), 1);
  EXPECT_TRUE(is_silent(answer(), "not well-formed")) << scratch.read("report.json");
}

TEST_F(Receipt, IsNotSentForAPayloadThatCannotBeDecrypted) {
  send({.encryption = " --encrypt-to carol.pem"});
  ASSERT_EQ(receive(), 1);
  EXPECT_TRUE(is_silent(answer(), "cannot be decrypted"));

  send({.signing = ""});
  std::string sent = scratch.read("sent.xml");
  scratch.write("damaged.xml", sent.insert(sent.rfind("CipherValue>", sent.rfind("CipherValue>") - 1) + 12, "AAAA"));
  must(std::string("xhe sign damaged.xml --force -o sent.xml") + kAliceSigns);
  ASSERT_EQ(receive(), 1);
  EXPECT_TRUE(is_silent(answer(), "cannot be decrypted"));
}

TEST_F(Receipt, IsNotSentForAnUnknownRecipient) {
  send({});
  ASSERT_EQ(receive(), 0);
  EXPECT_TRUE(is_silent(answer("--recipient 0203:carol.example"), "the recipient is unknown"));
  EXPECT_EQ(learnt("--recipient 0203:carol.example --recipient 0203:BOB.example").at("accepted"), true);
}

TEST_F(Receipt, IsNotSentWhenTheTroubleIsOurs) {
  send({});
  ASSERT_EQ(unwrap_with(kChecks), 2);
  EXPECT_TRUE(is_silent(answer("--reject BV:No"), "status 2 or 3"));
  scratch.write("stale.crl", Identity::authority().crl({}, -20, -10));
  ASSERT_EQ(receive("--crl stale.crl"), 3);
  EXPECT_TRUE(is_silent(answer(), "status 2 or 3"));
  must("rm records/alice.xml");
  ASSERT_EQ(receive(), 2);
  EXPECT_TRUE(is_silent(answer(), "status 2 or 3"));
}

TEST_F(Receipt, NeverAcceptsWhatWasNotChecked) {
  send({});
  for (const std::string& line :
       {std::string("unwrap -d inbox --no-decrypt") + kChecks,
        std::string("unwrap -d inbox --no-validate --decrypt-key bob.key") + kChecks, std::string("verify") + kChecks,
        std::string("validate --network sweden-sdk-message"),
        std::string("unwrap -d inbox --network sweden-sdk --trust ca.pem --decrypt-key bob.key")}) {
    must("rm -rf inbox; xhe " + line + " sent.xml --format json >report.json");
    EXPECT_EQ(answer().status, 2) << line;
    EXPECT_FALSE(scratch.has("response.xml"));
  }
}

TEST_F(Receipt, IsNotWrittenOnAWrongCall) {
  send({});
  ASSERT_EQ(receive(), 0);
  for (const auto& [options, hint] : {std::pair{"--reject NV:No", "use BV, SIG or SV"},
                                      {"--reject SV/duplicate:No", "use structure"},
                                      {"--reject BV", "CODE/DETAIL:TEXT"},
                                      {"--reject 'BV: '", "CODE/DETAIL:TEXT"},
                                      {"--reject $'BV:\\x01'", "U+0001"},
                                      {"--transport-id 1", "leave out"},
                                      {"--digest sha512", "SDK-"}}) {
    const Outcome outcome = answer(options);
    EXPECT_EQ(outcome.status, 2) << options << outcome;
    EXPECT_TRUE(contains(outcome.err, hint));
    EXPECT_FALSE(scratch.has("response.xml"));
  }
  EXPECT_TRUE(contains(respond_with("--network sweden-sdk-message").err, "give --sign-key"));
  EXPECT_TRUE(contains(respond_with("--network sweden-sdk").err, "has no responses"));
}

}  // namespace
}  // namespace xhe::test
