#include "xhe/src/check/conformance.h"

#include <fmt/format.h>

#include "base/src/text.h"

namespace xhe::detail {
namespace {

/// Clause 1: no component is empty. Content and signatures are not components.
void check_not_empty(const Document& document, const xml::Node& node, Report& report) {
  if (holds_foreign_content(node, document.ns()) || node.name.is(kDsigNamespace, "Signature")) return;
  for (const auto& [name, value] : node.attributes) {
    if (name.ns.empty() && is_blank(value)) {
      Finding finding =
          node.finding("XHE-1", fmt::format("the attribute {} of <{}> is empty; give it a value or leave it out",
                                            name.local, node.name.qualified));
      finding.path.append("/@").append(name.local);
      report.add(std::move(finding));
    }
  }
  if (node.children.empty() && is_blank(node.text)) {
    report.add(node.finding("XHE-1", fmt::format("<{}> is empty{}; give it a value or, if it is optional, leave it out",
                                                 node.name.qualified, node.text.empty() ? "" : " but for whitespace")));
  }
  for (const xml::Node* child : node.children) check_not_empty(document, *child, report);
}

/// Clauses 2 and 3: a payload has content or a reference, except that the first of an embedded header has neither.
void check_content_or_reference(const Document& document, const xml::Node& payload, Report& report) {
  const bool content = payload.child(document.ns().aggregate, "PayloadContent") != nullptr;
  const bool reference = payload.child(document.ns().aggregate, "PayloadExternalReference") != nullptr;
  const char* const rule = document.embedded() ? "XHE-2" : "XHE-3";
  if (document.embedded() && &payload == document.payloads().front()) {
    if (!content && !reference) return;
    report.add(
        payload.finding(rule, fmt::format("the first payload of an embedded header describes the document around "
                                          "it, and must not have {}; put such a payload first",
                                          content ? "PayloadContent" : "a PayloadExternalReference")));
  } else if (content == reference) {
    report.add(
        payload.finding(rule, fmt::format("the payload has {} PayloadContent {} PayloadExternalReference; it needs "
                                          "exactly one of them",
                                          content ? "both" : "neither", content ? "and" : "nor")));
  }
}

/// Clause 4: content is either text or one element.
void check_text_or_element(const xml::Node& node, const Markup& content, Report& report) {
  std::string found;
  if (content.element && content.has_text) {
    found = fmt::format("both text, starting with {}, and an element", quote(content.text_start));
  } else if (content.second_element) {
    found = "more than one element";
  } else if (!content.element && !content.has_text) {
    found = "nothing";
  } else {
    return;
  }
  report.add(node.finding(
      "XHE-4", fmt::format("<{}> holds {}; it must hold either text or a single element", node.name.qualified, found)));
}

}  // namespace

void check_conformance_clauses(const Document& document, Report& report) {
  check_not_empty(document, document.root(), report);
  for (const xml::Node* payload : document.payloads()) check_content_or_reference(document, *payload, report);
  for (const auto& [node, content] : document.contents()) {
    if (node->name.local == "PayloadContent") check_text_or_element(*node, *content, report);
  }
}

}  // namespace xhe::detail
