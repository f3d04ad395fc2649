#include "xhe/src/schema/schema_pass.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/byte_scan.h"
#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "xhe/src/schema/schema_set.h"
#include "xhe/src/schema/schema_validator.h"
#include "xhe/src/schema/usual_header.h"

namespace xhe::detail {
namespace {

/// A signature's certificates and value are most of a small envelope's header, and Xerces is slow at base64. Whole
/// groups of four at the start cannot change its verdict, so they are left out.
std::string_view text_to_validate(const xml::Node& node) {
  std::string_view text = node.text;
  if (!node.name.is(kDsigNamespace, "X509Certificate") && !node.name.is(kDsigNamespace, "SignatureValue")) return text;
  if (node.attribute("type", kXsiNamespace)) return text;
  const auto ends_groups = [](auto c) {
    return ((c < 'A') | (c > 'Z')) & ((c < 'a') | (c > 'z')) & ((c < '/') | (c > '9')) & (c != '+');
  };
  for (;;) {
    const std::string_view rest = trim(text);
    const std::size_t groups = length_before(rest, ends_groups) / 4;
    if (groups == 0 || groups * 4 == rest.size()) return text;
    text = rest.substr(groups * 4);
  }
}

/// Whether it is an `InclusiveNamespaces` under `CanonicalizationMethod`, with no more than its own schema allows
/// (Exclusive XML Canonicalization, 4). XML Signature's wildcard there is strict, and XHE's published schemas do not
/// import that one, so Xerces is not shown the element.
bool is_canonicalisation_parameter(const xml::Node& node) {
  const auto is_prefix_list = [](const xml::Attribute& attribute) { return attribute.name.is("", "PrefixList"); };
  return node.name.is(kExclusiveC14nNamespace, "InclusiveNamespaces") &&
         node.parent->name.is(kDsigNamespace, "CanonicalizationMethod") && node.children.empty() &&
         is_blank(node.text) && std::ranges::all_of(node.attributes, is_prefix_list);
}

/// The text of a tree for Xerces, which would hold a payload's text in memory several times over if it saw it.
class Skeleton {
 public:
  Skeleton(const xml::Node& root, const EditionNamespaces& ns) : ns_(ns) { append(root, root.scope()); }

  std::string text;
  /// By element number.
  std::vector<const xml::Node*> nodes;

 private:
  void append(const xml::Node& node, const std::vector<xml::Binding>& declarations) {
    nodes.push_back(&node);
    text.append("<").append(node.name.qualified);
    xml::append_declarations(text, declarations);
    for (const auto& [name, value] : node.attributes) {
      if (!name.is(kXsiNamespace, "schemaLocation") && !name.is(kXsiNamespace, "noNamespaceSchemaLocation")) {
        xml::append_attribute(text, name.qualified, value);
      }
    }
    text += '>';
    if (node.children.empty() || !is_blank(node.text)) xml::append_text(text, text_to_validate(node));
    for (const xml::Node* child : node.children) {
      if (!is_canonicalisation_parameter(*child)) append(*child, child->declarations);
    }
    if (node.children.empty() && node.name.local == "ExtensionContent" && holds_foreign_content(node, ns_)) {
      text += R"(<content xmlns="urn:xhe:elided"/>)";
      nodes.push_back(&node);
    }
    text.append("</").append(node.name.qualified).append(">");
  }

  const EditionNamespaces& ns_;
};

/// What the wildcards of XHE 5.6.2 and 5.6.3 require: at most one element, in another namespace than its parent's.
bool check_wildcard(const xml::Node& node, const Markup& content, Report& report) {
  const std::size_t before = report.errors();
  if (const auto& element = content.element; element && (element->ns.empty() || element->ns == node.name.ns)) {
    report.error("XSD",
                 fmt::format("<{}> is in {}, and the element in <{}> needs a namespace of its own; give it one, or "
                             "carry the document as base64",
                             element->qualified, element->ns.empty() ? "no namespace" : "the envelope's namespace",
                             node.name.qualified),
                 element->position, node.path() + '/' + element->local);
  }
  if (const auto& second = content.second_element) {
    report.error("XSD",
                 fmt::format("found <{}> where the end of <{}> is expected, which holds one element at most",
                             second->qualified, node.name.qualified),
                 second->position, node.path() + '/' + second->local);
  }
  if (node.name.local == "ExtensionContent" && (!content.element || content.has_text)) {
    report.add(node.finding("XSD", fmt::format("<{}> holds {}, where one element and no text is expected",
                                               node.name.qualified, content.has_text ? "text" : "nothing")));
  }
  return report.errors() == before;
}

}  // namespace

bool check_against_built_in(const xml::Node& root, Edition edition, Report& report) {
  Skeleton skeleton(root, namespaces_of(edition));
  auto faults = SchemaSet::built_in(edition).faults_in(Source::bytes(std::move(skeleton.text)), {});
  for (SchemaFault& fault : faults)
    report.add(skeleton.nodes.at(fault.element)->finding("XSD", std::move(fault.message)));
  return faults.empty();
}

bool check_envelope_schema(const Document& document, Report& report) {
  bool good = is_usual_header(document.root(), document.ns()) ||
              check_against_built_in(document.root(), document.edition(), report);
  for (const auto& [node, content] : document.contents()) good = check_wildcard(*node, *content, report) && good;
  return good;
}

bool check_content_schema(const Markup& content, const std::string& path, const Schemas& schemas, const Limits& limits,
                          Report& report) {
  return schemas.compiled().check(
      content.element_source(), [&](xml::Handler& handler) { content.replay(handler, limits); }, path, limits, report);
}

bool check_document_schema(const XmlInput& input, const Schemas& schemas, Report& report) {
  const Source stored = input.bytes.source();
  const Source decoded("", [&] { return std::make_unique<xml::DecodingReader>(stored.open()); });
  return schemas.compiled().check(
      input.options.decoded ? stored : decoded,
      [&](xml::Handler& handler) { xml::parse(stored, handler, input.options); }, "", input.options.limits, report);
}

bool covers(const Schemas& schemas, std::string_view ns) { return schemas.compiled().has_namespace(ns); }

}  // namespace xhe::detail
