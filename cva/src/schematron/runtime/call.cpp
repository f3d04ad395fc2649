#include "cva/src/schematron/runtime/call.h"

#include <fmt/format.h>
#include <libxml/xpathInternals.h>

#include <algorithm>
#include <climits>
#include <cmath>
#include <tuple>

#include "base/src/text.h"
#include "cva/src/schematron/query/numbers.h"

namespace xhe::cva::schematron {
namespace {

/// In a node-set a namespace node is a copy, whose `next` is its element. It comes directly after that element.
std::tuple<std::uintptr_t, bool, std::string_view> place_in_order(const xmlNode* node) {
  if (node->type != XML_NAMESPACE_DECL) return {dom::order(*node), false, {}};
  const auto* ns = reinterpret_cast<const xmlNs*>(node);
  return {dom::order(*reinterpret_cast<const xmlNode*>(ns->next)), true, detail::xml::from_libxml(ns->prefix)};
}

Functions all_functions() {
  Functions all = node_functions();
  all.merge(string_functions());
  all.merge(number_functions());
  all.merge(comparison_functions());
  return all;
}

xpath::Result made(xmlXPathObject* object) {
  if (object == nullptr) throw std::bad_alloc();
  return xpath::Result(object);
}

}  // namespace

std::span<xmlNode*> nodes_in(const xmlXPathObject& object) {
  if (object.type != XPATH_NODESET || object.nodesetval == nullptr) return {};
  return {object.nodesetval->nodeTab, static_cast<std::size_t>(object.nodesetval->nodeNr)};
}

bool comes_before(const xmlNode* first, const xmlNode* second) {
  return place_in_order(first) < place_in_order(second);
}

void put_in_order(Nodes& nodes) {
  if (!std::ranges::is_sorted(nodes, comes_before)) std::ranges::sort(nodes, comes_before);
  const auto same = [](const xmlNode* a, const xmlNode* b) { return place_in_order(a) == place_in_order(b); };
  nodes.erase(std::unique(nodes.begin(), nodes.end(), same), nodes.end());
}

std::uint64_t size_of(const xmlXPathObject& object) {
  return object.type == XPATH_STRING ? detail::xml::from_libxml(object.stringval).size()
                                     : nodes_in(object).size_bytes();
}

void require_untyped(const xmlNode& node) {
  if (node.type == XML_COMMENT_NODE || node.type == XML_PI_NODE)
    throw DynamicError("XPTY0004",
                       "the value of a comment or processing instruction is a string, and is not converted");
}

Call::Call(Machine& machine, xmlXPathParserContext& parser, std::size_t count)
    : machine_(machine), node_(*parser.context->node), arguments_(count) {
  for (std::size_t i = count; i > 0; --i) arguments_[i - 1] = made(valuePop(&parser));
}

xpath::Result Call::run(std::string_view name) {
  static const Functions functions = all_functions();
  Value value = functions.at(name.substr(2))(*this);
  buffers_.clear();
  return to_object(value);
}

xpath::Result Call::to_object(Value& value) {
  if (auto* object = std::get_if<xpath::Result>(&value)) return std::move(*object);
  if (const bool* truth = std::get_if<bool>(&value)) return made(xmlXPathNewBoolean(*truth ? 1 : 0));
  if (const auto* number = std::get_if<Number>(&value)) {
    // An exact zero has no sign. `index` means nothing to libxml2 in a number, and it copies it with the rest.
    xpath::Result object = made(xmlXPathNewFloat(number->value == 0 && !number->is_double ? 0 : number->value));
    object->index = number->is_double ? 1 : 0;
    return object;
  }
  if (const auto* text = std::get_if<std::string>(&value)) {
    machine_.require_room(text->size() < INT_MAX ? text->size() : UINT64_MAX);
    machine_.charge_bytes(text->size());
    xpath::Result object = made(xmlXPathNewCString(text->c_str()));
    if (object->stringval == nullptr) throw std::bad_alloc();
    return object;
  }
  const Nodes& nodes = std::get<Nodes>(value);
  machine_.charge(nodes.size());
  xpath::Result object = made(xmlXPathNewNodeSet(nullptr));
  for (xmlNode* node : nodes) {
    // It fails past libxml2's bound on the size of a node-set.
    if (xmlXPathNodeSetAddUnique(object->nodesetval, node) != 0) machine_.require_room(UINT64_MAX);
  }
  return object;
}

Nodes Call::nodes(std::size_t i) {
  const std::span<xmlNode*> given = nodes_in(*arguments_[i]);
  machine_.charge(given.size());
  Nodes ordered(given.begin(), given.end());
  put_in_order(ordered);
  return ordered;
}

xmlNode* Call::only_node(std::size_t i) const {
  const std::span<xmlNode*> given = nodes_in(*arguments_[i]);
  if (given.size() <= 1) return given.empty() ? nullptr : given.front();
  throw DynamicError("XPTY0004", fmt::format("it finds {} nodes where XPath 2.0 allows only one", given.size()));
}

std::string_view Call::text(std::size_t i) {
  if (is_nodes(i)) {
    const xmlNode* node = only_node(i);
    return node == nullptr ? "" : text_of(*node);
  }
  const std::string_view text = detail::xml::from_libxml(arguments_[i]->stringval);
  machine_.charge_bytes(text.size());
  return text;
}

std::string_view Call::text_of(const xmlNode& node) {
  std::string buffer;
  const std::string_view text = machine_.text_of(node, buffer);
  if (text.data() != buffer.data()) return text;
  buffered_ += buffer.size();
  machine_.require_room(buffered_);
  return buffers_.emplace_front(std::move(buffer));
}

std::optional<Number> Call::number(std::size_t i) {
  if (!is_nodes(i)) return Number{arguments_[i]->floatval, arguments_[i]->index == 1 || dialect() == Dialect::xpath1};
  const xmlNode* node = only_node(i);
  return node == nullptr ? std::nullopt : std::optional(Number{number_of(*node)});
}

double Call::number_of(const xmlNode& node) {
  std::string buffer;
  const std::string_view text = machine_.text_of(node, buffer);
  const std::optional<double> value = read_double(text, dialect());
  if (dialect() == Dialect::xpath1) return value.value_or(std::nan(""));
  require_untyped(node);
  if (!value) throw DynamicError("FORG0001", detail::quote(text) + " is not a number");
  return *value;
}

}  // namespace xhe::cva::schematron
