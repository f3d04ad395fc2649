#include "xhe/ndr/instance_rules.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/instance_rules.h"
#include "base/src/xml/locate.h"
#include "ndr/src/convert/vocabulary.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace xhe::ndr {
namespace {

/// COM08 ends the name of every BBIE in its representation term or an equivalent, except where that term is Text.
bool is_named_as_text(std::string_view name) {
  static constexpr std::string_view kEndings[] = {
      "Amount", "BinaryObject", "Graphic", "Picture", "Sound", "Video",   "Code", "Date",     "Time", "ID",
      "URI",    "Indicator",    "Measure", "Numeric", "Value", "Percent", "Rate", "Quantity", "Name", "Identifier"};
  return std::ranges::none_of(kEndings, [&](std::string_view ending) { return name.ends_with(ending); });
}

/// A number for each namespace. A document may use one long namespace a million times, so its name is looked at only
/// where it is declared.
class NamespaceNumbers {
 public:
  /// Call for every start tag.
  std::size_t of_element(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
    const std::span<const detail::xml::Binding> bindings = cursor.bindings();
    in_scope_.resize(std::min(in_scope_.size(), bindings.size() - tag.declarations.size()));
    while (in_scope_.size() < bindings.size()) in_scope_.push_back(number_of(bindings[in_scope_.size()].uri));
    const detail::xml::Binding* binding = cursor.lookup(tag.name.prefix);
    return binding == nullptr ? number_of(std::string(tag.name.ns))
                              : in_scope_[static_cast<std::size_t>(binding - bindings.data())];
  }

 private:
  std::size_t number_of(const std::string& uri) { return numbers_.try_emplace(uri, numbers_.size()).first->second; }

  std::map<std::string, std::size_t> numbers_;
  /// One for each of the cursor's bindings.
  std::vector<std::size_t> in_scope_;
};

/// IND5, IND7, IND8 and IND9. A finding's place is known only by the number of its element until the end.
class ElementRules final : public detail::xml::Handler {
 public:
  ElementRules(const std::optional<Schemas>& schemas, const Limits& limits) : limits_(limits) {
    if (schemas) vocabulary_.emplace(schemas->compiled());
  }

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    const std::size_t number = elements_++;
    const std::size_t ns = namespaces_.of_element(tag, cursor);
    if (exempt_depth_ > 0) {
      ++exempt_depth_;
      return;
    }
    count_name(tag.name.local, cursor.position());
    if (!open_.empty()) open_.back().has_children = true;
    if (is_exempt(tag.name)) {
      exempt_depth_ = 1;
      return;
    }
    Open& element = open_.emplace_back(Open{number, ns});
    if (const auto language = tag.attribute("languageID")) element.language = *language;
    element.is_nil = detail::is_true(tag.attribute("nil", detail::kXsiNamespace).value_or(""));
    for (const auto& [name, value] : tag.attributes) {
      if (!name.ns.empty() || !detail::is_blank(value) || done()) continue;
      add(number, "IND9",
          fmt::format("the attribute {} of <{}> is empty; give it a value, or leave it out", name.local,
                      tag.name.qualified));
    }
  }

  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    if (exempt_depth_ == 0 && !open_.empty() && !detail::is_blank(text)) open_.back().has_text = true;
  }

  void end(const detail::xml::Name& name, const detail::xml::Cursor& /*cursor*/) override {
    if (exempt_depth_ > 0) {
      --exempt_depth_;
      return;
    }
    const Open element = std::move(open_.back());
    open_.pop_back();
    if (element.is_nil || (!element.has_children && !element.has_text)) {
      add(element.number, "IND5",
          fmt::format("<{}> is {}; give it content, or leave it out", name.qualified,
                      element.is_nil ? "nil" : "empty"));
    }
    if (element.has_children || !element.has_text || open_.empty()) return;
    auto finding =
        open_.back().texts[fmt::format("{} {}", name.local, element.ns)].next(name.qualified, element.language);
    if (finding && is_text(name)) add(element.number, std::move(finding->rule), std::move(finding->message));
  }

  [[nodiscard]] bool done() const override { return faults_.size() > limits_.findings || bytes_ > limits_.report_size; }

  /// `replay` gives the same events again.
  std::vector<Finding> findings(const std::function<void(detail::xml::Handler&)>& replay) {
    open_.clear();
    if (faults_.empty()) return {};
    std::vector<std::size_t> numbers;
    std::vector<Finding> found;
    for (auto& [number, finding] : faults_) {
      numbers.push_back(number);
      found.push_back(std::move(finding));
    }
    const std::vector<detail::xml::Place> places = detail::xml::locate(numbers, replay);
    for (std::size_t i = 0; i < found.size(); ++i) {
      found[i].position = places[i].position;
      found[i].path = places[i].path;
    }
    return found;
  }

 private:
  struct Open {
    std::size_t number;
    std::size_t ns;
    std::optional<std::string> language{};
    bool is_nil = false;
    bool has_children = false;
    bool has_text = false;
    std::map<std::string, detail::SiblingLanguages> texts{};
  };

  /// BDNDR 7.1 exempts extension content. Payloads and signatures are no more part of the model than it is.
  static bool is_exempt(const detail::xml::Name& name) {
    return name.local == "ExtensionContent" || name.local == "PayloadContent" ||
           name.is(detail::kDsigNamespace, "Signature");
  }

  /// Each name is remembered here, by the parser and for the paths. All of UBL has some two thousand.
  void count_name(std::string_view local, Position position) {
    constexpr std::size_t kMostNames = 50'000;
    if (names_.contains(local)) return;
    names_.emplace(local);
    if (names_.size() <= kMostNames) return;
    throw detail::Rejected("LIMIT", fmt::format("the document has more than {} different element names", kMostNames),
                           position);
  }

  [[nodiscard]] bool is_text(const detail::xml::Name& name) const {
    const auto declared = vocabulary_ ? vocabulary_->element(name.ns, name.local) : std::nullopt;
    return declared ? declared->is_text() : is_named_as_text(name.local);
  }

  void add(std::size_t number, std::string rule, std::string message) {
    bytes_ += message.size();
    faults_.emplace(number, Finding{std::move(rule), std::move(message)});
  }

  std::optional<Vocabulary> vocabulary_;
  Limits limits_;
  NamespaceNumbers namespaces_;
  std::set<std::string, std::less<>> names_;
  /// Of the messages. Past `report_size` the report is full too, and says so. `locate` bounds the paths.
  std::size_t bytes_ = 0;
  std::size_t elements_ = 0;
  std::size_t exempt_depth_ = 0;
  std::vector<Open> open_;
  std::multimap<std::size_t, Finding> faults_;
};

/// IND2 says "must", and IND3 "should".
void report_encoding(const detail::xml::Prolog& prolog, Report& report) {
  for (Finding& finding : detail::check_encoding_rules(prolog)) {
    if (finding.rule == "IND2") finding.severity = Severity::error;
    report.add(std::move(finding));
  }
}

}  // namespace

void InstanceRules::check_envelope(const detail::Document& document, Report& report) const {
  const auto replay = [&](detail::xml::Handler& handler) { document.replay(handler); };
  ElementRules rules(schemas_, document.limits());
  replay(rules);
  // Validation has already looked at the envelope itself, but not at its host.
  if (document.embedded()) report_encoding(document.prolog(), report);
  std::set<std::tuple<std::string, std::uint64_t, std::uint64_t>> known;
  for (const Finding& finding : report.findings())
    known.emplace(finding.rule, finding.position.line, finding.position.column);
  for (Finding& finding : rules.findings(replay)) {
    if (!known.contains({finding.rule, finding.position.line, finding.position.column})) report.add(std::move(finding));
  }
}

void InstanceRules::check_document(const detail::XmlInput& input, Report& report) const {
  ElementRules rules(schemas_, input.options.limits);
  const auto prolog = detail::xml::parse(input.bytes.source(), rules, input.options);
  // Part of another file has no encoding of its own.
  if (!input.options.fragment && !input.options.decoded) report_encoding(prolog, report);
  const auto replay = [&](detail::xml::Handler& handler) {
    detail::xml::parse(input.bytes.source(), handler, input.options);
  };
  for (Finding& finding : rules.findings(replay)) report.add(std::move(finding));
}

}  // namespace xhe::ndr
