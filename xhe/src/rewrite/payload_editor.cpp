#include "xhe/src/rewrite/payload_editor.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/xml/escape.h"

namespace xhe::detail {

PayloadEditor::PayloadEditor(const Document& document, std::size_t index, Edits& edits)
    : ns_(document.ns()),
      payload_(*document.payloads()[index]),
      indicator_(*field("InstanceEncryptionIndicator")),
      edits_(edits) {}

std::string PayloadEditor::new_field(std::string_view local, std::string_view text) const {
  const std::string_view prefix = indicator_.name.prefix;
  const std::string name = fmt::format("{}{}{}", prefix, prefix.empty() ? "" : ":", local);
  std::string element = '<' + name;
  xml::append_declarations(element, indicator_.declarations);
  element += '>';
  xml::append_text(element, text);
  return element + "</" + name + '>';
}

void PayloadEditor::set_text(const xml::Node& node, std::string_view text) {
  std::string escaped;
  xml::append_text(escaped, text);
  edits_.replace(node.content_begin, node.content_end, escaped);
}

void PayloadEditor::set_content_type(std::string_view type) {
  if (const xml::Node* const stated = field("ContentTypeCode")) return set_text(*stated, type);
  const xml::Node* const next = *std::ranges::find_if(payload_.children, [](const xml::Node* child) {
    const std::string_view name = child->name.local;
    return name != "ID" && name != "Description" && name != "DocumentTypeCode";
  });
  edits_.insert(next->begin, new_field("ContentTypeCode", type));
}

void PayloadEditor::set_encryption(bool encrypted, std::string_view method) {
  set_text(indicator_, encrypted ? "true" : "false");
  if (!method.empty()) edits_.insert(indicator_.end, new_field("InstanceEncryptionMethod", method));
  if (const xml::Node* const stated = field("InstanceEncryptionMethod")) edits_.remove(*stated);
}

void PayloadEditor::update_hash(std::string_view hash) {
  if (const xml::Node* const stated = field("InstanceHashValue")) set_text(*stated, hash);
}

void PayloadEditor::set_content(Slice markup) {
  const xml::Node& content = *payload_.child(ns_.aggregate, "PayloadContent");
  edits_.replace(content.content_begin, content.content_end, std::move(markup));
}

}  // namespace xhe::detail
