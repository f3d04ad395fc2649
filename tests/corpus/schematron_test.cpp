#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <map>
#include <random>
#include <set>

#include "base/src/xml/tree.h"
#include "tests/support/saxon.h"
#include "tests/support/schematron_support.h"

namespace xhe::test {
namespace {

using detail::xml::Node;

/// One file of the community's conformance suite, unpacked into a folder.
class SuiteCase {
 public:
  explicit SuiteCase(const std::filesystem::path& file)
      : text_(read_file(file)), tree_(detail::xml::parse_tree(Source::bytes(text_))) {
    for (const Node& node : tree_->nodes()) {
      if (const auto name = node.attribute("filename")) scratch_.write(*name, standalone(*node.children.at(0)));
      if (node.name.local == "primary") call_.emplace_back(node.attribute("filename").value_or(""));
      if (node.name.local == "expectation") expectations_ += sch_assert(node.attribute("test").value_or(""));
      if (node.name.local != "schemas") continue;
      call_.push_back("--schematron=" + scratch_.write("schema.sch", standalone(*node.children.at(0))));
      if (const auto phase = node.attribute("phase")) call_.push_back(fmt::format("--phase={}", *phase));
    }
  }

  [[nodiscard]] std::string expected() const { return std::string(tree_->root().attribute("expect").value_or("")); }

  /// `valid`, `invalid`, `error` or `refused`. Also holds the SVRL to what the case expects of it.
  [[nodiscard]] std::string verdict() const {
    const Outcome outcome = scratch_.xhe(call_);
    if (outcome.status == 3) return outcome.err.find("[SCH-UNSUPPORTED]") == std::string::npos ? "error" : "refused";
    const std::string prefix = "<ns prefix='svrl' uri='http://purl.oclc.org/dsdl/svrl'/>";
    EXPECT_TRUE(is_valid(sch_check(sch_xml(prefix + sch_rule("/", expectations_)), outcome.out)));
    return outcome.status == 0 ? "valid" : outcome.status == 1 ? "invalid" : outcome.err;
  }

 private:
  [[nodiscard]] std::string standalone(const Node& node) const {
    std::string inherited;
    for (const detail::xml::Binding& binding : node.parent->scope()) {
      if (std::ranges::count(node.declarations, binding.prefix, &detail::xml::Binding::prefix) > 0) continue;
      inherited += fmt::format(" xmlns{}{}='{}'", binding.prefix.empty() ? "" : ":", binding.prefix, binding.uri);
    }
    return text_.substr(node.begin, node.end - node.begin).insert(1 + node.name.qualified.size(), inherited);
  }

  Scratch scratch_;
  std::string text_;
  std::unique_ptr<detail::xml::Tree> tree_;
  Strings call_{"values", "check", "--format=svrl"};
  std::string expectations_;
};

TEST(SchematronSuite, EachCaseGetsItsVerdict) {
  XHE_NEEDS_CORPUS();
  // The second declares a variable in the schema and again in a pattern, which let-name-collision-error-05 forbids.
  const std::map<std::string, std::string> exceptions{{"pattern-subordinate-document-02", "refused"},
                                                      {"let-scope-pattern-01", "error"}};
  int cases = 0;
  for (const auto& entry : std::filesystem::directory_iterator(corpus_path("schematron/conformance"))) {
    SCOPED_TRACE(entry.path());
    const SuiteCase one(entry.path());
    const auto exception = exceptions.find(entry.path().stem().string());
    EXPECT_EQ(one.verdict(), exception == exceptions.end() ? one.expected() : exception->second);
    ++cases;
  }
  EXPECT_GE(cases, 25);
}

TEST(SchematronSuite, RulesThatNeedAllOfXpath2AreRefusedWithAllThatTheyNeed) {
  XHE_NEEDS_CORPUS();
  const std::map<std::string, Strings> needs{
      {"EN16931-UBL-validation-preprocessed.sch", {"xs:decimal()", "xs:date()", "\"every\""}},
      {"PEPPOL-EN16931-UBL.sch", {"<xsl:function>", "\"if\"", "\"for\"", "\"some\"", "tokenize()", "\"castable as\""}}};
  for (const auto& [file, features] : needs) {
    const Finding refusal = sch_refusal(read_file(corpus_path("schematron/beyond/" + file)));
    EXPECT_EQ(refusal.rule, "SCH-UNSUPPORTED");
    for (const std::string& feature : features) EXPECT_TRUE(contains(refusal.message, feature));
  }
}

/// Changes a document as a careless sender might, and leaves it well-formed.
class SampleMutator {
 public:
  explicit SampleMutator(unsigned seed) : random_(seed) {}

  std::string mutated(std::string text) {
    // Offsets count from after a byte-order mark.
    text.erase(0, text.find('<'));
    for (auto changes = 1 + random_() % 3; changes > 0; --changes) text = changed_once(text);
    return text;
  }

 private:
  std::string value() {
    const Strings values{"",
                         " ",
                         "x",
                         "true",
                         "0",
                         " 1.0 ",
                         "REJECTED",
                         "ACCEPTED",
                         "SV",
                         "SE",
                         "sé",
                         "USD\n",
                         "DUNS",
                         "2022-10-13T18:10:39x8Z",
                         "7bc5576a-3f87-4cf5-a0c5-277da06fcacb\n",
                         "a<!-- -->b",
                         std::string(257, 'x')};
    return values[random_() % values.size()];
  }

  std::string changed_once(std::string text) {
    const auto tree = detail::xml::parse_tree(Source::bytes(text));
    if (tree->nodes().size() == 1) return text;
    const Node& node = tree->nodes()[1 + random_() % (tree->nodes().size() - 1)];
    const std::string whole = text.substr(node.begin, node.end - node.begin);
    const std::string name(node.name.qualified);
    const std::string content = text.substr(node.content_begin, node.content_end - node.content_begin);
    const auto choice = random_() % 6;
    if (choice == 0) return text.erase(node.begin, whole.size());
    if (choice == 1 || node.content_end == node.end) return text.insert(node.begin, whole);
    if (choice == 2 && node.declarations.empty())
      return text.replace(node.begin, whole.size(), fmt::format("<{0}>{1}</{0}>", name, content));
    return text.replace(node.content_begin, content.size(), value());
  }

  std::mt19937 random_;
};

/// No sample of it is published.
constexpr const char* kRemittance =
    "<Document xmlns='urn:iso:std:iso:20022:tech:xsd:remt.001.001.05'><RmtAdvc><GrpHdr><InitgPty><Id><OrgId><Othr>"
    "<Id>1</Id><SchmeNm><Cd>DUNS</Cd><Prtry>exchange framework</Prtry></SchmeNm></Othr></OrgId></Id><Ctry>US</Ctry>"
    "</InitgPty></GrpHdr><RmtInf><Ustrd>u</Ustrd><Strd><RfrdDocInf><Nb>7</Nb></RfrdDocInf><RfrdDocAmt><TaxAmt><Tp>"
    "<Cd>CITY</Cd></Tp></TaxAmt><RmtdAmt>1</RmtdAmt></RfrdDocAmt></Strd><OrgnlPmtInf><Dbtr><Nm>d</Nm></Dbtr><Cdtr>"
    "<Nm>c</Nm></Cdtr></OrgnlPmtInf></RmtInf></RmtAdvc></Document>";

std::vector<SaxonJob> published_rules_with_samples() {
  const auto samples_in = [](std::string_view folder) {
    std::set<std::filesystem::path> files;
    for (const auto& entry : std::filesystem::directory_iterator(corpus_path(folder))) files.insert(entry.path());
    Strings texts;
    for (const std::filesystem::path& file : files) {
      if (file.extension() == ".xml") texts.push_back(read_file(file));
    }
    return texts;
  };
  const std::string invoice = read_file(source_path("val/invoice.xml"));
  const std::string sweden = corpus_path("networks/sweden-sdk/");
  const std::string dbna = corpus_path("networks/dbnalliance/");
  return {{sweden + "message/MessageConstraints.xml", samples_in("networks/sweden-sdk/message/samples")},
          {sweden + "receipt/schematron/DIGG-AppRes-Business-Rules.scmt",
           samples_in("networks/sweden-sdk/receipt/samples")},
          {sweden + "envelope/DIGG-XHE-Business-Rules.scmt", samples_in("xhe/sweden")},
          {dbna + "DBNA_XHE.sch",
           {envelope_xml(payload_xml("<a/>", "<xhb:ContentTypeCode listID='M'>t</xhb:ContentTypeCode>"))}},
          {dbna + "DBNA_Core_Invoice_Profile_1.0_Minimum.sch", {invoice}},
          {dbna + "DBNA_Credit_Note_Profile_1.0_Minimum.sch", {invoice}},
          {dbna + "remt.001.001.05_dbnalliance_v1.2.sch", {kRemittance}}};
}

/// Each failed assertion with its message, sorted; only `error` if the document could not be judged.
Strings our_failures(const Report& report) {
  Strings all;
  for (const Finding& finding : report.findings()) {
    if (finding.message.find("cannot be evaluated on this document") != std::string::npos) return {"error"};
    if (finding.rule != "SCH-CONTEXT") all.push_back(finding.rule + ": " + finding.message);
  }
  std::ranges::sort(all);
  return all;
}

Strings saxons_failures(const SaxonVerdict& verdict) {
  if (!verdict.error.empty()) return {"error"};
  Strings all;
  all.reserve(verdict.failures.size());
  for (const SaxonFailure& failure : verdict.failures) all.push_back(failure.rule + ": " + failure.message);
  std::ranges::sort(all);
  return all;
}

TEST(SchematronAgainstSaxon, ThePublishedRulesFailTheSameAssertionsOnMutatedSamples) {
  XHE_NEEDS_CORPUS();
  constexpr std::size_t kDocuments = 60;
  std::vector<SaxonJob> jobs = published_rules_with_samples();
  SampleMutator mutator(14);
  for (SaxonJob& job : jobs) {
    const std::size_t samples = job.documents.size();
    job.documents.resize(kDocuments);
    for (std::size_t i = samples; i < kDocuments; ++i) job.documents[i] = mutator.mutated(job.documents[i % samples]);
  }
  const std::vector<std::vector<SaxonVerdict>> verdicts = saxon_schematron(jobs);
  for (std::size_t j = 0; j < jobs.size(); ++j) {
    const cva::Schematron schematron = cva::Schematron::load(Source::file(jobs[j].schema));
    std::set<Strings> outcomes;
    for (std::size_t i = 0; i < kDocuments; ++i) {
      const Strings theirs = saxons_failures(verdicts[j][i]);
      EXPECT_EQ(our_failures(sch_check(schematron, jobs[j].documents[i])), theirs)
          << jobs[j].schema << jobs[j].documents[i];
      outcomes.insert(theirs);
    }
    EXPECT_GE(outcomes.size(), 4U) << jobs[j].schema;
  }
}

}  // namespace
}  // namespace xhe::test
