#include "cva/src/rules/header_view.h"

#include "base/src/text.h"

namespace xhe::cva::rules {

namespace {

void open_trimmed(detail::xml::StartTag tag, Position position, dom::Tree& tree) {
  std::vector<detail::xml::Attribute> attributes(tag.attributes.begin(), tag.attributes.end());
  for (detail::xml::Attribute& attribute : attributes) attribute.value = detail::trim(attribute.value);
  tag.attributes = attributes;
  tree.open(tag, position);
}

class EncryptionOutline final : public detail::xml::Handler {
 public:
  explicit EncryptionOutline(dom::Tree& tree) : tree_(tree), holder_(&tree.current()) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    open_trimmed(tag, cursor.position(), tree_);
  }
  void end(const detail::xml::Name& /*name*/, const detail::xml::Cursor& /*cursor*/) override { tree_.close(); }
  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    const xmlNode* element = &tree_.current();
    if (element != holder_ && !dom::is_element(element, detail::kXencNamespace, "CipherValue")) tree_.add_text(text);
  }

 private:
  dom::Tree& tree_;
  const xmlNode* holder_;
};

void outline_content(const detail::Markup& content, const Limits& limits, dom::Tree& tree) {
  if (content.is_element(detail::kXencNamespace, "EncryptedData")) {
    EncryptionOutline outline(tree);
    content.replay(outline, limits);
  } else if (const auto& root = content.element) {
    const std::string_view qualified = root->qualified;
    const std::string_view prefix = qualified.substr(0, qualified == root->local ? 0 : qualified.find(':'));
    // Declared anew, since the envelope may have another use for the prefix.
    const detail::xml::Binding binding{std::string(prefix), root->ns};
    tree.open({{root->ns, root->local, prefix, qualified}, {}, {&binding, 1}}, root->position);
    tree.close();
  }
}

void copy_node(const detail::xml::Node& node, const detail::Document& document, dom::Tree& tree) {
  open_trimmed({node.name, node.attributes, node.declarations}, node.position, tree);
  if (const auto content = document.content(node)) {
    outline_content(*content, document.limits(), tree);
  } else {
    tree.add_text(detail::trim(node.text));
    for (const detail::xml::Node* child : node.children) copy_node(*child, document, tree);
  }
  tree.close();
}

}  // namespace

void build_header_view(const detail::Document& document, dom::Tree& tree) {
  copy_node(document.root(), document, tree);
}

}  // namespace xhe::cva::rules
