#pragma once

#include <libxml/tree.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/src/xml/libxml.h"
#include "xhe/report.h"

// Reading the nodes of a `dom::Tree`. As in XPath, an attribute is a node whose parent is its element.

namespace xhe::cva::dom {

/// One step of a finding's path. It outlives its element.
struct Step {
  const Step* parent;
  const xmlChar* name;
  /// Among the siblings of the same local name, from 1; 0 while there is no other.
  std::uint32_t ordinal;
};

/// Every element of a tree is the first member of one of these.
struct Element {
  xmlNode node;
  Position position;
  /// Null until a finding needs it.
  Step* step;
  std::uint32_t ordinal;
};

inline Element& element_of(xmlNode& node) { return reinterpret_cast<Element&>(node); }
inline xmlNode* as_node(xmlAttr* attribute) { return reinterpret_cast<xmlNode*>(attribute); }
inline xmlNode* as_node(xmlDoc* document) { return reinterpret_cast<xmlNode*>(document); }

inline bool is_element(const xmlNode* node) { return node != nullptr && node->type == XML_ELEMENT_NODE; }
inline std::string_view local_name(const xmlNode& node) { return detail::xml::from_libxml(node.name); }
/// For an element or an attribute.
inline std::string_view namespace_name(const xmlNode& node) {
  return node.ns == nullptr ? std::string_view{} : detail::xml::from_libxml(node.ns->href);
}
inline bool is_element(const xmlNode* node, std::string_view ns, std::string_view local) {
  return is_element(node) && local_name(*node) == local && namespace_name(*node) == ns;
}
/// Grows in document order, from 0 for the document. Not for a namespace node.
inline std::uintptr_t order(const xmlNode& node) { return reinterpret_cast<std::uintptr_t>(node._private); }
/// `prefix:local`, as written.
std::string qualified_name(const xmlNode& node);

/// Null if `node` is not an element, or has no such attribute.
xmlNode* find_attribute(const xmlNode* node, std::string_view local, std::string_view ns = {});
std::optional<std::string_view> attribute(const xmlNode& element, std::string_view local, std::string_view ns = {});

/// XPath's string value. The result points into the tree, or into `buffer` if the text is in several pieces.
std::string_view string_value(const xmlNode& node, std::string& buffer);
std::string string_value(const xmlNode& node);

/// Of an element's `<`; for any other node, that of the element that holds it.
Position position(const xmlNode& node);

/// The child elements, for a range-based `for`.
class Children {
 public:
  explicit Children(const xmlNode& parent) : node_(skip(parent.children)) {}
  [[nodiscard]] Children begin() const { return *this; }
  [[nodiscard]] static std::nullptr_t end() { return nullptr; }
  bool operator==(std::nullptr_t) const { return node_ == nullptr; }
  xmlNode& operator*() const { return *node_; }
  void operator++() { node_ = skip(node_->next); }

 private:
  static xmlNode* skip(xmlNode* node) {
    while (node != nullptr && node->type != XML_ELEMENT_NODE) node = node->next;
    return node;
  }
  xmlNode* node_;
};

/// The first child element with this name, or null.
xmlNode* find_child(const xmlNode* parent, std::string_view local, std::string_view ns = {});

}  // namespace xhe::cva::dom
