#include <nlohmann/json.hpp>

#include "base/src/words.h"
#include "base/src/xml/tree.h"
#include "net/src/response/documents.h"
#include "tests/support/conversation.h"

namespace xhe::test {
namespace {

class Mlr : public AmericanConversation {
 protected:
  /// Bob answers, and Alice opens the response with every check. Gives what she learns.
  nlohmann::json learnt(const std::string& more = "") const {
    const Outcome answered = answer(more);
    EXPECT_EQ(answered.status, 0) << answered << scratch.read("report.json");
    const auto read = nlohmann::json::parse(
        must("xhe unwrap response.xml --network dbnalliance -o mlr.xml --force --strict --format json"));
    EXPECT_EQ(read.at("response"), nlohmann::json::parse(answered.out).at("response"));
    EXPECT_EQ(read.at("response").at("accepted"), false);
    return read.at("response");
  }

  /// The code of each reason.
  Strings codes(const std::string& more = "") const {
    const nlohmann::json response = learnt(more);
    Strings all;
    for (const auto& reason : response.at("reasons")) all.push_back(reason.at("code"));
    return all;
  }

  /// The values in each `DocumentReference` of mlr.xml.
  [[nodiscard]] Strings references() const {
    Strings all;
    const auto tree = detail::xml::parse_tree(Source::file(scratch.path("mlr.xml")));
    for (const detail::xml::Node& node : tree->nodes()) {
      if (node.name.local == "DocumentReference") all.emplace_back();
      if (node.children.empty() && contains(node.path(), "/DocumentReference")) all.back() += ' ' + node.text;
    }
    return all;
  }
};

TEST_F(Mlr, IsNotSentForADocumentThatIsDelivered) {
  send();
  ASSERT_EQ(receive(), 0);
  EXPECT_TRUE(is_silent(answer(), "answers only errors"));
  EXPECT_TRUE(is_silent(respond_with("--network dbnalliance"), "answers only errors"));
}

TEST_F(Mlr, IsNotSentForADamagedAttachmentUnlessThatStoppedDelivery) {
  scratch.write("terms.pdf", "%PDF-\x01\x02\x03");
  send(source_path("val/invoice.xml") + " terms.pdf");
  change_sent("JVBERi0", "!!!");
  ASSERT_EQ(receive(), 0);
  EXPECT_TRUE(is_silent(answer(), "answers only errors"));
  ASSERT_EQ(receive("--strict"), 1);
  EXPECT_EQ(codes(), Strings{"SV"});
}

TEST_F(Mlr, GoesBetweenTheAccessPointsUnsignedAndUnencrypted) {
  save_keys(scratch, {"bob"});
  send();
  ASSERT_EQ(receive(), 0);
  EXPECT_EQ(learnt("--reject 'nv:No such customer' --reject BV/duplicate:Seen --sign-key bob.key --sign-cert bob.pem"),
            nlohmann::json::parse(R"({"accepted": false, "refers_to": "envelope-1", "transport_id": "as4-17@a",
              "reasons": [{"code": "NV", "detail": "", "text": "No such customer", "path": ""},
                          {"code": "BV", "detail": "", "text": "duplicate: Seen", "path": ""}]})"));
  const std::string text = must("xhe inspect response.xml");
  EXPECT_TRUE(contains(text, "From                  DUNS::222222222\nTo                    DUNS::111111111\n"));
  EXPECT_TRUE(contains(text, "  Customization       bdx-docid-qns::" + std::string(net::response::kMlrCustomization)));
  EXPECT_TRUE(contains(text, "Signatures            none"));
  EXPECT_TRUE(contains(text, "  Reason              NV: No such customer\n"));
  EXPECT_FALSE(contains(text, "Encrypted"));
}

TEST_F(Mlr, HasOneResponseForEachErrorWithAllThreeReferences) {
  send();
  change_sent(">EUR<", ">XXY<");
  change_sent("\"EUR\"", "\"XXY\"");
  ASSERT_EQ(receive("--cva " + source_path("val/invoice.cva")), 1);
  EXPECT_EQ(codes(), (Strings{"BV", "BV"}));
  const Strings one{" 2026-0042 BUS 5790000435951", " envelope-1 XHE 5790000435951", " as4-17@a AS4"};
  EXPECT_EQ(references(), (Strings{one[0], one[1], one[2], one[0], one[1], one[2]}));
}

TEST_F(Mlr, NamesARuleOfTheOperatorsWhateverItIsCalled) {
  scratch.write("rules.sch", R"x(<schema xmlns="http://purl.oclc.org/dsdl/schematron"><pattern><rule context="/*">
    <assert id="BR-17" test="false()">The currency is <value-of select="*[3]"/></assert></rule></pattern></schema>)x");
  send();
  ASSERT_EQ(receive("--schematron rules.sch"), 1);
  EXPECT_EQ(codes(), Strings{"BV"});
  EXPECT_TRUE(contains(scratch.read("mlr.xml"), "(rule BR-17, line "));
  EXPECT_FALSE(contains(scratch.read("mlr.xml"), "EUR"));
}

TEST_F(Mlr, RefersOnlyToTheAs4MessageWhenTheEnvelopeCannotBeRead) {
  for (const char* unreadable : {"", "%PDF-1.7", "<a><b></a>", "<Invoice/>"}) {
    scratch.write("sent.xml", unreadable);
    ASSERT_EQ(receive(), 1) << unreadable;
    EXPECT_EQ(codes(), Strings{"SV"}) << unreadable;
    EXPECT_EQ(references(), Strings{" as4-17@a AS4"}) << unreadable;
  }
}

TEST_F(Mlr, NamesABrokenRuleOfTheProfile) {
  send();
  change_sent(">dbnalliance-envelope-1.0<", ">other<");
  ASSERT_EQ(receive(), 1);
  EXPECT_EQ(codes(), Strings{"BV"});
  EXPECT_TRUE(contains(detail::joined(references()), "envelope-1 XHE"));
}

TEST_F(Mlr, NamesAPayloadForAnotherKeyAndDoesNotKnowItsId) {
  save_keys(scratch, {"bob", "carol"});
  send(source_path("val/invoice.xml") + " --encrypt-to carol.pem");
  ASSERT_EQ(receive("--decrypt-key bob.key"), 1);
  EXPECT_EQ(codes(), Strings{"NV"});
  EXPECT_EQ(references(), (Strings{" envelope-1 XHE 5790000435951", " as4-17@a AS4"}));
}

TEST_F(Mlr, NamesAnUnknownRecipient) {
  send();
  ASSERT_EQ(receive(), 0);
  EXPECT_TRUE(is_silent(answer("--recipient gln::7300010000001"), "answers only errors"));
  EXPECT_EQ(codes("--recipient DUNS::7300010000001"), Strings{"NV"});
}

TEST_F(Mlr, IsNeverSentForAnotherHoweverBroken) {
  scratch.write("sent.xml", "");
  ASSERT_EQ(receive(), 1);
  ASSERT_EQ(answer().status, 0);
  const std::string mlr = scratch.read("response.xml");
  for (const std::string& sent : {mlr, replaced(mlr, ">dbnalliance-envelope-1.0<", ">other<"),
                                  replaced(mlr, "<xha:Header>", "<xha:Header><Odd/>")}) {
    scratch.write("sent.xml", sent);
    ASSERT_EQ(receive(), sent == mlr ? 0 : 1);
    EXPECT_TRUE(is_silent(answer("--reject BV:No"), "itself a response")) << scratch.read("report.json");
  }
}

TEST_F(Mlr, IsSentForABuyersResponseWhichIsABusinessDocument) {
  scratch.write("answer.xml", "<ApplicationResponse xmlns='" + std::string(net::response::kRootNamespace) +
                                  "'><CustomizationID xmlns='" + std::string(net::response::kBasicNamespace) +
                                  "'>urn:example:invoice-response</CustomizationID></ApplicationResponse>");
  send("answer.xml");
  ASSERT_EQ(receive(), 0);
  EXPECT_EQ(codes("--reject NV:Unwanted"), Strings{"NV"});
}

TEST_F(Mlr, IsNotSentWhenTheTroubleIsOurs) {
  ASSERT_EQ(receive(), 3);
  EXPECT_TRUE(is_silent(answer(), "status 2 or 3"));
}

TEST_F(Mlr, NamesEveryOptionThatItStillNeeds) {
  scratch.write("sent.xml", "");
  ASSERT_EQ(receive(), 1);
  const Outcome outcome = respond_with("--network dbnalliance --from 222222222");
  EXPECT_EQ(outcome.status, 2);
  for (const char* option : {"--from SCHEME::ID", "--to SCHEME::ID", "--transport-id ID"}) {
    EXPECT_TRUE(contains(outcome.err, option));
  }
  EXPECT_EQ(answer("--reject SIG:No").status, 2);
  EXPECT_FALSE(scratch.has("response.xml"));
}

TEST_F(Mlr, HasTheCodesOfTheProfileThatOnesOwnExtendsUnlessThatHasATable) {
  scratch.write("acme/network.json", R"({"format": 1, "name": "acme", "extends": "dbnalliance"})");
  scratch.write("sent.xml", "");
  ASSERT_EQ(unwrap_with("--network ./acme"), 1);
  const std::string options = std::string("--network ./acme") + kAccessPoints;
  EXPECT_TRUE(contains(respond_with(options).out, R"("code":"SV")"));
  scratch.write("acme/responses.json", R"({"format": 1, "kind": "message-level-response", "codes": {"NV": []},
    "rules": [], "other": {"code": "NV", "text": "Call us"}, "unknown_recipient": {"no_response": "not ours"}})");
  EXPECT_TRUE(contains(respond_with(options).out, R"("code":"NV","detail":"","text":"Call us (rule XML)"));
  EXPECT_EQ(answer().status, 2);
}

TEST_F(Mlr, ComesOutOfAPipe) {
  const std::string line =
      "set +o pipefail; echo | xhe unwrap - -d inbox --network dbnalliance --format json | xhe respond - --network "
      "dbnalliance";
  EXPECT_TRUE(contains(must(line + kAccessPoints + " | xhe inspect -"), "To the AS4 message  as4-17@a\n"));
}

}  // namespace
}  // namespace xhe::test
