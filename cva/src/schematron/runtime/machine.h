#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cva/src/schematron/query/program.h"
#include "cva/src/xpath/evaluator.h"

namespace xhe::cva::schematron {

/// An error of XPath 2.0 that a document brought about, such as two nodes where one is expected.
class DynamicError : public std::runtime_error {
 public:
  /// `code` is the specification's, such as `XPTY0004`.
  DynamicError(const std::string& code, const std::string& what) : std::runtime_error(what + " (" + code + ")") {}
};

using Nodes = std::vector<xmlNode*>;

/// The node that a rule is looking at, and its place among its siblings of the same kind.
struct Subject {
  xmlNode* node = nullptr;
  std::size_t position = 1;
  std::size_t size = 1;
};

/// Runs the expressions of one `Program` on one complete tree, on one thread. Its functions throw `DynamicError`, and
/// `Rejected` (`LIMIT`).
class Machine {
 public:
  /// `steps` have been taken already, on other parts of the same input. The program and the tree must outlive it.
  Machine(const Program& program, dom::Tree& tree, const Limits& limits, unsigned long steps = 0);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;

  /// Moves to another node, and forgets the variables of the last rule.
  void look_at(const Subject& subject);
  [[nodiscard]] const Subject& subject() const { return subject_; }
  bool matches(const xpath::PatternPath& path) { return evaluator_.matches(path, *subject_.node); }
  bool is_true(const xpath::Expression& test) { return evaluator_.is_true(test, *subject_.node); }
  xpath::Result evaluate(const xpath::Expression& expression) { return evaluate_at(expression, *subject_.node); }

  // For the functions that translations call.
  [[nodiscard]] const Program& program() const { return program_; }
  /// May be called during another evaluation.
  xpath::Result evaluate_at(const xpath::Expression& expression, xmlNode& node);
  /// The value of a part at the root or at the subject, which is worked out once.
  xmlXPathObject& global(std::size_t part);
  xmlXPathObject& local(std::size_t part);
  /// The string values of the nodes of such a part at the root.
  const std::unordered_set<std::string>& texts_of_global(std::size_t part);
  /// The nodes that have `value` under a key, in document order.
  const Nodes& keyed(std::size_t key, std::string_view value);
  /// XPath's string value. It points into the tree, or into `buffer` if the text is in several pieces.
  std::string_view text_of(const xmlNode& node, std::string& buffer);

  /// What a `DynamicError` that leads to no finding should be counted as.
  static constexpr std::uint64_t kStepsForError = 1000;
  /// Counts work toward the limit on steps.
  void charge(std::uint64_t steps);
  void charge_bytes(std::uint64_t bytes) { charge(1 + bytes / kBytesForStep); }
  [[nodiscard]] unsigned long steps() { return evaluator_.context().opCount; }
  /// Bytes that an expression may still hold beside the tree.
  [[nodiscard]] std::uint64_t room() const;
  void require_room(std::uint64_t bytes) const;

 private:
  static constexpr std::uint64_t kBytesForStep = 4;
  static constexpr std::uint64_t kBytesForEntry = 128;
  using Values = std::unordered_map<std::size_t, xpath::Result>;
  using Index = std::unordered_map<std::string, Nodes>;
  class Visit;

  static xmlXPathFunction find_function(void* self, const xmlChar* name, const xmlChar* ns);
  static void run_function(xmlXPathParserContext* parser, int count);
  xmlXPathObject& remember(Values& values, std::uint64_t& bytes, std::size_t part);
  void index_below(xmlNode& node, const std::vector<KeyDefinition>& definitions, Index& index);
  void index_node(xmlNode& node, const KeyDefinition& definition, Index& index);
  void append_text(const xmlNode& parent, std::string& text);

  const Program& program_;
  dom::Tree& tree_;
  std::uint64_t most_bytes_;
  xpath::Evaluator evaluator_;
  Subject subject_;
  /// How many calls are under way, each within the one before.
  std::size_t calls_ = 0;
  Values globals_;
  Values locals_;
  std::unordered_map<std::size_t, Index> indexes_;
  std::unordered_map<std::size_t, std::unordered_set<std::string>> texts_;
  /// The global parts and the keys that failed. Trying again for each node would only take time.
  std::unordered_map<std::size_t, DynamicError> failed_parts_;
  std::unordered_map<std::size_t, DynamicError> failed_keys_;
  std::uint64_t global_bytes_ = 0;
  std::uint64_t local_bytes_ = 0;
};

}  // namespace xhe::cva::schematron
