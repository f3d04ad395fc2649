#include "cva/src/schematron/svrl.h"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <list>
#include <set>
#include <tuple>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "cva/src/schematron/inputs.h"

namespace xhe::cva::schematron {
namespace {

using Attributes = std::initializer_list<std::pair<std::string_view, std::string_view>>;
using FindingKey = std::tuple<std::string, std::uint64_t, std::uint64_t, std::string>;

FindingKey key_of(const Finding& finding) {
  return {finding.rule, finding.position.line, finding.position.column, finding.message};
}

/// A start tag without its `>`. An attribute whose value is empty is left out.
std::string open_tag(std::string_view name, Attributes attributes) {
  std::string tag = fmt::format("<svrl:{}", name);
  for (const auto& [attribute, value] : attributes) {
    if (!value.empty()) detail::xml::append_attribute(tag, attribute, value);
  }
  return tag;
}

std::string empty_element(std::string_view name, Attributes attributes) {
  return "  " + open_tag(name, attributes) + "/>\n";
}

std::string text_element(const std::string& text, std::string_view language = {}) {
  std::string element = open_tag("text", {{"xml:lang", language}}) + ">";
  detail::xml::append_text(element, detail::xml::unwritable(text) ? detail::printable(text) : text);
  return element + "</svrl:text>";
}

std::string failure_element(const Failure& failure) {
  const Assertion& assertion = failure.assertion;
  const std::string_view name = assertion.is_report ? "successful-report" : "failed-assert";
  std::string element = "  " +
                        open_tag(name, {{"test", assertion.test_text},
                                        {"id", assertion.labels.id},
                                        {"role", assertion.labels.role},
                                        {"flag", assertion.labels.flag},
                                        {"location", failure.location}}) +
                        ">\n";
  for (std::size_t i = 0; i < failure.diagnostics.size(); ++i) {
    const Remark& diagnostic = assertion.diagnostics[i];
    element += fmt::format("    {}>{}</svrl:diagnostic-reference>\n",
                           open_tag("diagnostic-reference", {{"diagnostic", diagnostic.labels.id}}),
                           text_element(failure.diagnostics[i], diagnostic.language));
  }
  for (std::size_t i = 0; i < failure.properties.size(); ++i) {
    const Remark& property = assertion.properties[i];
    const std::string tag =
        open_tag("property-reference",
                 {{"property", property.labels.id}, {"role", property.labels.role}, {"scheme", property.scheme}});
    element += fmt::format("    {}>{}</svrl:property-reference>\n", tag, failure.properties[i]);
  }
  return element + fmt::format("    {}\n  </svrl:{}>\n", text_element(failure.text), name);
}

/// A finding that no assertion of a recorded schema made.
std::string other_element(const Finding& finding) {
  const Assertion assertion{
      .labels = {.id = finding.rule, .flag = finding.severity == Severity::error ? "error" : "warning"},
      .test_text = "false()"};
  return failure_element({assertion, finding, location_of(finding.path), finding.message});
}

}  // namespace

struct Svrl::Record {
  std::uint64_t most_bytes = 0;
  std::uint64_t bytes = 0;
  /// One for each run of a pattern on a tree.
  std::deque<std::string> sections{};
  std::multiset<FindingKey> findings{};
  std::list<Recorder> recorders;

  void append(std::string& section, const std::string& text) {
    bytes += text.size();
    if (bytes > most_bytes) {
      throw detail::Rejected("LIMIT", fmt::format("the SVRL report would be larger than {}; raise --max-memory, or use "
                                                  "--format json, which leaves out the rules that found nothing",
                                                  detail::byte_count(most_bytes)));
    }
    section += text;
  }
};

class Svrl::Recorder final : public ValueChecker {
 public:
  Recorder(const Schema& schema, const Limits& limits, Record& record)
      : schema_(schema), limits_(limits), record_(record) {}

  [[nodiscard]] const Schema& schema() const { return schema_; }

  void check_envelope(const detail::Document& document, Report& report) const override {
    Writer writer(schema_, record_);
    run_on_envelope({schema_, limits_, report, &writer}, document);
  }
  void check_document(const detail::XmlInput& input, Report& report) const override {
    Writer writer(schema_, record_);
    run_on_document({schema_, limits_, report, &writer}, input);
  }

 private:
  /// The patterns run side by side, and SVRL has them one after another.
  class Writer final : public Witness {
   public:
    Writer(const Schema& schema, Record& record) : schema_(schema), record_(record), open_(schema.patterns.size()) {}

    void activate(std::size_t index) override {
      const Pattern& pattern = schema_.patterns[index];
      open_[index] = &record_.sections.emplace_back();
      record_.append(*open_[index], empty_element("active-pattern", {{"id", pattern.id}, {"name", pattern.title}}));
    }
    void fire(std::size_t index, const Rule& rule) override {
      const Labels& labels = rule.labels;
      record_.append(*open_[index], empty_element("fired-rule", {{"context", rule.context_text},
                                                                 {"id", labels.id},
                                                                 {"role", labels.role},
                                                                 {"flag", labels.flag}}));
    }
    void fail(std::size_t index, const Failure& failure) override {
      record_.append(*open_[index], failure_element(failure));
      record_.findings.insert(key_of(failure.finding));
    }

   private:
    const Schema& schema_;
    Record& record_;
    std::vector<std::string*> open_;
  };

  const Schema& schema_;
  const Limits& limits_;
  Record& record_;
};

Svrl::Svrl(const CheckOptions& check) : check_(check), record_(std::make_unique<Record>()) {
  record_->most_bytes = check.limits.in_memory_size;
  for (const ValueChecker*& checker : check_.values) {
    if (const auto* schematron = dynamic_cast<const Schematron*>(checker))
      checker = &record_->recorders.emplace_back(Access::schema_of(*schematron), check_.limits, *record_);
  }
}

Svrl::~Svrl() = default;

std::string Svrl::text(const Report& report) const {
  const Schema none;
  const Schema& first = record_->recorders.empty() ? none : record_->recorders.front().schema();
  std::string text = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
                     open_tag("schematron-output", {{"xmlns:svrl", "http://purl.oclc.org/dsdl/svrl"},
                                                    {"title", first.title},
                                                    {"phase", first.phase},
                                                    {"schemaVersion", first.version}}) +
                     ">\n";
  std::set<std::string> prefixes;
  for (const Recorder& recorder : record_->recorders) {
    for (const auto& [prefix, uri] : recorder.schema().prefixes) {
      if (prefixes.insert(prefix).second)
        text += empty_element("ns-prefix-in-attribute-values", {{"prefix", prefix}, {"uri", uri}});
    }
  }
  for (const std::string& section : record_->sections) text += section;

  std::multiset<FindingKey> recorded = record_->findings;
  std::string others;
  for (const Finding& finding : report.findings()) {
    if (recorded.extract(key_of(finding)).empty()) others += other_element(finding);
  }
  // SVRL needs at least one pattern.
  if (!others.empty() || record_->sections.empty()) {
    text += empty_element("active-pattern", {{"name", "The other checks of xhe"}});
    text += empty_element("fired-rule", {{"context", "/"}}) + others;
  }
  return text + "</svrl:schematron-output>\n";
}

}  // namespace xhe::cva::schematron
