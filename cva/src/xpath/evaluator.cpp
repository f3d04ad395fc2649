#include "cva/src/xpath/evaluator.h"

#include <fmt/format.h>
#include <libxml/xpathInternals.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::cva::xpath {

namespace xml = detail::xml;

namespace {

/// XSLT 1.0, 12.4.
void generate_id(xmlXPathParserContext* parser, int arguments) {
  const xmlNode* node = parser->context->node;
  if (arguments == 1) {
    const Result argument(valuePop(parser));
    if (!argument || argument->type != XPATH_NODESET) return xmlXPathErr(parser, XPATH_INVALID_TYPE);
    xmlXPathNodeSetSort(argument->nodesetval);
    node = xmlXPathNodeSetIsEmpty(argument->nodesetval) ? nullptr : argument->nodesetval->nodeTab[0];
  }
  std::array<char, 24> id{};
  if (node != nullptr) {
    id[0] = 'n';
    std::to_chars(&id[1], &id.back(), reinterpret_cast<std::uintptr_t>(node), 16);
  }
  valuePush(parser, xmlXPathNewCString(id.data()));
}

bool has_kind(const xmlNode& node, NodeKind kind) {
  switch (kind) {
    case NodeKind::root:
      return node.type == XML_DOCUMENT_NODE;
    case NodeKind::element:
      return node.type == XML_ELEMENT_NODE;
    case NodeKind::attribute:
      return node.type == XML_ATTRIBUTE_NODE;
    case NodeKind::text:
      return node.type == XML_TEXT_NODE;
    case NodeKind::comment:
      return node.type == XML_COMMENT_NODE;
    case NodeKind::instruction:
      return node.type == XML_PI_NODE;
    case NodeKind::any_child:
      return node.type != XML_DOCUMENT_NODE && node.type != XML_ATTRIBUTE_NODE;
  }
  return false;
}

}  // namespace

Evaluator::Evaluator(xmlDoc& document, unsigned long most_steps) : context_(xmlXPathNewContext(&document)) {
  if (!context_) throw std::bad_alloc();
  context_->opLimit = most_steps;
  xmlXPathContextSetCache(context_.get(), 1, -1, 0);
  xmlXPathRegisterVariableLookup(context_.get(), variable, this);
  xmlXPathRegisterFunc(context_.get(), xml::to_libxml("generate-id"), generate_id);
}

Evaluator::Isolation::Isolation(Evaluator& evaluator, xmlNode* element)
    : evaluator_(evaluator),
      element_(element),
      parent_(dom::as_node(evaluator.context_->doc)),
      first_(element),
      last_(element) {
  if (element == nullptr) return;
  if (std::exchange(evaluator.inner_order_, element->content) != element->content) evaluator.inner_ = {};
  exchange();
}

Evaluator::Isolation::~Isolation() {
  if (element_ != nullptr) exchange();
}

void Evaluator::Isolation::exchange() {
  std::swap(element_->parent, parent_);
  std::swap(element_->prev, previous_);
  std::swap(element_->next, next_);
  std::swap(element_->doc->children, first_);
  std::swap(element_->doc->last, last_);
  evaluator_.isolated_ = !evaluator_.isolated_;
}

void Evaluator::forget() {
  outer_ = {};
  inner_ = {};
}

xml::Libxml<xmlXPathCompExpr> Evaluator::compile(const std::string& text) {
  return xml::Libxml<xmlXPathCompExpr>(xmlXPathCtxtCompile(context_.get(), xml::to_libxml(text)));
}

void Evaluator::abandon(xmlXPathParserContext& parser, std::exception_ptr failure) {
  failure_ = std::move(failure);
  parser.error = XPATH_EXPR_ERROR;
}

xmlXPathObject* Evaluator::variable(void* self, const xmlChar* name, const xmlChar* /*ns*/) {
  auto& evaluator = *static_cast<Evaluator*>(self);
  const std::string_view text = xml::from_libxml(name);
  if (text == "current") return xmlXPathNewNodeSet(evaluator.current_);
  std::size_t index = 0;
  std::from_chars(text.data() + 1, text.data() + text.size(), index);
  if (index >= evaluator.running_->shared_.size()) return nullptr;
  xmlXPathObject* nodes = evaluator.memory().paths.find(&evaluator.running_->shared_[index])->second.get();
  xmlXPathContext& context = *evaluator.context_;
  context.opCount = std::min(context.opLimit, context.opCount + xmlXPathNodeSetGetLength(nodes->nodesetval));
  return xmlXPathObjectCopy(nodes);
}

void Evaluator::bind(const Expression& expression) {
  namespaces_.resize(expression.bindings().size());
  namespace_pointers_.clear();
  for (const xml::Binding& binding : expression.bindings()) {
    xmlNs& ns = namespaces_[namespace_pointers_.size()];
    ns.prefix = xml::to_libxml(binding.prefix);
    ns.href = xml::to_libxml(binding.uri);
    namespace_pointers_.push_back(&ns);
  }
  context_->namespaces = namespace_pointers_.data();
  context_->nsNr = static_cast<int>(namespace_pointers_.size());
}

Result Evaluator::evaluate(const Expression& expression, xmlNode& node) {
  for (const Expression& path : expression.shared_) {
    if (!memory().paths.contains(&path)) memory().paths.emplace(&path, evaluate(path, node));
  }
  bind(expression);
  running_ = &expression;
  current_ = context_->node = &node;
  context_->contextSize = context_->proximityPosition = 1;
  Result result(xmlXPathCompiledEval(expression.compiled_.get(), context_.get()));
  const std::exception_ptr failure = std::exchange(failure_, nullptr);
  if (context_->opCount >= context_->opLimit) {
    throw detail::Rejected("LIMIT",
                           fmt::format("the value checks need more than {} XPath steps on this document; the last "
                                       "expression was {}",
                                       context_->opLimit, detail::quote(expression.text())),
                           dom::position(node));
  }
  if (failure) std::rethrow_exception(failure);
  if (!result && expression.translated_) {
    // Its types were checked when it was translated, so only one of libxml2's own bounds can have stopped it.
    throw detail::Rejected(
        "LIMIT", fmt::format("the expression {} selects too much of this document", detail::quote(expression.text())),
        dom::position(node));
  }
  if (!result)
    refuse(expression.origin_, expression.text(), "cannot be evaluated: " + detail::to_lower(errors_.first()));
  return result;
}

bool Evaluator::is_true(const Expression& expression, xmlNode& node) {
  return xmlXPathCastToBoolean(evaluate(expression, node).get()) != 0;
}

std::string Evaluator::string(const Expression& expression, xmlNode& node) {
  const Result result = evaluate(expression, node);
  const xml::Libxml<xmlChar> cast(xmlXPathCastToString(result.get()));
  const std::string_view text = xml::from_libxml(cast.get());
  if (result->type != XPATH_NUMBER || text.find('e') == std::string_view::npos) return std::string(text);
  // libxml2 writes large and small numbers with an exponent, which XPath 1.0 (4.2) never does.
  std::array<char, 400> digits{};
  return {digits.data(), std::to_chars(digits.data(), &digits.back(), result->floatval, std::chars_format::fixed).ptr};
}

std::vector<xmlNode*> Evaluator::select(const Expression& expression, xmlNode& node) {
  std::vector<xmlNode*> nodes;
  if (const auto& plain = expression.plain_attribute_) {
    if (xmlNode* found = dom::find_attribute(plain->of_parent ? node.parent : &node, plain->name))
      nodes.push_back(found);
    return nodes;
  }
  const Result result = evaluate(expression, node);
  for (int i = 0; i < xmlXPathNodeSetGetLength(result->nodesetval); ++i) {
    xmlNode* found = result->nodesetval->nodeTab[i];
    if (found->type != XML_NAMESPACE_DECL) nodes.push_back(found);
  }
  return nodes;
}

bool Evaluator::matches(const PatternStep& step, xmlNode& node) {
  if (!has_kind(node, step.kind) || (step.local && dom::local_name(node) != *step.local) ||
      (step.ns && dom::namespace_name(node) != *step.ns)) {
    return false;
  }
  const auto holds = [&](const Expression& condition) { return is_true(condition, node); };
  if (!step.from_parent && !step.remembered) return std::ranges::all_of(step.conditions, holds);
  Selected& selected = memory().steps[&step];
  if (step.remembered) {
    if (selected.tried.insert(&node).second && std::ranges::all_of(step.conditions, holds))
      selected.nodes.insert(&node);
  } else if (selected.tried.insert(node.parent).second) {
    // Once for each parent, or a predicate such as [last()] would take quadratic time.
    for (const xmlNode* sibling : select(*step.from_parent, *node.parent)) selected.nodes.insert(sibling);
  }
  return selected.nodes.contains(&node);
}

/// Matches steps that single slashes join, with the last at `node`. Returns the node of the first, or null.
xmlNode* Evaluator::match_upward(std::span<const PatternStep> steps, xmlNode* node) {
  for (std::size_t i = steps.size(); node != nullptr && matches(steps[--i], *node); node = node->parent) {
    if (i == 0) return node;
  }
  return nullptr;
}

bool Evaluator::matches(const PatternPath& path, xmlNode& node) {
  // From right to left. The nearest ancestor that fits a run of steps leaves the most room for the runs before it,
  // so nothing needs to be tried twice.
  xmlNode* top = nullptr;
  for (std::size_t end = path.size(); end > 0;) {
    std::size_t begin = end - 1;
    while (begin > 0 && !path[begin].descendant) --begin;
    const auto run = std::span(path).subspan(begin, end - begin);
    if (top == nullptr) {
      top = match_upward(run, &node);
    } else {
      xmlNode* ancestor = std::exchange(top, nullptr)->parent;
      for (; ancestor != nullptr && top == nullptr; ancestor = ancestor->parent) top = match_upward(run, ancestor);
    }
    if (top == nullptr) return false;
    end = begin;
  }
  return true;
}

}  // namespace xhe::cva::xpath
