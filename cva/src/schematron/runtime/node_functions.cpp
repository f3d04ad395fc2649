#include <algorithm>
#include <iterator>
#include <unordered_set>

#include "cva/src/schematron/runtime/call.h"

// Variables, keys, and sets of nodes.

namespace xhe::cva::schematron {
namespace {

Value copy_of(Call& call, xmlXPathObject& object) {
  // libxml2's own copy of a node-set looks for duplicates.
  if (object.type == XPATH_NODESET) return Nodes(nodes_in(object).begin(), nodes_in(object).end());
  call.machine().charge_bytes(size_of(object));
  xpath::Result copy(xmlXPathObjectCopy(&object));
  if (!copy) throw std::bad_alloc();
  return copy;
}

const xpath::Expression& part_at(Call& call, std::size_t i) { return call.machine().program().parts[call.index(i)]; }

/// A step, taken from each of several nodes.
Value step_from_each(Call& call) {
  Nodes found;
  std::unordered_set<const xmlNode*> seen;
  for (xmlNode* node : nodes_in(call[0])) {
    xpath::Result result = call.machine().evaluate_at(part_at(call, 1), *node);
    bool has_namespaces = false;
    for (xmlNode* one : nodes_in(*result)) {
      has_namespaces |= one->type == XML_NAMESPACE_DECL;
      if (seen.insert(one).second) found.push_back(one);
    }
    call.machine().charge(2 * nodes_in(*result).size());
    // A namespace node belongs to its node-set.
    if (has_namespaces) call.keep(std::move(result));
  }
  put_in_order(found);
  return found;
}

/// The value of one part, or of another if the context node is an attribute or a namespace node.
Value unless_attribute(Call& call) {
  xmlNode& node = call.context_node();
  const bool is_attribute = node.type == XML_ATTRIBUTE_NODE || node.type == XML_NAMESPACE_DECL;
  return call.machine().evaluate_at(part_at(call, is_attribute ? 1 : 0), node);
}

Value union_of(Call& call) {
  Nodes all;
  for (std::size_t i = 0; i < call.size(); ++i) std::ranges::copy(nodes_in(call[i]), std::back_inserter(all));
  call.machine().charge(all.size());
  put_in_order(all);
  return all;
}

template <const auto& Combine>
Value combined(Call& call) {
  Nodes result;
  Combine(call.nodes(0), call.nodes(1), std::back_inserter(result), comes_before);
  return result;
}

Value first_of(Call& call) {
  const std::span<xmlNode*> nodes = nodes_in(call[0]);
  if (nodes.size() <= 1) return call.take(0);
  return Nodes{*std::ranges::min_element(nodes, comes_before)};
}

Value only_of(Call& call) {
  if (call.only_node(0) == nullptr) return Nodes();
  return call.take(0);
}

Value required_of(Call& call) {
  if (call.is_empty(0)) throw DynamicError("XPTY0004", "it finds nothing where XPath 2.0 needs a value");
  return call.take(0);
}

Value nodes_with_key(Call& call) {
  Machine& machine = call.machine();
  if (!call.is_nodes(1)) return machine.keyed(call.index(0), call.text(1));
  Nodes all;
  std::string buffer;
  std::unordered_set<const Nodes*> seen;
  for (const xmlNode* value : nodes_in(call[1])) {
    const Nodes& nodes = machine.keyed(call.index(0), machine.text_of(*value, buffer));
    if (seen.insert(&nodes).second) all.insert(all.end(), nodes.begin(), nodes.end());
  }
  put_in_order(all);
  return all;
}

Value counting(std::size_t count) { return Number{static_cast<double>(count), false}; }

}  // namespace

Functions node_functions() {
  return {
      {"global", [](Call& call) { return copy_of(call, call.machine().global(call.index(0))); }},
      {"local", [](Call& call) { return copy_of(call, call.machine().local(call.index(0))); }},
      {"here", [](Call& call) -> Value { return call.machine().evaluate_at(part_at(call, 0), call.context_node()); }},
      {"current", [](Call& call) -> Value { return Nodes{call.machine().subject().node}; }},
      {"position", [](Call& call) { return counting(call.machine().subject().position); }},
      {"last", [](Call& call) { return counting(call.machine().subject().size); }},
      {"exists", [](Call& call) -> Value { return !call.is_empty(0); }},
      {"each", step_from_each},
      {"unless-attribute", unless_attribute},
      {"union", union_of},
      {"intersect", combined<std::ranges::set_intersection>},
      {"except", combined<std::ranges::set_difference>},
      {"first", first_of},
      {"only", only_of},
      {"required", required_of},
      {"key", nodes_with_key}};
}

}  // namespace xhe::cva::schematron
