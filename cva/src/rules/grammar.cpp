#include "cva/src/rules/grammar.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <set>
#include <vector>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "base/src/xml/ncname.h"
#include "cva/src/grammar/grammar.h"
#include "cva/src/xpath/tokens.h"

namespace xhe::cva::rules {
namespace {

constexpr grammar::Form kCvaForms[] = {
    {"ContextValueAssociation", "Annotation? Title? Include* ValueTests? ValueLists? InstanceMetadataSets? Contexts?",
     "name id? version? queryBinding? xml:base?"},
    {"Annotation", "Description* AppInfo?"},
    {"Description", "#foreign", "xml:lang?"},
    {"AppInfo", "#foreign"},
    {"Title", "#foreign"},
    {"Include", "Annotation?", "uri xml:base?"},
    {"ValueTests", "Annotation? ValueTest*"},
    {"ValueTest", "Annotation?", "xml:id test"},
    {"ValueLists", "Annotation? ValueList*", "xml:base?"},
    {"ValueList", "Annotation? Identification?", "xml:id uri masqueradeUri? key? xml:base?"},
    {"Identification",
     "Annotation? ShortName? LongName* Version? CanonicalUri? CanonicalVersionUri? LocationUri* "
     "AlternateFormatLocationUri* Agency?"},
    {"ShortName", "#text", "xml:lang?"},
    {"LongName", "#text", "xml:lang? Identifier?"},
    {"Version", "#text"},
    {"CanonicalUri", "#text"},
    {"CanonicalVersionUri", "#text"},
    {"LocationUri", "#text"},
    {"AlternateFormatLocationUri", "#text", "MimeType?"},
    {"Agency", "ShortName? LongName* Identifier*"},
    {"Identifier", "#text", "xml:lang? Identifier?"},
    {"InstanceMetadataSets", "Annotation? InstanceMetadataSet*"},
    {"InstanceMetadataSet", "Annotation? InstanceMetadata*", "xml:id"},
    {"InstanceMetadata", "Annotation?", "address identification"},
    {"Contexts", "Annotation? Context*"},
    {"Context", "Annotation? Message*", "address values metadata? mark?"},
    {"Message", "#foreign", "useUri?"},
};

std::string particle_names(const std::vector<grammar::Particle>& particles) {
  const auto name_of = [](const grammar::Particle& particle) { return particle.names[0]; };
  return particles.empty() ? "none" : detail::joined(particles, ", ", name_of);
}

std::string fault_in_words(const grammar::Fault& fault, const grammar::Type& type) {
  using enum grammar::Fault::Kind;
  const std::string_view name = type.form.key;
  switch (fault.kind) {
    case unknown_attribute:
      return fmt::format("{} cannot have the attribute {}; it may have: {}", name, fault.subject,
                         particle_names(type.attributes));
    case missing_attribute:
      return fmt::format("{} needs the attribute {}", name, fault.subject);
    case child_in_text:
      return fmt::format("{} may hold only text", name);
    case child_not_foreign:
      return fmt::format("{} may hold only elements of other vocabularies; give {} a prefix for its namespace", name,
                         fault.subject);
    case misplaced_child:
      return fmt::format("{} cannot stand here; {} holds, in this order: {}", fault.subject, name,
                         particle_names(type.children));
    case missing_child:
      return fmt::format("{} needs {}", name, fault.subject);
    case stray_text:
      break;
  }
  return fmt::format("{} cannot hold text, but holds {}", name, detail::quote(fault.subject));
}

class CvaGrammar {
 public:
  explicit CvaGrammar(const CvaFile& file) : file_(file) {}

  void check(xmlNode& node) {
    const grammar::Type& type = grammar_.type("", dom::local_name(node));
    xmlNode* place = &node;
    grammar::Element element(
        type, [&](const grammar::Fault& fault) { file_.fail(*place, "CVA-D1", fault_in_words(fault, type)); });
    check_attributes(node, element);
    check_values(node);
    for (const xmlNode* child = node.children; child != nullptr; child = child->next) {
      if (child->type == XML_TEXT_NODE) element.admit_text(dom::string_value(*child));
    }
    for (xmlNode& child : dom::Children(node)) {
      if (type.holds_elements()) check_unqualified(child);
      place = &child;
      const std::string_view local = dom::local_name(child);
      if (element.admit({dom::namespace_name(child), local, "", local}, detail::kCvaNamespace)) check(child);
    }
    place = &node;
    element.require_children();
  }

 private:
  static void check_attributes(const xmlNode& node, const grammar::Element& element) {
    std::set<std::string> names;
    std::vector<detail::xml::Attribute> attributes;
    for (const xmlNode* given = dom::as_node(node.properties); given != nullptr; given = given->next) {
      const std::string& qualified = *names.insert(dom::qualified_name(*given)).first;
      attributes.push_back({{dom::namespace_name(*given), dom::local_name(*given), "", qualified}, ""});
      element.admit_attribute(attributes.back().name);
    }
    element.require_attributes(attributes);
  }

  void check_values(xmlNode& element) {
    for (const std::string_view name : {"name", "queryBinding", "key", "mark"}) {
      if (dom::attribute(element, name)) check_name(element, "CVA-D14", name, token(element, name));
    }
    if (dom::attribute(element, "id", detail::kXmlNamespace)) {
      const std::string_view id = token(element, "id", detail::kXmlNamespace);
      check_name(element, "CVA-D1", "xml:id", id);
      if (!ids_.insert(id).second) {
        file_.fail(element, "CVA-D1", fmt::format("the xml:id {} is used twice in this file", detail::quote(id)));
      }
    }
    if (dom::attribute(element, "useUri")) check_absolute(element, "useUri", token(element, "useUri"));
    if (dom::local_name(element).starts_with("Canonical")) {
      // An empty one hides the list's own (CVA 3).
      const std::string uri = dom::string_value(element);
      if (!detail::is_blank(uri)) check_absolute(element, dom::local_name(element), detail::trim(uri));
    }
  }

  void check_name(xmlNode& element, const char* rule, std::string_view what, std::string_view value) const {
    if (detail::xml::is_ncname(value)) return;
    file_.fail(
        element, rule,
        fmt::format("{}={} must be an XML name: a letter first, and no space or colon", what, detail::quote(value)));
  }

  void check_absolute(xmlNode& element, std::string_view what, std::string_view uri) const {
    if (detail::is_absolute_uri(uri)) return;
    file_.fail(element, "CVA-D10",
               fmt::format("{} is {}, a relative URI; it must start with a scheme such as urn: or https:", what,
                           detail::quote(uri)));
  }

  void check_unqualified(xmlNode& child) const {
    if (child.ns == nullptr) return;
    file_.fail(child, "CVA-D1",
               fmt::format("{} is in the namespace {}; in a CVA file only the root has one, so bind it to a prefix "
                           "and declare no default",
                           dom::local_name(child), detail::quote(dom::namespace_name(child))));
  }

  const CvaFile& file_;
  grammar::Grammar grammar_{kCvaForms};
  std::set<std::string_view> ids_;
};

void check_query_binding(const CvaFile& file) {
  const std::string_view binding = token(file.root(), "queryBinding");
  constexpr std::array<std::string_view, 5> kKnown{"", "xslt", "xslt1", "xpath", "xpath1"};
  if (std::ranges::find(kKnown, detail::to_lower(binding)) != kKnown.end()) return;
  file.fail(file.root(), "CVA-A2",
            fmt::format("the query binding {} is not supported; xhe reads XSLT 1.0 patterns and XPath 1.0, which "
                        "queryBinding=\"xslt\" declares",
                        detail::quote(binding)));
}

}  // namespace

void check_grammar(const CvaFile& file) {
  CvaGrammar(file).check(file.root());
  check_query_binding(file);
}

}  // namespace xhe::cva::rules
