#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "cva/src/rules/rule_set.h"
#include "cva/src/xpath/evaluator.h"

namespace xhe::cva::rules {

/// The part of a document that a node is in.
struct Zone {
  /// The root element of the payload or extension content that holds it; null outside those.
  xmlNode* payload = nullptr;
  /// Whether it belongs to an envelope itself.
  bool header = false;

  /// The zone of a child element of a node in this zone.
  [[nodiscard]] Zone of_child(xmlNode& element) const;
  static Zone of(xmlNode& node);
};

/// What the instance metadata of an item says of a list.
struct Mismatch {
  /// The metadata that does not name the list; null if the list qualifies.
  const xmlNode* given = nullptr;
  const std::vector<std::string>* expected = nullptr;
};

/// Judges the items of one tree (A7), and keeps the findings until their paths are known.
class Judge {
 public:
  /// Without `apart`, payloads are nothing special: every context sees the whole tree.
  Judge(const RuleSet& rules, dom::Tree& tree, const Limits& limits, bool apart = true);

  /// The one context that governs a node, if any (A3, A6).
  const Context* context_of(xmlNode& node, const Zone& zone);
  void judge(xmlNode& item, const Context& context, const Zone& zone);
  void judge_attributes(const xmlNode& element, const Zone& zone);
  /// Judges a complete node and all that is in it. `zone` is the node's own.
  void judge_all(xmlNode& node, const Zone& zone);

  /// Whether there are more findings than a report takes.
  [[nodiscard]] bool full() const { return findings_.size() > limits_.findings || findings_size_ > most_bytes_; }
  /// Whether a context has governed any item, and whether any item was held to a list or a test.
  [[nodiscard]] bool matched_any() const { return matched_any_; }
  [[nodiscard]] bool checked_any() const { return checked_any_; }
  /// Call once the tree is complete.
  void report_to(Report& report);

  [[nodiscard]] xpath::Evaluator& evaluator() { return evaluator_; }
  /// Shows the tree as a context sees it, for as long as the result lives.
  [[nodiscard]] xpath::Evaluator::Isolation view(const Context& context, const Zone& zone);
  /// One for each of the context's lists. Valid until the next call.
  const std::vector<Mismatch>& qualify(xmlNode& item, const Context& context);

 private:
  /// The item's string value, or the first `most` bytes of a longer one. Valid until the next call.
  std::string_view value_of(const xmlNode& item, std::size_t most);
  /// Throws `Rejected` (`LIMIT`) once too many nodes have been read in all.
  void gather_text(const xmlNode& parent, std::size_t most);
  /// Empty if the value is in a list that qualifies.
  std::string list_fault(xmlNode& item, const Context& context);
  Finding finding(xmlNode& item, const Context& context, const std::optional<Label>& label, std::string_view fault);

  const RuleSet& rules_;
  dom::Tree& tree_;
  Limits limits_;
  bool apart_;
  xpath::Evaluator evaluator_;
  std::vector<std::pair<Finding, dom::Place>> findings_;
  /// Their bytes, as a report will count them, paths included; long names could make those many.
  std::uint64_t findings_size_ = 0;
  std::uint64_t most_bytes_ = std::min<std::uint64_t>(limits_.report_size, limits_.in_memory_size);
  bool matched_any_ = false;
  bool checked_any_ = false;
  std::vector<Mismatch> mismatches_;
  std::string buffer_;
  std::uint64_t nodes_read_ = 0;
};

}  // namespace xhe::cva::rules
