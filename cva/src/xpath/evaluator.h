#pragma once

#include <cstdint>
#include <exception>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "cva/src/dom/tree.h"
#include "cva/src/xpath/expression.h"
#include "cva/src/xpath/pattern.h"

namespace xhe::cva::xpath {

using Result = detail::xml::Libxml<xmlXPathObject>;

/// Runs expressions and patterns on one `dom::Tree`, on one thread. It remembers results that reach across the
/// document, so such expressions may be run only on parts of the tree that are complete. Its functions throw `Error`
/// for an expression that cannot be evaluated, and `Rejected` (`LIMIT`) past `most_steps`.
class Evaluator {
 public:
  /// Some tens of seconds: a rule that reads the whole document for each item must not let a sender hold us for ever.
  static constexpr unsigned long kMostSteps = 2'000'000'000;

  explicit Evaluator(xmlDoc& document, unsigned long most_steps = kMostSteps);

  /// While one lives, an element is the root of the document, as if nothing were around it. Null changes nothing.
  class Isolation {
   public:
    Isolation(Evaluator& evaluator, xmlNode* element);
    Isolation(const Isolation&) = delete;
    Isolation& operator=(const Isolation&) = delete;
    ~Isolation();

   private:
    void exchange();

    Evaluator& evaluator_;
    xmlNode* element_;
    /// The links of the view that is not in force.
    xmlNode* parent_;
    xmlNode* previous_ = nullptr;
    xmlNode* next_ = nullptr;
    xmlNode* first_;
    xmlNode* last_;
  };

  Result evaluate(const Expression& expression, xmlNode& node);
  bool is_true(const Expression& expression, xmlNode& node);
  std::string string(const Expression& expression, xmlNode& node);
  /// For an expression that gives nodes. Leaves out namespace nodes.
  std::vector<xmlNode*> select(const Expression& expression, xmlNode& node);
  bool matches(const PatternPath& path, xmlNode& node);

  /// Drops what it remembers. Call it before nodes change or go: libxml2 reads a set's nodes even to free the set.
  void forget();

  /// For adding functions and prefixes, and for counting the steps that such functions take.
  [[nodiscard]] xmlXPathContext& context() { return *context_; }
  /// For an added function, which must not throw through libxml2: ends the evaluation, which then throws `failure`.
  void abandon(xmlXPathParserContext& parser, std::exception_ptr failure);

  /// Null if libxml2 finds the syntax wrong.
  detail::xml::Libxml<xmlXPathCompExpr> compile(const std::string& text);

 private:
  struct Selected {
    std::unordered_set<const xmlNode*> tried;
    std::unordered_set<const xmlNode*> nodes;
  };
  /// What was worked out in one view of the tree.
  struct Memory {
    std::unordered_map<const Expression*, Result> paths;
    std::unordered_map<const PatternStep*, Selected> steps;
  };

  static xmlXPathObject* variable(void* self, const xmlChar* name, const xmlChar* ns);
  Memory& memory() { return isolated_ ? inner_ : outer_; }
  void bind(const Expression& expression);
  bool matches(const PatternStep& step, xmlNode& node);
  xmlNode* match_upward(std::span<const PatternStep> steps, xmlNode* node);

  detail::xml::LibxmlErrors errors_;
  detail::xml::Libxml<xmlXPathContext> context_;
  std::vector<xmlNs> namespaces_;
  std::vector<xmlNs*> namespace_pointers_;
  const Expression* running_ = nullptr;
  xmlNode* current_ = nullptr;
  std::exception_ptr failure_;

  Memory outer_;
  Memory inner_;
  /// The place in document order of the element that `inner_` is about.
  const void* inner_order_ = nullptr;
  bool isolated_ = false;
};

}  // namespace xhe::cva::xpath
