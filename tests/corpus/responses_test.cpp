#include "tests/support/conversation.h"
#include "tests/support/saxon.h"

// What `respond` writes, before the schemas and rules that the networks and OASIS publish.

namespace xhe::test {
namespace {

/// Each response's envelope, and the document in it.
struct Answers {
  void add(const Scratch& scratch, const Outcome& answered) {
    ASSERT_TRUE(contains(answered.out, "\"due\":true")) << answered;
    envelopes.push_back(scratch.read("response.xml"));
    documents.push_back(scratch.shell("xhe unwrap response.xml --no-verify -o -").out);
  }

  Strings envelopes;
  Strings documents;
};

void expect_schema_valid(const Scratch& scratch, const Strings& documents, const std::string& schema) {
  for (const std::string& document : documents) {
    const Outcome judged =
        scratch.run({"xmllint", "--noout", "--nonet", "--schema", corpus_path(schema), "-"}, document);
    EXPECT_EQ(judged.status, 0) << judged << document;
  }
}

using PublishedReceiptRules = SwedishConversation;
using PublishedMlrRules = AmericanConversation;

TEST_F(PublishedReceiptRules, AcceptOurReceiptsAndTheirEnvelopes) {
  XHE_NEEDS_CORPUS();
  Answers answers;
  send({});
  ASSERT_EQ(receive(), 0);
  answers.add(scratch, answer());
  answers.add(scratch, answer("--reject 'BV/duplicate:<\xC3\xA5>' --reject SV:Odd"));
  send({.message = replaced(message_to_bob(), ">true<", ">perhaps<")});
  ASSERT_EQ(receive(), 1);
  answers.add(scratch, answer());
  send({.signing = ""});
  ASSERT_EQ(receive(), 1);
  answers.add(scratch, answer());

  expect_schema_valid(scratch, answers.documents, "networks/sweden-sdk/receipt/xsd/Response-2.1.xsd");
  expect_schema_valid(scratch, answers.envelopes, "xhe/xsd/os/XHE-1.0.xsd");
  const auto verdicts = saxon_schematron(
      {{corpus_path("networks/sweden-sdk/receipt/schematron/DIGG-AppRes-Business-Rules.scmt"), answers.documents},
       {corpus_path("networks/sweden-sdk/envelope/DIGG-XHE-Business-Rules.scmt"), answers.envelopes}});
  for (std::size_t i = 0; i < answers.documents.size(); ++i) {
    EXPECT_EQ(verdicts[0][i].rules(), Strings{}) << verdicts[0][i];
    EXPECT_EQ(verdicts[1][i].rules(), Strings{}) << verdicts[1][i];
    EXPECT_EQ(verdicts[0][i].error + verdicts[1][i].error, "");
  }
}

TEST_F(PublishedMlrRules, AcceptOurResponsesAndTheirEnvelopes) {
  XHE_NEEDS_CORPUS();
  Answers answers;
  send();
  ASSERT_EQ(receive(), 0);
  answers.add(scratch, answer("--reject 'NV:No such <customer>' --reject BV:Odd"));
  change_sent(" schemeID=\"GLN\"", "");
  ASSERT_EQ(receive(), 1);
  answers.add(scratch, answer());
  scratch.write("sent.xml", "<");
  ASSERT_EQ(receive(), 1);
  answers.add(scratch, answer());

  expect_schema_valid(scratch, answers.documents, "ubl/os-UBL-2.3/xsdrt/maindoc/UBL-ApplicationResponse-2.3.xsd");
  expect_schema_valid(scratch, answers.envelopes, "xhe/xsd/os/XHE-1.0.xsd");
  for (const SaxonVerdict& verdict :
       saxon_schematron(corpus_path("networks/dbnalliance/DBNA_XHE.sch"), answers.envelopes)) {
    EXPECT_EQ(verdict.error, "");
    // The file wants a process on every payload. By its text (4.2.2), a Message Level Response is part of none.
    for (const SaxonFailure& failure : verdict.failures) EXPECT_TRUE(contains(failure.message, "ProfileID"));
    EXPECT_EQ(verdict.failures.size(), 1U) << verdict;
  }
}

TEST_F(PublishedReceiptRules, DiggsSamplesAreRead) {
  XHE_NEEDS_CORPUS();
  const auto read = [&](const std::string& name) {
    return must("xhe wrap --to a " + corpus_path("networks/sweden-sdk/receipt/samples/Kvittens_" + name + ".xml") +
                " | xhe inspect - --format json");
  };
  EXPECT_TRUE(contains(read("AP-Accepterat"), R"("response":{"accepted":true,"refers_to":"ID-FROM-XHE-)"));
  EXPECT_TRUE(contains(read("RE-SIG"), R"("reasons":[{"code":"SIG",)"));
}

}  // namespace
}  // namespace xhe::test
