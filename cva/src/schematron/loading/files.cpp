#include "cva/src/schematron/loading/files.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/src/namespaces.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/words.h"
#include "cva/src/schematron/schema.h"

namespace xhe::cva::schematron {
namespace {

xmlNode* element_with_id(xmlNode& element, std::string_view id) {
  if (rules::token(element, "id") == id || rules::token(element, "id", detail::kXmlNamespace) == id) return &element;
  for (xmlNode& child : dom::Children(element)) {
    if (xmlNode* found = element_with_id(child, id)) return found;
  }
  return nullptr;
}

}  // namespace

bool Item::is(std::string_view local) const { return dom::is_element(node, detail::kSchematronNamespace, local); }
bool Item::is_xslt(std::string_view local) const { return dom::is_element(node, kXsltNamespace, local); }
bool Item::has(std::string_view attribute) const { return dom::find_attribute(node, attribute) != nullptr; }
std::string Item::token(std::string_view attribute) const { return std::string(rules::token(*node, attribute)); }
Finding Item::origin() const { return file->scope(*node, kBrokenRule).origin; }
void Item::fail(std::string message) const { file->fail(*node, kBrokenRule, std::move(message)); }

std::string_view Item::required(std::string_view attribute) const {
  const std::optional<std::string_view> value = dom::attribute(*node, attribute);
  if (!value) fail(fmt::format("<{}> needs the attribute {}", dom::local_name(*node), attribute));
  return *value;
}

std::string Item::required_token(std::string_view attribute) const {
  if (detail::is_blank(required(attribute)))
    fail(fmt::format("the attribute {} of <{}> is empty", attribute, dom::local_name(*node)));
  return token(attribute);
}

bool Item::is_abstract() const {
  const std::string value = token("abstract");
  if (has("abstract") && value != "true" && value != "false")
    fail(fmt::format("abstract is {}; it must be true or false", detail::quote(value)));
  return value == "true";
}

SchemaFiles::SchemaFiles(const rules::Resource& main, RuleOptions options, Faults& faults)
    : options_(std::move(options)), faults_(faults), root_{&open(main), nullptr} {
  root_.node = &root_.file->root();
  if (root_.is("schema")) return;
  root_.fail(fmt::format(
      "this is not an ISO Schematron schema: its root is <{}> in the namespace {}, and must be "
      "<schema> in \"{}\"",
      dom::local_name(*root_.node), detail::quote(dom::namespace_name(*root_.node)), detail::kSchematronNamespace));
}

const rules::CvaFile& SchemaFiles::open(const rules::Resource& resource) {
  return files_.try_emplace(resource.identity, resource, options_).first->second;
}

Item SchemaFiles::reached_from(const Item& from, Item item) {
  constexpr std::size_t kDeepest = 64;
  item.depth = from.depth + 1;
  if (item.depth <= kDeepest) return item;
  from.file->fail(*from.node, "LIMIT",
                  fmt::format("<{}> leads back to itself, or includes and extensions nest more than {} levels deep",
                              dom::local_name(*from.node), kDeepest));
}

void SchemaFiles::count(const Item& item, std::size_t bytes) {
  constexpr std::size_t kBytesForElement = 128;
  constexpr std::size_t kMostBytes = std::size_t{16} << 20;
  bytes_ += kBytesForElement + bytes;
  if (bytes_ <= kMostBytes) return;
  item.file->fail(*item.node, "LIMIT",
                  "with its includes, abstract rules and abstract patterns expanded, the schema is larger than " +
                      detail::byte_count(kMostBytes));
}

Item SchemaFiles::referred_to_by(const Item& reference) {
  const std::string href = reference.required_token("href");
  const rules::CvaFile* file = reference.file;
  if (!href.starts_with('#')) file = &open(file->follow(*reference.node, "href", kBrokenRule));
  if (files_.size() - 1 > options_.limits.includes) {
    reference.file->fail(*reference.node, "LIMIT",
                         fmt::format("the schema draws in more than {} files", options_.limits.includes));
  }
  const std::size_t hash = href.find('#');
  const std::string id = hash == std::string::npos ? "" : detail::percent_decoded(href.substr(hash + 1));
  xmlNode* node = id.empty() ? &file->root() : element_with_id(file->root(), id);
  if (node == nullptr) reference.fail(fmt::format("{} names an id that no element has", detail::quote(href)));
  const Item item = reached_from(reference, {file, node});
  if (dom::namespace_name(*node) != detail::kSchematronNamespace && dom::namespace_name(*node) != kXsltNamespace)
    reference.fail(fmt::format("{} is not an element of ISO Schematron", detail::quote(href)));
  return item;
}

Items SchemaFiles::children(const Item& parent, std::string_view allowed) {
  Items items;
  for (xmlNode& child : dom::Children(*parent.node)) {
    faults_.attempt([&] { add(parent, {parent.file, &child, parent.depth}, allowed, items); });
  }
  return items;
}

void SchemaFiles::add(const Item& parent, const Item& child, std::string_view allowed, Items& items) {
  count(child, 0);
  if (child.is("include")) return add(parent, referred_to_by(child), allowed, items);
  if (child.is("extends") && child.has("href")) {
    const Item source = referred_to_by(child);
    if (!source.is(dom::local_name(*parent.node)))
      child.fail(fmt::format("<extends> in <{0}> must name another <{0}>", dom::local_name(*parent.node)));
    const Items more = children(source, allowed);
    items.insert(items.end(), more.begin(), more.end());
    return;
  }
  const std::string_view ns = dom::namespace_name(*child.node);
  const std::string_view local = dom::local_name(*child.node);
  const std::vector<std::string_view> names = detail::words_of(allowed);
  const bool is_allowed = std::ranges::find(names, local) != names.end();
  if ((ns == detail::kSchematronNamespace && is_allowed) || (child.is_xslt("key") && parent.is("schema"))) {
    items.push_back(child);
  } else if (ns == detail::kSchematronNamespace) {
    child.fail(fmt::format("<{}> cannot be in <{}>, which takes {}", local, dom::local_name(*parent.node),
                           detail::listed({names.begin(), names.end()}, "and")));
  } else if (ns == kXsltNamespace) {
    faults_.lacks(fmt::format("<xsl:{}>", local), child.origin());
  } else if (ns.empty() && is_allowed) {
    // Foreign elements are passed over, but this one was meant to be run.
    child.fail(fmt::format("<{}> is in no namespace; put it in that of Schematron, as its parent is", local));
  }
}

}  // namespace xhe::cva::schematron
