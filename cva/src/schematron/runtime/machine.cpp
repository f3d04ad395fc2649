#include "cva/src/schematron/runtime/machine.h"

#include <fmt/format.h>
#include <libxml/xpathInternals.h>

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "cva/src/schematron/runtime/call.h"

namespace xhe::cva::schematron {

using detail::xml::from_libxml;
using detail::xml::to_libxml;

namespace {

/// Runs `work`, unless it has failed before under that number; it then fails in the same way.
template <typename Work>
decltype(auto) unless_failed(std::unordered_map<std::size_t, DynamicError>& failed, std::size_t number,
                             const Work& work) {
  if (const auto known = failed.find(number); known != failed.end()) throw DynamicError(known->second);
  try {
    return work();
  } catch (const DynamicError& error) {
    failed.emplace(number, error);
    throw;
  }
}

}  // namespace

/// While one lives, `current()` is another node.
class Machine::Visit {
 public:
  Visit(Machine& machine, xmlNode& node) : machine_(machine), before_(std::exchange(machine.subject_, {&node})) {}
  Visit(const Visit&) = delete;
  Visit& operator=(const Visit&) = delete;
  ~Visit() { machine_.subject_ = before_; }

 private:
  Machine& machine_;
  Subject before_;
};

Machine::Machine(const Program& program, dom::Tree& tree, const Limits& limits, unsigned long steps)
    : program_(program),
      tree_(tree),
      most_bytes_(limits.in_memory_size),
      evaluator_(tree.document()),
      subject_{dom::as_node(&tree.document())} {
  xmlXPathContext& context = evaluator_.context();
  context.opCount = steps;
  xmlXPathRegisterFuncLookup(&context, find_function, this);
  for (std::size_t i = 0; i < program.namespaces.size(); ++i) {
    if (xmlXPathRegisterNs(&context, to_libxml(fmt::format("n{}", i)), to_libxml(program.namespaces[i])) != 0)
      throw std::bad_alloc();
  }
}

/// libxml2 keeps the answer in the compiled expression, which threads share, so it is the same for all.
xmlXPathFunction Machine::find_function(void* /*self*/, const xmlChar* name, const xmlChar* /*ns*/) {
  return from_libxml(name).starts_with("x.") ? run_function : nullptr;
}

void Machine::run_function(xmlXPathParserContext* parser, int count) {
  xmlXPathContext& context = *parser->context;
  auto& machine = *static_cast<Machine*>(context.funcLookupData);
  // A function may evaluate other expressions, which moves the focus of the one that called it.
  const auto focus = std::tuple(context.node, context.contextSize, context.proximityPosition, context.depth);
  ++machine.calls_;
  try {
    constexpr std::size_t kDeepest = 200;
    if (machine.calls_ > kDeepest) {
      throw detail::Rejected("LIMIT",
                             fmt::format("the Schematron rules go through more than {} variables, keys and steps, "
                                         "each within the one before",
                                         kDeepest));
    }
    constexpr std::uint64_t kStepsForCall = 10;
    machine.charge(kStepsForCall);
    xpath::Result result = Call(machine, *parser, static_cast<std::size_t>(count)).run(from_libxml(context.function));
    if (valuePush(parser, result.get()) < 0) throw std::bad_alloc();
    std::ignore = result.release();
  } catch (...) {
    machine.evaluator_.abandon(*parser, std::current_exception());
  }
  --machine.calls_;
  std::tie(context.node, context.contextSize, context.proximityPosition, context.depth) = focus;
}

void Machine::look_at(const Subject& subject) {
  subject_ = subject;
  if (!locals_.empty()) locals_.clear();
  local_bytes_ = 0;
}

xpath::Result Machine::evaluate_at(const xpath::Expression& expression, xmlNode& node) {
  constexpr std::uint64_t kStepsForEvaluation = 10;
  charge(kStepsForEvaluation);
  return evaluator_.evaluate(expression, node);
}

xmlXPathObject& Machine::remember(Values& values, std::uint64_t& bytes, std::size_t part) {
  if (const auto known = values.find(part); known != values.end()) return *known->second;
  xpath::Result value = evaluate(program_.parts[part]);
  const std::uint64_t size = size_of(*value);
  require_room(size);
  bytes += size;
  return *values.emplace(part, std::move(value)).first->second;
}

xmlXPathObject& Machine::global(std::size_t part) {
  const Visit at_root(*this, *dom::as_node(&tree_.document()));
  return unless_failed(failed_parts_, part,
                       [&]() -> xmlXPathObject& { return remember(globals_, global_bytes_, part); });
}

const std::unordered_set<std::string>& Machine::texts_of_global(std::size_t part) {
  if (const auto known = texts_.find(part); known != texts_.end()) return known->second;
  std::unordered_set<std::string> texts;
  std::string buffer;
  for (const xmlNode* node : nodes_in(global(part))) {
    const std::string_view text = text_of(*node, buffer);
    require_room(kBytesForEntry + text.size());
    if (texts.emplace(text).second) global_bytes_ += kBytesForEntry + text.size();
  }
  return texts_.emplace(part, std::move(texts)).first->second;
}

xmlXPathObject& Machine::local(std::size_t part) { return remember(locals_, local_bytes_, part); }

const Nodes& Machine::keyed(std::size_t key, std::string_view value) {
  static const Nodes none;
  if (!indexes_.contains(key)) {
    Index index;
    unless_failed(failed_keys_, key, [&] { index_below(*dom::as_node(&tree_.document()), program_.keys[key], index); });
    indexes_.emplace(key, std::move(index));
  }
  const Index& index = indexes_.at(key);
  const auto found = index.find(std::string(value));
  return found == index.end() ? none : found->second;
}

void Machine::index_below(xmlNode& node, const std::vector<KeyDefinition>& definitions, Index& index) {
  charge(definitions.size());
  for (const KeyDefinition& definition : definitions) index_node(node, definition, index);
  if (node.type == XML_ATTRIBUTE_NODE) return;
  for (xmlNode* first : {dom::is_element(&node) ? dom::as_node(node.properties) : nullptr, node.children}) {
    for (xmlNode* next = first; next != nullptr; next = next->next) index_below(*next, definitions, index);
  }
}

void Machine::index_node(xmlNode& node, const KeyDefinition& definition, Index& index) {
  const Visit visit(*this, node);
  const auto fits = [&](const xpath::PatternPath& path) {
    try {
      return matches(path);
    } catch (const DynamicError&) {
      // XSLT 2.0, 5.5.4. Unwinding is slow, and a document can ask for it on every node.
      charge(kStepsForError);
      return false;
    }
  };
  if (std::ranges::none_of(definition.match, fits)) return;
  const auto add = [&](std::string_view value) {
    require_room(kBytesForEntry + value.size());
    Nodes& nodes = index[std::string(value)];
    global_bytes_ += nodes.empty() ? kBytesForEntry + value.size() : sizeof(void*);
    if (nodes.empty() || nodes.back() != &node) nodes.push_back(&node);
  };
  const xpath::Result values = evaluate(*definition.use);
  if (values->type == XPATH_STRING) return add(from_libxml(values->stringval));
  std::string buffer;
  for (const xmlNode* value : nodes_in(*values)) add(text_of(*value, buffer));
}

void Machine::append_text(const xmlNode& parent, std::string& text) {
  for (const xmlNode* child = parent.children; child != nullptr; child = child->next) {
    charge(1);
    if (child->type == XML_TEXT_NODE) text += from_libxml(child->content);
    if (child->type == XML_ELEMENT_NODE) append_text(*child, text);
  }
}

std::string_view Machine::text_of(const xmlNode& node, std::string& buffer) {
  if (node.type == XML_NAMESPACE_DECL) return from_libxml(reinterpret_cast<const xmlNs&>(node).href);
  const xmlNode* first = node.children;
  std::string_view text;
  if (first == nullptr || (first->next == nullptr && first->type == XML_TEXT_NODE)) {
    text = dom::string_value(node, buffer);
  } else {
    buffer.clear();
    append_text(node, buffer);
    text = buffer;
  }
  charge_bytes(text.size());
  return text;
}

void Machine::charge(std::uint64_t steps) {
  xmlXPathContext& context = evaluator_.context();
  context.opCount = std::min<std::uint64_t>(context.opLimit, context.opCount + steps);
  if (context.opCount < context.opLimit) return;
  throw detail::Rejected(
      "LIMIT", fmt::format("the value checks need more than {} XPath steps on this document", context.opLimit),
      dom::position(*subject_.node));
}

std::uint64_t Machine::room() const {
  return most_bytes_ - std::min(most_bytes_, tree_.size() + global_bytes_ + local_bytes_);
}

void Machine::require_room(std::uint64_t bytes) const {
  if (bytes <= room()) return;
  throw detail::Rejected("LIMIT",
                         fmt::format("the Schematron rules would hold more than {} in memory for this document; raise "
                                     "--max-memory",
                                     detail::byte_count(most_bytes_)),
                         dom::position(*subject_.node));
}

}  // namespace xhe::cva::schematron
