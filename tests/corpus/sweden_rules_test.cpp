#include <fmt/format.h>

#include <algorithm>
#include <random>
#include <sstream>

#include "base/src/xml/tree.h"
#include "tests/support/conversation.h"
#include "tests/support/saxon.h"

// Our schemas and rules for Sweden against DIGG's, on samples that are damaged at random.

namespace xhe::test {
namespace {

/// Values at the edge of some rule.
Strings edge_values() {
  Strings values{"", " ", "\n", "x", "true", "1", "TRUE", "=A", " QQ==", "\nQQ==", "+", "\xC2\xA0", "<!-- -->"};
  const Strings words{"2026-01-31T12:00:00Z",
                      "2026-01-31T12:00:00.1Z",
                      "2026-01-31T12:00:00.1234Z",
                      "2026-01-31T12:00:00.123+01:00",
                      "2026-13-31T12:00:00.123Z",
                      "2026-01-31",
                      "12:00:00",
                      "ABCDEF01-2345-6789-abcd-ef0123456789",
                      "ABCDEF01-2345-6789-abcd-ef012345678g",
                      "ABCDEF01-2345-6789-abcd-ef0123456789\n",
                      " iso6523-actorid-upis",
                      "iso6523-actorid-upis",
                      "ACCEPTED",
                      "REJECTED",
                      " ACCEPTED",
                      "REJECTED ",
                      "accepted",
                      "SV",
                      " SIG ",
                      "NV",
                      " bdx:noprocess"};
  values.insert(values.end(), words.begin(), words.end());
  for (const int length : {256, 257}) {
    std::string& wide = values.emplace_back();
    for (int i = 0; i < length; ++i) wide += "\xC3\xB6";
  }
  values.push_back(std::string(70, ' ') + "late");
  return values;
}

class Damager {
 public:
  explicit Damager(unsigned seed) : random_(seed) {}

  /// Every element removed and every element doubled; each edge value where a rule looks; then random mixtures.
  Strings variants(const std::string& sample, const Strings& watched, std::size_t mixtures) {
    Strings all{sample};
    const auto tree = detail::xml::parse_tree(Source::bytes(sample));
    for (const detail::xml::Node& node : tree->nodes()) {
      if (node.parent == nullptr) continue;
      for (const Kind kind : {Kind::remove, Kind::repeat, Kind::extend, Kind::scheme}) {
        all.push_back(damaged(sample, node, kind));
      }
      if (std::ranges::none_of(watched, [&](const std::string& end) { return node.path().ends_with(end); })) continue;
      for (const std::string& value : values_) all.push_back(with_value(sample, node, value));
    }
    for (std::size_t i = 0; i < mixtures; ++i) all.push_back(anywhere(i % 2 == 0 ? sample : anywhere(sample)));
    return all;
  }

 private:
  enum class Kind { remove, repeat, extend, scheme, move_last, value };

  static std::string with_value(std::string text, const detail::xml::Node& node, const std::string& value) {
    return text.replace(node.content_begin, node.content_end - node.content_begin, value);
  }

  std::string damaged(std::string text, const detail::xml::Node& node, Kind kind) {
    const std::string whole = text.substr(node.begin, node.end - node.begin);
    switch (kind) {
      case Kind::remove:
        return text.erase(node.begin, whole.size());
      case Kind::repeat:
        return text.insert(node.end, whole);
      case Kind::extend:
        return text.insert(node.content_end, random_() % 4 == 0 ? "<e xmlns='urn:e'></e>" : "<e xmlns='urn:e'>1</e>");
      case Kind::scheme:
        if (!node.attribute("schemeID")) return text.insert(node.content_begin - 1, " schemeID='s'");
        return text.replace(node.begin, node.content_begin - node.begin, fmt::format("<{}>", node.name.qualified));
      case Kind::move_last:
        return text.insert(node.parent->content_end, whole).erase(node.begin, whole.size());
      case Kind::value:
        break;
    }
    return with_value(text, node, values_[random_() % values_.size()]);
  }

  std::string anywhere(const std::string& text) {
    const auto tree = detail::xml::parse_tree(Source::bytes(text));
    if (tree->nodes().size() == 1) return text;
    const detail::xml::Node& node = tree->nodes()[1 + random_() % (tree->nodes().size() - 1)];
    return damaged(text, node, static_cast<Kind>(std::min<std::size_t>(random_() % 9, 5)));
  }

  std::mt19937 random_;
  Strings values_ = edge_values();
};

class SwedishRules : public testing::Test {
 protected:
  static std::string published(const std::string& file) { return corpus_path("networks/sweden-sdk/" + file); }

  /// `kind` names our files. A document is good if it passes the schema and then the rules.
  void expect_the_same_verdicts(const std::string& kind, const std::string& schema, const std::string& rules,
                                const Strings& documents) const {
    const std::string ours = source_path("val/networks/sweden-sdk-message/" + kind);
    const auto name = [](std::size_t i) { return fmt::format("d/{:05}.xml", i); };
    for (std::size_t i = 0; i < documents.size(); ++i) scratch.write(name(i), documents[i]);
    const std::string their_schema = scratch.shell("xmllint --noout --nonet --schema " + schema + " d/*").err;
    const std::string our_schema = scratch.shell("xmllint --noout --nonet --schema " + ours + ".xsd d/*").err;
    const auto saxon = saxon_schematron({{rules, documents}, {ours + ".sch", documents}});
    std::istringstream reports(
        scratch.shell(fmt::format("xhe values check d/* --xsd {0}.xsd --schematron {0}.sch --format json", ours)).out);

    const auto passes = [](const SaxonVerdict& verdict) {
      return verdict.error.empty() && std::ranges::all_of(verdict.failures, [](const SaxonFailure& failure) {
               return failure.flag == "warning";
             });
    };
    std::size_t good = 0;
    std::size_t against_the_rules = 0;
    for (std::size_t i = 0; i < documents.size(); ++i) {
      const bool fits = contains(their_schema, name(i) + " validates");
      const bool keeps_rules = passes(saxon[0][i]);
      std::string report;
      std::getline(reports, report);
      EXPECT_EQ(static_cast<bool>(contains(our_schema, name(i) + " validates")), fits) << documents[i];
      EXPECT_TRUE(!fits || passes(saxon[1][i]) == keeps_rules) << saxon[0][i] << saxon[1][i] << documents[i];
      EXPECT_TRUE(contains(report, fits && keeps_rules ? "\"valid\":true" : "\"valid\":false")) << documents[i];
      EXPECT_EQ(static_cast<bool>(contains(report, "\"XSD\"")), !fits) << report << documents[i];
      good += fits && keeps_rules ? 1 : 0;
      against_the_rules += fits && !keeps_rules ? 1 : 0;
    }
    EXPECT_GT(good, documents.size() / 10);
    EXPECT_GT(against_the_rules, documents.size() / 10);
    EXPECT_LT(good + against_the_rules, documents.size() * 9 / 10);
  }

  Scratch scratch;
  Damager damager{20260131};
};

TEST_F(SwedishRules, JudgeAMessageAsDiggsDo) {
  XHE_NEEDS_CORPUS();
  Strings documents = damager.variants(message_to_bob(),
                                       {"/creationDateTime", "/messageId", "/refToMessageId", "/messageHeader/label",
                                        "/sender/label", "/confidentiality", "/senderID/root", "/content"},
                                       250);
  for (const std::string sample : {"min", "messageWithAttachments3", "TF2.4.1"}) {
    documents.push_back(read_file(published("message/samples/" + sample + ".xml")));
  }
  expect_the_same_verdicts("message", published("message/infrastructure_messaging_MessageWithAttachments_3.0.xsd"),
                           published("message/MessageConstraints.xml"), documents);
}

TEST_F(SwedishRules, JudgeAReceiptAsDiggsDo) {
  XHE_NEEDS_CORPUS();
  const auto sample = [](const std::string& name) {
    return read_file(published("receipt/samples/Kvittens_" + name + ".xml"));
  };
  const std::string detailed = replaced(sample("RE-XSDFel"), "<!--<cbc:StatusReasonCode></cbc:StatusReasonCode>-->",
                                        "<cbc:StatusReasonCode>structure</cbc:StatusReasonCode>");
  Strings documents = damager.variants(detailed, {"/ResponseCode", "/ProfileID", "/IssueTime", "/LineID"}, 150);
  const Strings accepted = damager.variants(sample("AP-Accepterat"), {"/ResponseCode"}, 50);
  documents.insert(documents.end(), accepted.begin(), accepted.end());
  documents.push_back(sample("RE-SIG"));
  documents.push_back(
      replaced(detailed, "REJECTED</cbc:ResponseCode>",
               "REJECTED</cbc:ResponseCode><cac:Status><cbc:StatusReason>a</cbc:StatusReason></cac:Status>"));
  expect_the_same_verdicts("receipt", published("receipt/xsd/Response-2.1.xsd"),
                           published("receipt/schematron/DIGG-AppRes-Business-Rules.scmt"), documents);
}

}  // namespace
}  // namespace xhe::test
