#include "cva/src/dom/node.h"

namespace xhe::cva::dom {
namespace {

using detail::xml::from_libxml;

void append_descendant_text(const xmlNode& parent, std::string& text) {
  for (const xmlNode* child = parent.children; child != nullptr; child = child->next) {
    if (child->type == XML_TEXT_NODE) text += from_libxml(child->content);
    if (child->type == XML_ELEMENT_NODE) append_descendant_text(*child, text);
  }
}

}  // namespace

std::string qualified_name(const xmlNode& node) {
  const bool named = node.type == XML_ELEMENT_NODE || node.type == XML_ATTRIBUTE_NODE;
  if (!named) return {};
  std::string name;
  if (node.ns != nullptr && node.ns->prefix != nullptr) name.append(from_libxml(node.ns->prefix)).append(":");
  return name.append(local_name(node));
}

xmlNode* find_attribute(const xmlNode* node, std::string_view local, std::string_view ns) {
  if (!is_element(node)) return nullptr;
  for (xmlNode* candidate = as_node(node->properties); candidate != nullptr; candidate = candidate->next) {
    if (local_name(*candidate) == local && namespace_name(*candidate) == ns) return candidate;
  }
  return nullptr;
}

std::optional<std::string_view> attribute(const xmlNode& element, std::string_view local, std::string_view ns) {
  const xmlNode* found = find_attribute(&element, local, ns);
  if (found == nullptr) return std::nullopt;
  return from_libxml(found->children->content);
}

std::string_view string_value(const xmlNode& node, std::string& buffer) {
  if (node.type == XML_TEXT_NODE || node.type == XML_COMMENT_NODE || node.type == XML_PI_NODE) {
    return from_libxml(node.content);
  }
  const xmlNode* first = node.children;
  if (first != nullptr && first->next == nullptr && first->type == XML_TEXT_NODE) return from_libxml(first->content);
  buffer.clear();
  append_descendant_text(node, buffer);
  return buffer;
}

std::string string_value(const xmlNode& node) {
  std::string buffer;
  return std::string(string_value(node, buffer));
}

Position position(const xmlNode& node) {
  const xmlNode* element = is_element(&node) ? &node : node.parent;
  return is_element(element) ? reinterpret_cast<const Element*>(element)->position : Position{};
}

xmlNode* find_child(const xmlNode* parent, std::string_view local, std::string_view ns) {
  if (parent == nullptr) return nullptr;
  for (xmlNode& child : Children(*parent)) {
    if (is_element(&child, ns, local)) return &child;
  }
  return nullptr;
}

}  // namespace xhe::cva::dom
