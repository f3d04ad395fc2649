#include "ndr/src/convert/document_type.h"

#include <fmt/format.h>

#include <deque>
#include <set>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/editions.h"

namespace xhe::ndr {
namespace {

std::optional<Edition> edition_meant(std::optional<std::string_view> ns, std::string_view name) {
  return detail::envelope_edition(ns.value_or(detail::namespaces_of(Edition::os).envelope), name);
}

std::string document_label(std::optional<std::string_view> ns, std::string_view name) {
  return detail::quote(name) + (ns && !ns->empty() ? " in the namespace " + detail::quote(*ns) : "");
}

const detail::SchemaSet& schemas_for(std::optional<std::string_view> ns, std::string_view name,
                                     const CheckOptions& options) {
  if (const auto edition = edition_meant(ns, name)) return detail::SchemaSet::built_in(*edition);
  if (options.schemas != nullptr) return options.schemas->compiled();
  if (detail::predecessor_of({.ns = ns.value_or(""), .local = name})) {
    throw UsageError(
        "this is an SBDH or a BDE, not an XHE envelope; make one from it first, with: xhe convert FILE --as os");
  }
  throw UsageError(
      fmt::format("the document is {}, not an XHE envelope; give its schema with --xsd, from which the "
                  "types and the order of elements come",
                  document_label(ns, name)));
}

Declared find_root(const Vocabulary& vocabulary, std::optional<std::string_view> ns, std::string_view name) {
  if (ns) {
    if (auto element = vocabulary.element(*ns, name)) return std::move(*element);
  } else if (auto documents = vocabulary.documents_named(name); documents.size() == 1) {
    return std::move(documents.front());
  } else if (!documents.empty()) {
    throw detail::Rejected("JSON",
                           fmt::format(R"(several schemas declare {}; say which with "_D")", detail::quote(name)));
  }
  throw detail::Rejected("XSD",
                         fmt::format("the schemas do not declare {}; give the schema of this document with --xsd",
                                     document_label(ns, name)));
}

}  // namespace

DocumentType::DocumentType(std::optional<std::string_view> ns, std::string_view name, const CheckOptions& options)
    : options_(options),
      envelope_(edition_meant(ns, name).has_value()),
      vocabulary_(schemas_for(ns, name, options)),
      root_(find_root(vocabulary_, ns, name)) {
  if (root_.content != Content::elements || root_.is_signature()) {
    throw detail::Rejected("JSON", detail::quote(name) + " is not a document ABIE, so BDNDR gives it no JSON form");
  }
  // An envelope has no default namespace, so that none can leak into a payload.
  namespaces_ = {{{envelope_ ? "x" : "", root_.ns},
                  {envelope_ ? "xha" : "cac", ""},
                  {envelope_ ? "xhb" : "cbc", ""},
                  {"ext", ""}}};
  find_namespaces();
}

/// EXT03, EXT04: a collection of one kind of element, each of which ends in foreign content.
bool DocumentType::is_extension_point(const Declared& element) {
  const std::vector<Declared>& items = shape(element).children;
  if (items.size() != 1) return false;
  const std::vector<Declared>& parts = shape(items.front()).children;
  return !parts.empty() && parts.back().name == "ExtensionContent";
}

/// Schemas do not say which namespace is which, so each is taken from the nearest element of its kind.
void DocumentType::find_namespaces() {
  std::string& aggregate = namespaces_[1].uri;
  std::string& basic = namespaces_[2].uri;
  std::set<const Shape*> seen;
  for (std::deque<const Declared*> queue{&root_}; !queue.empty() && (aggregate.empty() || basic.empty());
       queue.pop_front()) {
    const Shape& parent = shape(*queue.front());
    if (!seen.insert(&parent).second) continue;
    for (const Declared& child : parent.children) {
      if (child.is_signature() || child.content == Content::foreign) continue;
      const bool extension = is_extension_point(child);
      std::string& uri = extension ? namespaces_.back().uri : is_basic(child.content) ? basic : aggregate;
      if (uri.empty()) uri = child.ns;
      if (!extension) queue.push_back(&child);
    }
  }
}

Report DocumentType::validate(const Source& xml) const {
  return envelope_ ? xhe::validate(xml, options_) : check_document(xml, options_);
}

}  // namespace xhe::ndr
