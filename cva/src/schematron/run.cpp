#include "cva/src/schematron/run.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/schematron/runtime/call.h"
#include "cva/src/schematron/texts.h"
#include "xhe/src/editions.h"

namespace xhe::cva::schematron {
namespace {

constexpr const char* kUnnamedRule = "SCH";

class PatternRun {
 public:
  PatternRun(Session& session, dom::Tree& tree, Part part, const std::string& path)
      : session_(session),
        schema_(session.schema),
        tree_(tree),
        part_(part),
        path_(path),
        machine_(schema_.program, tree, session.limits, session.steps) {}

  void run() {
    for (std::size_t i = 0; i < schema_.patterns.size() && session_.witness != nullptr; ++i) {
      if (applies(schema_.patterns[i], part_)) session_.witness->activate(i);
    }
    walk({dom::as_node(&tree_.document())});
    session_.steps = machine_.steps();
    session_.ran = true;
  }

 private:
  void walk(const Subject& subject) {
    xmlNode& node = *subject.node;
    const bool is_element = dom::is_element(&node);
    if (part_ == Part::host && is_element && detail::envelope_edition(dom::namespace_name(node), dom::local_name(node)))
      return;
    visit(subject);
    if (is_element) walk_siblings(dom::as_node(node.properties));
    if (node.type != XML_ATTRIBUTE_NODE) walk_siblings(node.children);
  }

  void walk_siblings(xmlNode* first) {
    Subject elements{nullptr, 0, 0};
    Subject others{nullptr, 0, 0};
    for (const xmlNode* node = first; node != nullptr; node = node->next)
      ++(dom::is_element(node) ? elements : others).size;
    for (xmlNode* node = first; node != nullptr && !session_.report.full(); node = node->next) {
      Subject& subject = dom::is_element(node) ? elements : others;
      subject.node = node;
      ++subject.position;
      walk(subject);
    }
  }

  /// In each pattern, only the first rule that matches is fired (6.5).
  void visit(const Subject& subject) {
    const auto found =
        subject.node->type == XML_TEXT_NODE ? schema_.named.end() : schema_.named.find(dom::local_name(*subject.node));
    std::span<const Candidate> named;
    if (found != schema_.named.end()) named = found->second;
    std::span<const Candidate> unnamed = schema_.unnamed;
    for (std::size_t open = 0; !named.empty() || !unnamed.empty();) {
      auto& list = unnamed.empty() || (!named.empty() && named.front().rank < unnamed.front().rank) ? named : unnamed;
      const Candidate& candidate = list.front();
      list = list.subspan(1);
      if (candidate.pattern < open || !applies(schema_.patterns[candidate.pattern], part_)) continue;
      machine_.look_at(subject);
      if (!matches(candidate)) continue;
      open = candidate.pattern + 1;
      session_.fired = session_.fired || !candidate.rule->assertions.empty();
      if (session_.witness != nullptr) session_.witness->fire(candidate.pattern, *candidate.rule);
      for (const Assertion& assertion : candidate.rule->assertions) judge(candidate.pattern, assertion);
    }
  }

  /// A context that cannot be evaluated on a node does not match it (XSLT 2.0, 5.5.4). That is said, once for a rule.
  bool matches(const Candidate& candidate) {
    try {
      return machine_.matches(*candidate.path);
    } catch (const DynamicError& error) {
      machine_.charge(Machine::kStepsForError);
      xpath::PatternPath names;
      names.reserve(candidate.path->size());
      for (const xpath::PatternStep& step : *candidate.path) {
        names.push_back({.kind = step.kind, .ns = step.ns, .local = step.local, .descendant = step.descendant});
      }
      if (machine_.matches(names) && doubted_.insert(candidate.rule).second) {
        session_.report.add(at(
            *machine_.subject().node,
            {.rule = "SCH-CONTEXT",
             .message = fmt::format("the rule for {} is passed over here, because its context cannot be evaluated: {}",
                                    detail::quote(detail::collapsed(candidate.rule->context_text)), error.what()),
             .severity = Severity::warning}));
      }
      return false;
    }
  }

  Finding at(xmlNode& node, Finding finding) {
    const dom::Place place = tree_.place(node);
    finding.position = place.element != nullptr ? place.position : dom::position(tree_.root());
    finding.path = place.element != nullptr || path_.empty() ? path_ + place.path() : path_;
    return finding;
  }

  void judge(std::size_t pattern, const Assertion& assertion) {
    std::string trouble;
    try {
      if (machine_.is_true(*assertion.test) != assertion.is_report) return;
    } catch (const DynamicError& error) {
      trouble = error.what();
    }
    if (session_.report.full()) return;
    xmlNode& node = subject_of(assertion);
    Finding finding = at(node, {.rule = assertion.labels.id.empty() ? kUnnamedRule : assertion.labels.id});
    Failure failure{assertion, finding};
    const std::string test = detail::quote(detail::collapsed(assertion.test_text));
    if (trouble.empty()) {
      finding.severity = assertion.severity;
      failure.text = plain_text(assertion.text, machine_);
      for (const Remark& diagnostic : assertion.diagnostics)
        failure.diagnostics.push_back(plain_text(diagnostic.text, machine_));
      finding.message = failure.text;
      if (finding.message.empty()) finding.message = fmt::format("the test {} is {}", test, assertion.is_report);
      for (const std::string& diagnostic : failure.diagnostics)
        finding.message += diagnostic.empty() ? "" : " " + diagnostic;
    } else {
      // An error, whatever the flag: an XSLT processor would give up on the document, and nothing was checked.
      finding.message = failure.text =
          fmt::format("the test {} cannot be evaluated on this document: {}", test, trouble);
    }
    if (session_.witness != nullptr) {
      failure.location = location_of(finding.path) + last_step_to(node);
      for (const Remark& property : assertion.properties)
        failure.properties.push_back(markup_text(property.text, machine_));
      session_.witness->fail(pattern, failure);
    }
    session_.report.add(std::move(finding));
  }

  xmlNode& subject_of(const Assertion& assertion) {
    try {
      if (assertion.subject == nullptr) return *machine_.subject().node;
      const xpath::Result chosen = machine_.evaluate(*assertion.subject);
      const std::span<xmlNode*> nodes = nodes_in(*chosen);
      xmlNode* first = nodes.empty() ? nullptr : *std::ranges::min_element(nodes, comes_before);
      return first != nullptr && first->type != XML_NAMESPACE_DECL ? *first : *machine_.subject().node;
    } catch (const DynamicError&) {
      return *machine_.subject().node;
    }
  }

  /// What a location has beyond a finding's path, which ends at an element or at an attribute's local name.
  std::string last_step_to(const xmlNode& node) {
    const bool is_attribute = node.type == XML_ATTRIBUTE_NODE;
    if (dom::is_element(&node) || node.type == XML_DOCUMENT_NODE) return {};
    std::size_t ordinal = 1;
    for (const xmlNode* other = node.prev; other != nullptr; other = other->prev) {
      machine_.charge(1);
      if (other->type == node.type && (!is_attribute || other->name == node.name)) ++ordinal;
    }
    if (is_attribute) return fmt::format("[{}]", ordinal);
    const char* test = node.type == XML_TEXT_NODE      ? "text"
                       : node.type == XML_COMMENT_NODE ? "comment"
                                                       : "processing-instruction";
    return fmt::format("{}{}()[{}]", dom::is_element(node.parent) ? "/" : "", test, ordinal);
  }

  Session& session_;
  const Schema& schema_;
  dom::Tree& tree_;
  Part part_;
  const std::string& path_;
  Machine machine_;
  std::set<const Rule*> doubted_;
};

}  // namespace

bool applies(const Pattern& pattern, Part part) {
  return part == Part::document || pattern.is_for_envelope == (part == Part::envelope);
}

void run_patterns(Session& session, dom::Tree& tree, Part part, const std::string& path) {
  PatternRun(session, tree, part, path).run();
}

std::string location_of(std::string_view path) {
  std::string location;
  while (path.size() > 1 && path.starts_with('/')) {
    const std::string_view step = path.substr(1, path.find('/', 1) - 1);
    path.remove_prefix(1 + step.size());
    const std::size_t bracket = std::min(step.find('['), step.size());
    if (step.empty()) {
      // A path that was shortened has `//` in it.
      location += '/';
    } else if (step.starts_with('@')) {
      location += fmt::format("/@*[local-name()='{}']", step.substr(1));
    } else {
      location += fmt::format("/*[local-name()='{}']{}", step.substr(0, bracket), step.substr(bracket));
    }
  }
  return location.empty() ? "/" : location;
}

}  // namespace xhe::cva::schematron
