#include "base/src/xml/tree.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "base/src/xml/path.h"

namespace xhe::detail::xml {

const Node* Node::child(std::string_view ns, std::string_view local) const {
  const auto found = std::ranges::find_if(children, [&](const Node* node) { return node->name.is(ns, local); });
  return found == children.end() ? nullptr : *found;
}

std::vector<const Node*> Node::children_named(std::string_view ns, std::string_view local) const {
  std::vector<const Node*> named;
  for (const Node* node : children) {
    if (node->name.is(ns, local)) named.push_back(node);
  }
  return named;
}

std::optional<std::string_view> Node::attribute(std::string_view local, std::string_view ns) const {
  return StartTag{.attributes = attributes}.attribute(local, ns);
}

std::string Node::path() const {
  std::vector<PathStep> steps;
  for (const Node* node = this; node != nullptr; node = node->parent)
    steps.push_back({node->name.local, node->ordinal});
  std::ranges::reverse(steps);
  return path_of(steps);
}

std::vector<Binding> Node::scope() const {
  std::vector<Binding> all;
  for (const Node* node = this; node != nullptr; node = node->parent) {
    all.insert(all.begin(), node->declarations.begin(), node->declarations.end());
  }
  return in_force(all);
}

Finding Node::finding(std::string rule, std::string message, Severity severity) const {
  return {std::move(rule), std::move(message), position, path(), severity};
}

std::size_t Tree::SameName::operator()(const Name& name) const {
  return std::hash<std::string_view>()(name.qualified) * 31 + std::hash<const char*>()(name.ns.data());
}

bool Tree::SameName::operator()(const Name& a, const Name& b) const {
  return a.ns.data() == b.ns.data() && a.qualified == b.qualified;
}

std::string_view Tree::copy_of(std::string_view text) {
  auto* const copy = static_cast<char*>(string_memory_.allocate(text.size(), 1));
  return {copy, text.copy(copy, text.size())};
}

std::string_view Tree::keep(std::string_view text) {
  if (text.empty()) return {};
  if (const auto found = strings_.find(text); found != strings_.end()) return *found;
  return *strings_.insert(copy_of(text)).first;
}

const Name& Tree::keep(const Name& name) {
  const std::string_view ns = keep(name.ns);
  if (const auto found = names_.find({.ns = ns, .qualified = name.qualified}); found != names_.end()) return *found;
  const std::string_view qualified = copy_of(name.qualified);
  const std::string_view local = qualified.substr(qualified.size() - name.local.size());
  return *names_.insert({ns, local, qualified.substr(0, name.prefix.size()), qualified}).first;
}

const std::vector<Attribute>& Tree::keep(std::span<const Attribute> attributes) {
  if (attributes.empty()) return kNoAttributes;
  std::vector<Attribute>& kept = attributes_.emplace_front();
  kept.reserve(attributes.size());
  for (const Attribute& attribute : attributes) kept.push_back({keep(attribute.name), keep(attribute.value)});
  return kept;
}

const std::vector<Binding>& Tree::keep(std::span<const Binding> declarations) {
  if (declarations.empty()) return kNoDeclarations;
  return declarations_.emplace_front(declarations.begin(), declarations.end());
}

Node& Tree::open(const StartTag& tag) {
  Node& node = nodes_.emplace_back(Node{keep(tag.name), keep(tag.attributes), keep(tag.declarations)});
  if (!open_.empty()) {
    node.parent = open_.back();
    open_.back()->children.push_back(&node);
  }
  open_.push_back(&node);
  return node;
}

void Tree::start(const StartTag& tag, const Cursor& cursor) {
  Node& node = open(tag);
  node.position = cursor.position();
  node.begin = cursor.begin();
  node.content_begin = cursor.end();
}

void Tree::end(const Name& /*name*/, const Cursor& cursor) {
  Node& node = *open_.back();
  node.content_end = cursor.begin();
  node.end = cursor.end();
  open_.pop_back();
  if (node.children.size() < 2) return;
  std::array<std::byte, 1024> room_for_most;
  std::pmr::monotonic_buffer_resource memory(room_for_most.data(), room_for_most.size());
  std::pmr::map<std::string_view, Node*> latest(&memory);
  for (const Node* child : node.children) {
    auto* const next = const_cast<Node*>(child);  // The tree owns its nodes, and shows them as constant.
    if (Node* const previous = std::exchange(latest[child->name.local], next)) {
      previous->ordinal = std::max<std::size_t>(previous->ordinal, 1);
      next->ordinal = previous->ordinal + 1;
    }
  }
}

void Tree::text(std::string_view text, const Cursor& /*cursor*/) {
  if (!open_.empty()) open_.back()->text.append(text);
}

std::unique_ptr<Tree> parse_tree(const Source& source, const ParseOptions& options) {
  auto tree = std::make_unique<Tree>();
  parse(source, *tree, options);
  return tree;
}

}  // namespace xhe::detail::xml
