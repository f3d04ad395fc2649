#include <sstream>

#include "tests/corpus/published_schemas.h"
#include "tests/support/full_envelope.h"
#include "tests/support/random_xml.h"
#include "xhe/validate.h"

namespace xhe::test {
namespace {

TEST(PublishedEnvelopes, EachGetsItsExpectedVerdictAndUnwraps) {
  XHE_NEEDS_CORPUS();
  std::istringstream table(read_file(corpus_path("xhe/expected.tsv")));
  std::string row;
  std::getline(table, row);
  int rows = 0;
  for (; std::getline(table, row); ++rows) {
    std::string file;
    std::string verdict;
    std::string signature;
    std::string note;
    std::uint64_t line = 0;
    std::istringstream(row) >> file >> verdict >> signature >> note >> line;
    const std::string path = corpus_path("xhe/" + file);
    const Report report = validate(Source::file(path));
    if (verdict != "valid") {
      ASSERT_EQ(rules(report), Strings{verdict}) << file;
      EXPECT_EQ(report.findings()[0].position.line, line) << file;
      continue;
    }
    EXPECT_TRUE(is_valid(report)) << file;
    const Scratch scratch;
    EXPECT_EQ(scratch.xhe({"unwrap", path, "-d", "out"}).status, signature == "none" ? 0 : 2) << file;
    EXPECT_EQ(scratch.files().empty(), signature != "none") << file;
    EXPECT_EQ(scratch.xhe({"unwrap", path, "-d", "unchecked", "--no-verify", "--no-decrypt"}).status, 0) << file;
    EXPECT_EQ(scratch.shell("find unchecked -name '*.xml' | xargs -r xmllint --noout").status, 0) << file;
  }
  EXPECT_GE(rows, 17);
}

TEST(PublishedEnvelopes, EncodedPayloadsAreDecoded) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  EXPECT_EQ(scratch.xhe({"unwrap", corpus_path("xhe/os/ph-example.xml"), "--payload", "2", "-o", "-"}).out, "bla");
  EXPECT_TRUE(
      scratch.xhe({"unwrap", corpus_path("xhe/sweden/XHE-NonXML-tm-base.xml"), "-o", "-"}).out.starts_with("UNB+"));
}

TEST(PublishedSchemas, AcceptWhatWrapWritesForEveryDocumentOfTheCorpus) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  Strings call{"wrap", "--to", "GLN::1", "--hash", "--external", "https://example.com/a", "--quiet"};
  for (const char* folder : {"ubl/os-UBL-2.1/xml", "bde/samples", "sbdh/samples", "xhe/os", "xhe/cs02", "xhe/sweden",
                             "niem/example/directions"}) {
    for (const auto& entry : std::filesystem::directory_iterator(corpus_path(folder))) {
      if (entry.is_regular_file() && !entry.path().string().ends_with("FailSyntax.xml")) call.push_back(entry.path());
    }
  }
  RandomElements elements(3);
  for (int i = 0; i < 100; ++i) call.push_back(scratch.write(std::to_string(i) + ".xml", elements.next()));
  call.push_back(scratch.write("binary", std::string(1000, '\0')));
  for (const std::string edition : {"os", "cs02"}) {
    Strings arguments = call;
    arguments.insert(arguments.end(), {"--edition", edition, "-o", edition});
    const Outcome wrapped = scratch.xhe(arguments);
    ASSERT_EQ(wrapped.status, 0) << wrapped;
    const Outcome judged = judged_by_xmllint(scratch, edition, {edition});
    EXPECT_EQ(judged.status, 0) << judged;
  }
}

TEST(PublishedSchemas, AcceptEveryFieldAnEmbeddedHeaderAndOurSamples) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  const std::string val = source_path("val/");
  const std::string host =
      scratch.xhe({"wrap", val + "note.txt", "--embed-in", val + "invoice.xml", "--at", "/*", "--to", "b"}).out;
  scratch.write("header.xml", scratch.run({"xmllint", "--xpath", "//*[local-name()='XHE']", "-"}, host).out);
  scratch.write("full.xml", full_envelope_xml());
  const Outcome judged = judged_by_xmllint(scratch, "os",
                                           {"header.xml", "full.xml", val + "three-payloads.xml", val + "typed.xml",
                                            val + "extension.xml", val + "fail-clauses.xml"});
  EXPECT_EQ(judged.status, 0) << judged;
}

TEST(UblSchemas, FindAWrongElementInsideTheEnvelope) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  const std::string schemas = corpus_path("ubl/os-UBL-2.1/xsdrt/maindoc/");
  const Strings check{
      "validate", "e.xml", "--xsd", schemas + "UBL-Invoice-2.1.xsd", "--xsd", schemas + "UBL-Order-2.1.xsd"};
  const std::string good = scratch
                               .xhe({"wrap", source_path("val/invoice.xml"),
                                     corpus_path("ubl/os-UBL-2.1/val/order-test-good.xml"), "--to", "b"})
                               .out;
  scratch.write("e.xml", good);
  EXPECT_EQ(scratch.xhe(check).out, "e.xml: valid\n");
  scratch.write("e.xml", replaced(good, "<cbc:IssueDate>", "<cbc:Colour>red</cbc:Colour><cbc:IssueDate>"));
  const Outcome outcome = scratch.xhe(check);
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(
      outcome.out, "e.xml:23:3: error: found <cbc:Colour> where <CopyIndicator>, <UUID> or <IssueDate> is expected"));
}

}  // namespace
}  // namespace xhe::test
