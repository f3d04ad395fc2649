#include "xhe/src/rewrite/edition.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/xml/escape.h"
#include "xhe/src/payload/hash.h"
#include "xhe/src/rewrite/payload_editor.h"

namespace xhe::detail {
namespace {

/// Rebinds the envelope's declarations from one edition's namespaces to the other's.
class EditionChanger {
 public:
  EditionChanger(const Document& document, Edition target, Edits& edits)
      : document_(document), from_(document.ns().stem), to_(namespaces_of(target).stem), edits_(edits) {}

  void run() {
    const xml::Node& root = document_.root();
    // A host may declare the header's prefixes; its declarations stay, and the header gets its own.
    std::vector<xml::Binding> declarations = root.declarations;
    for (const xml::Binding& binding : root.scope()) {
      if (is_old(binding) && std::ranges::find(declarations, binding) == declarations.end())
        declarations.push_back(binding);
    }
    rebind(root, declarations);
    for (const auto& [node, content] : document_.contents()) {
      if (node->name.local == "ExtensionContent") keep_meaning(*node, *content);
    }
    for (std::size_t i = 0; i < document_.payloads().size(); ++i) keep_payload(i);
  }

 private:
  [[nodiscard]] bool is_old(const xml::Binding& binding) const { return binding.uri.starts_with(from_); }

  void rebind(const xml::Node& node, std::vector<xml::Binding> declarations) {
    if (node.name.is(kDsigNamespace, "Signature")) return;
    if (std::ranges::any_of(declarations, [&](const auto& binding) { return is_old(binding); })) {
      for (xml::Binding& binding : declarations) {
        if (is_old(binding)) binding.uri.replace(0, from_.size(), to_);
      }
      std::string tag = fmt::format("<{}", node.name.qualified);
      xml::append_declarations(tag, declarations);
      for (const auto& [name, value] : node.attributes) xml::append_attribute(tag, name.qualified, value);
      edits_.replace(node.begin, node.content_begin, tag + '>');
    }
    for (const xml::Node* child : node.children) rebind(*child, child->declarations);
  }

  /// Content that inherits a declaration which is about to change gets the old one for itself.
  std::optional<Slice> keep_meaning(const xml::Node& node, const Markup& content) {
    const auto any_old = [&](const auto& bindings) {
      return std::ranges::any_of(bindings, [&](const auto& b) { return is_old(b); });
    };
    if (!any_old(content.used_in_names) && !any_old(content.used_in_values)) return std::nullopt;
    const std::uint64_t start = spool_->size();
    content.write_content(*spool_);
    edits_.replace(node.content_begin, node.content_end, spool_->since(start));
    return spool_->since(start);
  }

  void keep_payload(std::size_t index) {
    const xml::Node& payload = *document_.payloads()[index];
    const auto content = document_.payload_content(payload);
    if (!content || !keep_meaning(*payload.child(document_.ns().aggregate, "PayloadContent"), *content)) return;
    // The element's bytes have changed, so a hash that was right is made right again.
    const xml::Node* const hash = payload.child(document_.ns().basic, "InstanceHashValue");
    if (hash != nullptr && !check_hash(hash->text, {content})) {
      PayloadEditor(document_, index, edits_).update_hash(instance_hash({content}));
    }
  }

  const Document& document_;
  std::string_view from_;
  std::string_view to_;
  Edits& edits_;
  std::shared_ptr<Spool> spool_ = Spool::create();
};

}  // namespace

void edit_edition(const Document& document, Edition target, Edits& edits) {
  EditionChanger(document, target, edits).run();
}

}  // namespace xhe::detail
