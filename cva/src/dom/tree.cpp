#include "cva/src/dom/tree.h"

#include <fmt/format.h>
#include <libxml/parserInternals.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/path.h"

namespace xhe::cva::dom {

namespace xml = detail::xml;

namespace {

xmlChar* keep_in(Arena& arena, std::string_view text) { return reinterpret_cast<xmlChar*>(arena.copy(text)); }

}  // namespace

std::string Place::path() const {
  std::vector<xml::PathStep> steps;
  for (const Step* step = element; step != nullptr; step = step->parent)
    steps.push_back({xml::from_libxml(step->name), step->ordinal});
  std::ranges::reverse(steps);
  std::string path = steps.empty() ? "" : xml::path_of(steps);
  if (attribute != nullptr) path.append("/@").append(xml::from_libxml(attribute));
  return path.empty() ? "/" : path;
}

Tree::Tree(const Limits& limits) : most_(limits.in_memory_size) {
  xml::start_libxml();
  document_.reset(xmlNewDoc(nullptr));
  if (!document_) throw std::bad_alloc();
  open_.push_back({as_node(document_.get()), serial_});
}

Tree::~Tree() { document_->children = document_->last = nullptr; }

void Tree::start(const xml::StartTag& tag, const xml::Cursor& cursor) { open(tag, cursor.position()); }
void Tree::end(const xml::Name& /*name*/, const xml::Cursor& /*cursor*/) { close(); }
void Tree::text(std::string_view text, const xml::Cursor& /*cursor*/) { add_text(text); }

void Tree::comment(std::string_view text, const xml::Cursor& /*cursor*/) {
  flush_text();
  add_leaf(XML_COMMENT_NODE, xmlStringComment, nodes_.copy(text));
}

void Tree::instruction(std::string_view target, std::string_view data, const xml::Cursor& /*cursor*/) {
  flush_text();
  add_leaf(XML_PI_NODE, keep_in(nodes_, target), nodes_.copy(data));
}

xmlNode& Tree::open(const xml::StartTag& tag, Position position) {
  flush_text();
  const Arena::Mark mark = nodes_.mark();
  Name& name = intern(tag.name.local);
  auto& element = nodes_.make<Element>();
  element.position = position;
  xmlNode& node = element.node;
  append(node, XML_ELEMENT_NODE, name.text);
  count_sibling(name, element);
  open_.push_back({&node, ++serial_, &name, mark, namespaces_.size(), shadowed_.size()});
  // What xmlXPathOrderDocElems would store, so that XPath compares two nodes in constant time.
  node.content = reinterpret_cast<xmlChar*>(-static_cast<std::intptr_t>(serial_));  // NOLINT(performance-no-int-to-ptr)

  for (const xml::Binding& binding : tag.declarations) declare(node, binding.prefix, binding.uri);
  node.ns = namespace_for(node, tag.name);
  add_attributes(node, tag);
  check_size();
  return node;
}

void Tree::add_text(std::string_view text) {
  text_ += text;
  check_size();
}

xmlNode& Tree::close() {
  flush_text();
  closed_ = open_.back();
  open_.pop_back();
  namespaces_.resize(closed_.namespaces);
  for (; shadowed_.size() > closed_.shadowed; shadowed_.pop_back()) {
    shadowed_.back().first->siblings = shadowed_.back().second;
  }
  return *closed_.node;
}

void Tree::discard() {
  xmlNode& node = *closed_.node;
  Siblings& siblings = closed_.name->siblings;
  if (siblings.first == &element_of(node)) {
    siblings.first_step = siblings.first->step;
    siblings.first = nullptr;
  }
  node.parent->last = node.prev;
  (node.prev == nullptr ? node.parent->children : node.prev->next) = nullptr;
  nodes_.rewind(closed_.mark);
}

Place Tree::place(xmlNode& node) {
  return {position(node), step_of(is_element(&node) ? &node : node.parent),
          node.type == XML_ATTRIBUTE_NODE ? node.name : nullptr};
}

std::uint64_t Tree::size() const {
  constexpr std::size_t kBytesForName = 96;
  // Text is counted twice while it is gathered, since a string that grows is copied.
  return nodes_.size() + lasting_.size() + names_.size() * kBytesForName + 2 * text_.size();
}

Tree::Name& Tree::intern(std::string_view name) {
  if (const auto found = names_.find(name); found != names_.end()) return found->second;
  const char* text = lasting_.copy(name);
  return names_.emplace(std::string_view(text, name.size()), Name{xml::to_libxml(text)}).first->second;
}

void Tree::append(xmlNode& node, xmlElementType type, const xmlChar* name) {
  xmlNode& parent = current();
  node.type = type;
  node.name = name;
  node.doc = document_.get();
  node.parent = &parent;
  node.prev = parent.last;
  (parent.last == nullptr ? parent.children : parent.last->next) = &node;
  parent.last = &node;
  number(node);
}

void Tree::number(xmlNode& node) {
  node._private = reinterpret_cast<void*>(++order_);  // NOLINT(performance-no-int-to-ptr)
}

void Tree::add_leaf(xmlElementType type, const xmlChar* name, char* content) {
  auto& node = nodes_.make<xmlNode>();
  node.content = reinterpret_cast<xmlChar*>(content);
  append(node, type, name);
  if (type != XML_TEXT_NODE) check_size();
}

void Tree::flush_text() {
  if (text_.empty()) return;
  add_leaf(XML_TEXT_NODE, xmlStringText, nodes_.consume(text_));
}

void Tree::count_sibling(Name& name, Element& element) {
  Siblings& siblings = name.siblings;
  if (siblings.parent != open_.back().serial) {
    shadowed_.emplace_back(&name, siblings);
    siblings = {open_.back().serial, 1, &element};
    return;
  }
  element.ordinal = ++siblings.count;
  if (siblings.count > 2) return;
  if (siblings.first != nullptr) siblings.first->ordinal = 1;
  Step* step = siblings.first != nullptr ? siblings.first->step : siblings.first_step;
  if (step != nullptr) step->ordinal = 1;
}

xmlNs* Tree::declare(xmlNode& element, std::string_view prefix, std::string_view uri) {
  auto& ns = nodes_.make<xmlNs>();
  ns.type = XML_NAMESPACE_DECL;
  ns.prefix = prefix.empty() ? nullptr : keep_in(nodes_, prefix);
  ns.href = keep_in(nodes_, uri);
  ns.next = element.nsDef;
  element.nsDef = &ns;
  namespaces_.push_back(&ns);
  return &ns;
}

xmlNs* Tree::namespace_for(xmlNode& element, const xml::Name& name) {
  if (name.ns.empty()) return nullptr;
  for (auto ns = namespaces_.rbegin(); ns != namespaces_.rend(); ++ns) {
    if (xml::from_libxml((*ns)->prefix) == name.prefix) return *ns;
  }
  return declare(element, name.prefix, name.ns);
}

void Tree::add_attributes(xmlNode& element, const xml::StartTag& tag) {
  xmlAttr* previous = nullptr;
  for (const xml::Attribute& given : tag.attributes) {
    auto& added = nodes_.make<xmlAttr>();
    auto& value = nodes_.make<xmlNode>();
    value.type = XML_TEXT_NODE;
    value.name = xmlStringText;
    value.content = keep_in(nodes_, given.value);
    value.parent = as_node(&added);
    value.doc = added.doc = document_.get();
    added.type = XML_ATTRIBUTE_NODE;
    added.name = intern(given.name.local).text;
    added.ns = namespace_for(element, given.name);
    added.children = added.last = &value;
    added.parent = &element;
    added.prev = previous;
    number(*as_node(&added));
    (previous == nullptr ? element.properties : previous->next) = &added;
    previous = &added;
  }
}

const Step* Tree::step_of(xmlNode* node) {
  if (!is_element(node)) return nullptr;
  Element& element = element_of(*node);
  if (element.step == nullptr) {
    element.step = &lasting_.make<Step>();
    *element.step = {step_of(node->parent), node->name, element.ordinal};
  }
  return element.step;
}

void Tree::check_size() const {
  if (size() <= most_) return;
  throw detail::Rejected("LIMIT",
                         fmt::format("the value checks would hold more than {} of this document in memory; raise "
                                     "--max-memory, or use rules that look only at the item that they check",
                                     detail::byte_count(most_)),
                         position(current()));
}

std::unique_ptr<Tree> parse(const Source& source, const xml::ParseOptions& options) {
  auto tree = std::make_unique<Tree>(options.limits);
  xml::parse(source, *tree, options);
  return tree;
}

}  // namespace xhe::cva::dom
