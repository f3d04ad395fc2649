#include "cva/src/rules/judge.h"

#include <algorithm>
#include <cstring>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/rules/explain.h"
#include "xhe/src/editions.h"

namespace xhe::cva::rules {

Zone Zone::of_child(xmlNode& element) const {
  if (header && dom::is_element(element.parent)) {
    const std::string_view parent = dom::local_name(*element.parent);
    if (parent == "PayloadContent" || parent == "ExtensionContent") return Zone{&element, false}.of_child(element);
  }
  const bool starts_envelope =
      dom::local_name(element) == "XHE" && detail::envelope_edition(dom::namespace_name(element), "XHE");
  return {payload, header || starts_envelope};
}

Zone Zone::of(xmlNode& node) {
  if (node.type == XML_DOCUMENT_NODE) return {};
  const Zone outer = of(*node.parent);
  return dom::is_element(&node) ? outer.of_child(node) : outer;
}

Judge::Judge(const RuleSet& rules, dom::Tree& tree, const Limits& limits, bool apart)
    : rules_(rules), tree_(tree), limits_(limits), apart_(apart), evaluator_(tree.document()) {}

xpath::Evaluator::Isolation Judge::view(const Context& context, const Zone& zone) {
  return {evaluator_, apart_ && !context.sees_envelope ? zone.payload : nullptr};
}

const Context* Judge::context_of(xmlNode& node, const Zone& zone) {
  if (zone.header && apart_ && !rules_.checks_header) return nullptr;
  ContextIndex::Candidates candidates = rules_.index.candidates(node);
  while (const ContextIndex::Entry* entry = candidates.next()) {
    const auto isolation = view(*entry->context, zone);
    if (evaluator_.matches(*entry->path, node)) return entry->context;
  }
  return nullptr;
}

const std::vector<Mismatch>& Judge::qualify(xmlNode& item, const Context& context) {
  mismatches_.assign(context.lists.size(), {});
  std::string buffer;
  for (std::size_t m = 0; m < context.metadata->size(); ++m) {
    // Metadata that is absent fits every list.
    const std::vector<xmlNode*> given = evaluator_.select((*context.metadata)[m].address, item);
    for (std::size_t l = 0; l < context.lists.size() && !given.empty(); ++l) {
      const std::vector<std::string>& expected = context.lists[l].identities[m];
      const bool fits = std::ranges::any_of(given, [&](const xmlNode* node) {
        return std::ranges::find(expected, dom::string_value(*node, buffer)) != expected.end();
      });
      if (!fits && mismatches_[l].given == nullptr) mismatches_[l] = {given.front(), &expected};
    }
  }
  return mismatches_;
}

// Items may hold one another, and then the same content is read once for each level. So no more is read than a
// comparison or a message can use.
std::string_view Judge::value_of(const xmlNode& item, std::size_t most) {
  if (!dom::is_element(&item) && item.type != XML_DOCUMENT_NODE)
    return dom::string_value(item, buffer_).substr(0, most);
  buffer_.clear();
  gather_text(item, most);
  return buffer_;
}

void Judge::gather_text(const xmlNode& parent, std::size_t most) {
  // The allowance grows with the memory that the operator grants. Only elements inside an item use it up.
  constexpr std::uint64_t kBytesForNode = 8;
  for (const xmlNode* child = parent.children; child != nullptr && buffer_.size() < most; child = child->next) {
    if (dom::is_element(child)) {
      if (++nodes_read_ * kBytesForNode > limits_.in_memory_size) {
        throw detail::Rejected("LIMIT", "too many items that must be codes hold further elements; a code is plain text",
                               dom::position(*child));
      }
      gather_text(*child, most);
    } else if (child->type == XML_TEXT_NODE) {
      const char* text = reinterpret_cast<const char*>(child->content);
      buffer_.append(text, strnlen(text, most - buffer_.size()));
    }
  }
}

std::string Judge::list_fault(xmlNode& item, const Context& context) {
  if (context.lists.empty()) return {};
  // A value that is cut short stays longer than every code, and so equals none.
  std::size_t most = kLongestValueExplained + 1;
  for (const CitedList& cited : context.lists) most = std::max(most, cited.list->codes->longest + 1);
  const std::string_view value = value_of(item, most);
  qualify(item, context);
  for (std::size_t i = 0; i < context.lists.size(); ++i) {
    if (mismatches_[i].given == nullptr && context.lists[i].list->codes->set.contains(value)) return {};
  }
  // Looking for a near code reads whole lists, which nobody needs done a hundred thousand times.
  constexpr std::size_t kMostHints = 1000;
  return explain_lists(value, context.lists, mismatches_, findings_.size() < kMostHints);
}

Finding Judge::finding(xmlNode& item, const Context& context, const std::optional<Label>& label,
                       std::string_view fault) {
  Finding finding{.rule = label ? label->rule : "CVA-A7", .mark = context.mark};
  if (context.mark == "warning") finding.severity = Severity::warning;
  if (label && label->severity) finding.severity = *label->severity;
  const Message& message = label && !label->message.empty() ? label->message : context.message;
  finding.message = message.about(item, evaluator_);
  if (finding.message.empty()) {
    const std::string_view value = shows_value(item, context) ? value_of(item, kLongestValueExplained) : "";
    finding.message = describe_item(item, context, value).append(" ").append(fault);
  }
  return finding;
}

void Judge::judge(xmlNode& item, const Context& context, const Zone& zone) {
  if (full()) return;
  matched_any_ = true;
  checked_any_ = checked_any_ || !context.lists.empty() || !context.tests.empty();
  std::vector<Finding> found;
  {
    const auto isolation = view(context, zone);
    std::string faults = list_fault(item, context);
    for (const ValueTest* test : context.tests) {
      if (evaluator_.is_true(test->expression, item)) continue;
      if (test->label) {
        found.push_back(finding(item, context, test->label, explain_test(*test)));
      } else {
        faults.append(faults.empty() ? "" : "; it also ").append(explain_test(*test));
      }
    }
    if (!faults.empty()) found.push_back(finding(item, context, context.label, faults));
  }
  xmlNode& place = item.type == XML_DOCUMENT_NODE && zone.payload != nullptr ? *zone.payload : item;
  for (Finding& one : found) {
    const dom::Place at = tree_.place(place);
    findings_size_ += one.rule.size() + one.message.size() + one.mark.size() + at.path().size();
    findings_.emplace_back(std::move(one), at);
  }
}

void Judge::judge_attributes(const xmlNode& element, const Zone& zone) {
  for (xmlNode* attribute = dom::as_node(element.properties); attribute != nullptr; attribute = attribute->next) {
    if (const Context* context = context_of(*attribute, zone)) judge(*attribute, *context, zone);
  }
}

void Judge::judge_all(xmlNode& node, const Zone& zone) {
  if (dom::is_element(&node)) judge_attributes(node, zone);
  for (xmlNode* child = node.children; child != nullptr && !full(); child = child->next) {
    judge_all(*child, dom::is_element(child) ? zone.of_child(*child) : zone);
  }
  if (const Context* context = context_of(node, zone)) judge(node, *context, zone);
  if (!apart_ || &node != zone.payload) return;

  // The pattern "/" matches the document that the payload would be.
  xmlNode& document = *dom::as_node(&tree_.document());
  const Context* context = context_of(document, zone);
  if (context != nullptr && !context->sees_envelope) judge(document, *context, zone);
}

void Judge::report_to(Report& report) {
  for (auto& [finding, place] : findings_) {
    finding.position = place.position;
    finding.path = place.path();
    report.add(std::move(finding));
  }
  if (findings_size_ > most_bytes_ && !findings_.empty()) {
    report.error("LIMIT",
                 "the findings of the value checks would take more than " + detail::byte_count(most_bytes_) +
                     "; the rest are not reported",
                 findings_.back().second.position);
  }
  findings_.clear();
}

}  // namespace xhe::cva::rules
