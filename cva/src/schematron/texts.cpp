#include "cva/src/schematron/texts.h"

#include <fmt/format.h>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/escape.h"
#include "cva/src/schematron/runtime/call.h"

namespace xhe::cva::schematron {
namespace {

using detail::xml::from_libxml;

void append_shortened(std::string& text, std::string_view value) {
  constexpr std::size_t kLongestValue = 2000;
  std::string_view rest = value;
  while (!rest.empty() && value.size() - rest.size() < kLongestValue) detail::take_character(rest);
  text.append(value.substr(0, value.size() - rest.size())).append(rest.empty() ? "" : "...");
}

/// The declarations in force on an element, outermost first; or only its own.
std::vector<detail::xml::Binding> declarations_on(const xmlNode& element, bool inherited) {
  std::vector<detail::xml::Binding> all;
  if (inherited && dom::is_element(element.parent)) all = declarations_on(*element.parent, true);
  for (const xmlNs* ns = element.nsDef; ns != nullptr; ns = ns->next) {
    all.push_back({std::string(from_libxml(ns->prefix)), std::string(from_libxml(ns->href))});
  }
  return all;
}

/// Comments and processing instructions are left out.
void append_copy(const xmlNode& node, bool is_outermost, Machine& machine, std::string& markup) {
  const std::size_t before = markup.size();
  if (node.type == XML_TEXT_NODE) detail::xml::append_text(markup, from_libxml(node.content));
  if (dom::is_element(&node)) {
    markup += "<" + dom::qualified_name(node);
    const auto declarations = declarations_on(node, is_outermost);
    detail::xml::append_declarations(markup, is_outermost ? detail::xml::in_force(declarations) : declarations);
    for (const xmlNode* attribute = dom::as_node(node.properties); attribute != nullptr; attribute = attribute->next) {
      detail::xml::append_attribute(markup, dom::qualified_name(*attribute), dom::string_value(*attribute));
    }
    markup += '>';
  }
  machine.charge_bytes(markup.size() - before);
  machine.require_room(markup.size());
  for (const xmlNode* child = node.children; child != nullptr; child = child->next) {
    append_copy(*child, node.type == XML_DOCUMENT_NODE, machine, markup);
  }
  if (dom::is_element(&node)) markup += "</" + dom::qualified_name(node) + ">";
}

/// Elements are copied to `markup`, if there is one; all else goes to `text`.
void append_value(const TextPiece& piece, Machine& machine, std::string& text, std::string* markup) {
  const xpath::Result value = machine.evaluate(*piece.value);
  if (value->type == XPATH_STRING) return append_shortened(text, from_libxml(value->stringval));
  Nodes nodes(nodes_in(*value).begin(), nodes_in(*value).end());
  put_in_order(nodes);
  std::string buffer;
  for (const xmlNode* node : nodes) {
    if (markup != nullptr && piece.copies && (dom::is_element(node) || node->type == XML_DOCUMENT_NODE)) {
      append_copy(*node, true, machine, *markup);
    } else {
      append_shortened(text, machine.text_of(*node, buffer));
    }
  }
}

std::string filled_in(const Text& pieces, Machine& machine, std::string* markup) {
  std::string text;
  for (const TextPiece& piece : pieces) {
    text += piece.text;
    try {
      if (piece.value != nullptr) append_value(piece, machine, text, markup);
    } catch (const DynamicError& error) {
      text += fmt::format("[no value: {}]", error.what());
    }
  }
  return detail::collapsed(text);
}

}  // namespace

std::string plain_text(const Text& text, Machine& machine) { return filled_in(text, machine, nullptr); }

std::string markup_text(const Text& text, Machine& machine) {
  std::string markup;
  const std::string rest = filled_in(text, machine, &markup);
  markup += "<svrl:text>";
  detail::xml::append_text(markup, rest);
  return markup + "</svrl:text>";
}

}  // namespace xhe::cva::schematron
