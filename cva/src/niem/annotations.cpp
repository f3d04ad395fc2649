#include "cva/src/niem/annotations.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/lists/datatype.h"
#include "cva/src/lists/names.h"
#include "cva/src/niem/targets.h"
#include "xhe/error.h"

namespace xhe::cva::lists {
namespace {

using detail::xml::Node;

/// What one schema document contributes.
struct AnnotatedSchema {
  struct Entry {
    Annotations::ByName Annotations::*components;
    std::string name;
    SchemaBinding binding;
  };
  std::vector<Entry> entries;
  std::optional<Finding> warning;
  bool has_own_namespace = false;
  /// One with no namespace of its own takes that of each schema that includes it.
  std::set<std::string> namespaces;
  std::vector<std::filesystem::path> includes;
};

[[noreturn]] void reject_binding(const Node& node, const char* rule, std::string message) {
  throw detail::Rejected(node.finding(rule, std::move(message)));
}

/// Rule 4-6. The first of `names` is required.
void check_binding_element(const Node& node, const std::vector<std::string>& names) {
  for (const auto& [name, value] : node.attributes) {
    if (name.ns == kXsiNamespace || std::ranges::count(names, name.qualified) > 0) continue;
    reject_binding(node, "NIEM-4-6",
                   fmt::format("{} has no attribute {}; it takes {}", node.name.local, name.qualified,
                               detail::listed(names, "and")));
  }
  if (!node.attribute(names[0])) {
    reject_binding(node, "NIEM-4-6", fmt::format("{} needs the attribute {}", node.name.local, names[0]));
  }
  if (!detail::is_blank(node.text) || (!node.children.empty() && node.name.local != "ComplexCodeListBinding")) {
    reject_binding(node, "NIEM-4-6", fmt::format("{} has content that it may not have", node.name.local));
  }
}

std::string bound_column(const Node& node) { return std::string(node.attribute("columnName").value_or("#code")); }

SchemaBinding::Part element_part(const Node& node) {
  if (!node.name.is(node.parent->name.ns, "ElementCodeListBinding")) {
    reject_binding(
        node, "NIEM-4-6",
        fmt::format("ComplexCodeListBinding holds only ElementCodeListBinding, not {}", node.name.qualified));
  }
  check_binding_element(node, {"elementName", "columnName"});
  const std::string_view name = detail::trim(node.attribute("elementName").value_or(""));
  const std::size_t colon = name.find(':');
  const std::string_view prefix = colon == std::string_view::npos ? "" : name.substr(0, colon);
  const std::vector<detail::xml::Binding> scope = node.scope();
  const auto bound = std::ranges::find(scope, prefix, &detail::xml::Binding::prefix);
  if (!detail::xml::is_ncname(name.substr(colon + 1)) || (bound == scope.end() && colon != std::string_view::npos)) {
    reject_binding(node, "NIEM-4-6",
                   fmt::format("elementName is {}; it must be a name whose prefix is declared", detail::quote(name)));
  }
  return {expanded_name(bound == scope.end() ? "" : bound->uri, name.substr(colon + 1)), bound_column(node)};
}

SchemaBinding binding_from(const Node& node, bool simple) {
  std::vector<std::string> attributes{"codeListURI", "constrainingIndicator"};
  if (simple) attributes.emplace_back("columnName");
  check_binding_element(node, attributes);

  const std::string uri = detail::collapsed(node.attribute("codeListURI").value_or(""));
  if (!is_list_identifier(uri)) {
    reject_binding(node, "NIEM-4-8",
                   fmt::format("codeListURI is {}; it must be an absolute URI with no fragment", detail::quote(uri)));
  }
  const std::string_view indicator = node.attribute("constrainingIndicator").value_or("true");
  const std::optional<bool> constraining = detail::boolean_of(indicator);
  if (!constraining) {
    reject_binding(
        node, "NIEM-4-6",
        fmt::format("constrainingIndicator is {}; it must be true or false, in lower case", detail::quote(indicator)));
  }
  SchemaBinding binding{.list_uri = uri, .constraining = *constraining, .edition = edition_of_appinfo(node.name.ns)};
  if (simple) binding.parts.push_back({"", bound_column(node)});
  for (const Node* child : node.children) binding.parts.push_back(element_part(*child));
  if (binding.parts.empty()) reject_binding(node, "NIEM-4-6", "ComplexCodeListBinding needs an ElementCodeListBinding");
  return binding;
}

bool is_xsd(const Node* node, std::string_view local) { return node != nullptr && node->name.is(kXsdNamespace, local); }

AnnotatedSchema::Entry entry_from(const Node& node) {
  const bool simple = node.name.local == "SimpleCodeListBinding";
  if (!simple && node.name.local != "ComplexCodeListBinding") {
    reject_binding(node, "NIEM-4-6",
                   fmt::format("{} is neither SimpleCodeListBinding nor ComplexCodeListBinding", node.name.local));
  }
  if (!is_xsd(node.parent, "appinfo")) {
    reject_binding(node, "NIEM-4-7", fmt::format("{} must stand directly in xs:appinfo", node.name.local));
  }
  const Node* owner = is_xsd(node.parent->parent, "annotation") ? node.parent->parent->parent : nullptr;
  const bool fits = is_xsd(owner, "element") || is_xsd(owner, "complexType") ||
                    (simple && (is_xsd(owner, "attribute") || is_xsd(owner, "simpleType")));
  if (!fits || !(is_xsd(owner->parent, "schema") || is_xsd(owner->parent, "redefine"))) {
    reject_binding(node, simple ? "NIEM-4-9" : "NIEM-4-10",
                   fmt::format("{} must annotate a global {}", node.name.local,
                               simple ? "element, attribute or type" : "element or complex type"));
  }
  return {is_xsd(owner, "element")     ? &Annotations::elements
          : is_xsd(owner, "attribute") ? &Annotations::attributes
                                       : &Annotations::types,
          std::string(detail::trim(owner->attribute("name").value_or(""))), binding_from(node, simple)};
}

std::string_view targets_of(const detail::xml::Tree& tree) {
  for (const Node& node : tree.nodes()) {
    if (const auto targets = conformance_targets(node.attributes)) return *targets;
  }
  return {};
}

AnnotatedSchema read_annotated_schema(const std::filesystem::path& path, const Catalog& catalog, const Limits& limits) {
  const auto tree = detail::xml::parse_tree(Source::file(path), {.limits = limits, .allow_doctype = true});
  const std::string_view targets = targets_of(*tree);
  if (const auto claim = false_claim(targets, kSchemaTarget, "schema")) {
    throw detail::Rejected(tree->root().finding(claim->rule, claim->message));
  }
  const auto own = tree->root().attribute("targetNamespace");
  AnnotatedSchema schema{.has_own_namespace = own.has_value(), .namespaces = {detail::collapsed(own.value_or(""))}};
  for (const Node& node : tree->nodes()) {
    if (is_xsd(&node, "include") || is_xsd(&node, "redefine")) {
      const std::string_view location = detail::trim(node.attribute("schemaLocation").value_or(""));
      auto included = catalog.resolver()("", location);
      if (!included) included = detail::local_path(detail::resolve_uri(detail::file_uri(path), location));
      if (included) schema.includes.push_back(detail::file_identity(*included));
    } else if (node.parent != nullptr && node.parent->name.ns == node.name.ns) {
      continue;
    } else if (const NiemEdition* edition = edition_of_appinfo(node.name.ns)) {
      schema.entries.push_back(entry_from(node));
      if (edition->wants_schema_target && !claims(targets, kSchemaTarget)) {
        schema.entries.back().binding.unclaimed_schema = path.string();
      }
    } else if (const auto unknown = unknown_niem_namespace(node.name.ns); unknown && !schema.warning) {
      Finding& warning = schema.warning.emplace(node.finding(unknown->rule, unknown->message, unknown->severity));
      warning.file = path.string();
    }
  }
  return schema;
}

void spread_namespaces(std::map<std::filesystem::path, AnnotatedSchema>& schemas) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const auto& [path, schema] : schemas) {
      for (const std::filesystem::path& include : schema.includes) {
        const auto included = schemas.find(include);
        if (included == schemas.end() || included->second.has_own_namespace) continue;
        for (const std::string& ns : schema.namespaces) changed |= included->second.namespaces.insert(ns).second;
      }
    }
  }
}

}  // namespace

bool is_list_identifier(std::string_view uri) {
  return detail::is_absolute_uri(uri) && uri.find_first_of("# \"<>\\^`{|}") == std::string_view::npos;
}

Annotations read_annotations(const std::vector<std::filesystem::path>& schemas, const Catalog& catalog,
                             const Limits& limits) {
  std::map<std::filesystem::path, AnnotatedSchema> read;
  for (const std::filesystem::path& path : schemas) {
    try {
      read.emplace(detail::file_identity(path), read_annotated_schema(path, catalog, limits));
    } catch (detail::Rejected& rejected) {
      rejected.finding.file = path.string();
      throw Error(rejected.finding);
    }
  }
  spread_namespaces(read);

  Annotations annotations;
  for (const auto& [path, schema] : read) {
    if (schema.warning) annotations.warnings.push_back(*schema.warning);
    for (const std::string& ns : schema.namespaces) {
      for (const auto& entry : schema.entries) {
        (annotations.*entry.components).emplace(expanded_name(ns, entry.name), entry.binding);
      }
    }
  }
  return annotations;
}

}  // namespace xhe::cva::lists
