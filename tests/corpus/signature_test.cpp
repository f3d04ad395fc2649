#include <map>
#include <sstream>

#include "base/src/xml/tree.h"
#include "tests/support/keys.h"

namespace xhe::test {
namespace {

std::unique_ptr<detail::xml::Tree> tree_of(const std::string& text) {
  return detail::xml::parse_tree(Source::bytes(text));
}

/// The last certificate in the file, which in these is the signer's.
std::string certificate_in(const std::string& text) {
  std::string base64;
  for (const auto tree = tree_of(text); const detail::xml::Node& node : tree->nodes()) {
    if (node.name.local == "X509Certificate") base64 = node.text;
  }
  std::erase_if(base64, [](char c) { return c <= ' '; });
  std::string pem = "-----BEGIN CERTIFICATE-----\n";
  for (std::size_t i = 0; i < base64.size(); i += 64) pem += base64.substr(i, 64) + '\n';
  return pem + "-----END CERTIFICATE-----\n";
}

TEST(PublishedSignatures, GetTheVerdictsOfTheTable) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  save_keys(scratch, {});
  std::map<std::string, int> seen;
  std::istringstream table(read_file(corpus_path("xhe/expected.tsv")));
  for (std::string file, validity, verdict, note; table >> file >> validity >> verdict && std::getline(table, note);) {
    if (validity != "valid") continue;
    ++seen[verdict];
    const std::string path = corpus_path("xhe/" + file);
    Strings command{"verify", path, "--trust", verdict == "none" ? "ca.pem" : "pin.pem"};
    if (verdict != "none") scratch.write("pin.pem", certificate_in(read_file(path)));
    if (verdict == "good") command.insert(command.end(), {"--at-time", note.substr(note.rfind(' ') + 1)});
    const Outcome outcome = scratch.xhe(command);
    EXPECT_EQ(outcome.status, verdict == "good" ? 0 : 1) << file << outcome;
    if (verdict != "good") {
      EXPECT_TRUE(contains(outcome.out, verdict == "none" ? "SIG-MISSING" : "changed after signing")) << file;
    }
  }
  EXPECT_TRUE(seen["good"] > 0 && seen["broken"] > 0 && seen["none"] > 0);
}

TEST(PublishedSignatures, HaveXPathFormsThatWeKnow) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  save_keys(scratch, {});
  for (const auto& [name, is_final] : {std::pair{"Final", "true"}, {"NotFinal", "false"}}) {
    const std::string bde = read_file(corpus_path(std::string("bde/samples/simpleExampleSigned") + name + ".xml"));
    const std::size_t begin = bde.find("<ds:Signature ");
    const std::string signature = bde.substr(begin, bde.rfind("</Envelope>") - begin);
    const Outcome outcome = scratch.xhe({"verify", "-", "--trust", "ca.pem", "--allow-weak", "--format", "json"},
                                        replaced(envelope_xml(""), "</x:XHE>", signature + "</x:XHE>"));
    // Moved into another document, the signature gets as far as its value.
    EXPECT_TRUE(contains(outcome.out, "SIG-VALUE"));
    EXPECT_TRUE(contains(outcome.out, std::string("\"final\":") + is_final));
  }
}

/// The envelope as it is, and with each element of its signature removed, doubled, moved up or given more.
Strings signature_mutants(const std::string& text) {
  Strings mutants{text};
  const auto tree = tree_of(text);
  for (const detail::xml::Node& node : tree->nodes()) {
    if (node.begin <= tree->root().children.back()->begin) continue;
    const std::string element = text.substr(node.begin, node.end - node.begin);
    const std::string without = std::string(text).erase(node.begin, element.size());
    mutants.push_back(without);
    mutants.push_back(std::string(text).insert(node.end, element));
    mutants.push_back(std::string(without).insert(node.parent->content_begin, element));
    mutants.push_back(std::string(text).insert(node.begin + 1 + node.name.qualified.size(), " URI2='u'"));
    if (node.content_end == node.end) continue;
    mutants.push_back(std::string(text).insert(node.content_end, "<o:O xmlns:o='urn:o'/>"));
    mutants.push_back(std::string(text).insert(node.content_end, "x"));
  }
  return mutants;
}

TEST(SignatureSchemas, JudgeMutatedSignaturesAsThePublishedOnesDo) {
  XHE_NEEDS_CORPUS();
  const Scratch scratch;
  Strings ours{"validate", "--format", "json"};
  Strings theirs{"xmllint", "--nonet", "--noout", "--schema", corpus_path("xhe/xsd/os/XHE-1.0.xsd")};
  Strings files;
  const std::string signature = read_file(source_path("tests/corpus/every-part-of-a-signature.xml"));
  for (const std::string& mutant : signature_mutants(replaced(envelope_xml(""), "</x:XHE>", signature + "</x:XHE>"))) {
    files.push_back("m" + std::to_string(files.size()) + ".xml");
    scratch.write(files.back(), mutant);
  }
  ours.insert(ours.end(), files.begin(), files.end());
  theirs.insert(theirs.end(), files.begin(), files.end());
  const std::string reports = scratch.xhe(ours).out;
  const std::string verdicts = scratch.run(theirs).err;
  ASSERT_TRUE(contains(verdicts, "m0.xml validates"));
  for (const std::string& file : files) {
    const bool valid = verdicts.find(file + " validates") != std::string::npos;
    ASSERT_NE(reports.find(file + (valid ? R"(","valid":true)" : R"(","valid":false)")), std::string::npos)
        << "xmllint finds this " << (valid ? "valid" : "invalid") << ":\n"
        << scratch.read(file);
  }
}

}  // namespace
}  // namespace xhe::test
