#pragma once

#include <cstddef>
#include <cstdint>
#include <forward_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <variant>
#include <vector>

#include "cva/src/schematron/runtime/machine.h"

namespace xhe::cva::schematron {

struct Number {
  double value;
  /// Under XPath 2.0, whether it is an `xs:double`. The numbers that libxml2 itself makes are all integers.
  bool is_double = true;
};

/// What a function gives. No nodes stand for the empty sequence.
using Value = std::variant<Nodes, bool, Number, std::string, xpath::Result>;

/// Empty unless the object is a node-set. They need not be in order.
std::span<xmlNode*> nodes_in(const xmlXPathObject& object);
/// Puts nodes in document order, each once.
void put_in_order(Nodes& nodes);
bool comes_before(const xmlNode* first, const xmlNode* second);
/// The bytes that an object holds.
std::uint64_t size_of(const xmlXPathObject& object);

/// One call of a function that a translation uses. The translator has seen to the types of its arguments.
class Call {
 public:
  /// Takes the arguments off libxml2's stack.
  Call(Machine& machine, xmlXPathParserContext& parser, std::size_t count);
  xpath::Result run(std::string_view name);

  [[nodiscard]] Machine& machine() const { return machine_; }
  [[nodiscard]] Dialect dialect() const { return machine_.program().dialect; }
  [[nodiscard]] xmlNode& context_node() const { return node_; }
  [[nodiscard]] std::size_t size() const { return arguments_.size(); }
  [[nodiscard]] const xmlXPathObject& operator[](std::size_t i) const { return *arguments_[i]; }
  xpath::Result take(std::size_t i) { return std::move(arguments_[i]); }
  /// Keeps an object alive until the call has ended.
  void keep(xpath::Result object) { arguments_.push_back(std::move(object)); }

  [[nodiscard]] bool is_nodes(std::size_t i) const { return arguments_[i]->type == XPATH_NODESET; }
  [[nodiscard]] bool is_empty(std::size_t i) const { return is_nodes(i) && nodes_in(*arguments_[i]).empty(); }
  /// In document order.
  Nodes nodes(std::size_t i);
  /// Null if there is none. Throws `DynamicError` if there are several.
  [[nodiscard]] xmlNode* only_node(std::size_t i) const;
  /// A string, or the text of at most one node. It lasts as long as the call.
  std::string_view text(std::size_t i);
  std::string_view text_of(const xmlNode& node);
  /// A number, or at most one node cast to `xs:double`.
  std::optional<Number> number(std::size_t i);
  /// A node's text as a number: NaN in XPath 1.0 where 2.0 throws `DynamicError`.
  double number_of(const xmlNode& node);
  /// The number of a part, a key or a regular expression.
  [[nodiscard]] std::size_t index(std::size_t i) const { return static_cast<std::size_t>(arguments_[i]->floatval); }

 private:
  xpath::Result to_object(Value& value);

  Machine& machine_;
  xmlNode& node_;
  std::vector<xpath::Result> arguments_;
  std::forward_list<std::string> buffers_;
  std::uint64_t buffered_ = 0;
};

/// Throws `DynamicError` for a comment or processing instruction, whose value is a string and is not converted.
void require_untyped(const xmlNode& node);

using Functions = std::unordered_map<std::string_view, Value (*)(Call&)>;
Functions node_functions();
Functions string_functions();
Functions number_functions();
Functions comparison_functions();

}  // namespace xhe::cva::schematron
