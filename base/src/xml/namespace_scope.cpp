#include "base/src/xml/namespace_scope.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::detail::xml {
namespace {

constexpr std::string_view kXmlnsNamespace = "http://www.w3.org/2000/xmlns/";
/// Every use of a namespace may copy or compare its name, so a long one would multiply the work.
constexpr std::size_t kLongestName = 2048;

/// For a character that Expat has accepted inside a name.
bool can_start_name(std::string_view name) {
  if (name.front() >= 'A' && name.front() <= 'z') return true;
  const char32_t c = take_character(name);
  return c != '-' && c != '.' && (c < '0' || c > '9') && c != 0xB7 && (c < 0x300 || c > 0x36F);
}

}  // namespace

std::optional<std::string_view> StartTag::attribute(std::string_view local, std::string_view ns) const {
  for (const Attribute& candidate : attributes) {
    if (candidate.name.is(ns, local)) return candidate.value;
  }
  return std::nullopt;
}

const Binding* Cursor::lookup(std::string_view prefix) const {
  for (auto binding = bindings_.rbegin(); binding != bindings_.rend(); ++binding) {
    // Prefixes are short, so a loop beats a call to memcmp.
    if (std::ranges::equal(binding->prefix, prefix, [](char a, char b) { return a == b; })) return &*binding;
  }
  return nullptr;
}

std::vector<Binding> in_force(std::span<const Binding> bindings) {
  std::vector<Binding> result;
  std::set<std::string_view> seen;
  for (auto binding = bindings.rbegin(); binding != bindings.rend(); ++binding) {
    if (seen.insert(binding->prefix).second && !binding->uri.empty()) result.push_back(*binding);
  }
  std::ranges::reverse(result);
  return result;
}

NamespaceScope::NamespaceScope(std::vector<Binding> outer, const Limits& limits)
    : limits_(limits), outer_count_(outer.size()) {
  bindings_ = std::move(outer);
}

void NamespaceScope::reject(std::string rule, std::string message) const {
  throw Rejected(std::move(rule), std::move(message), position());
}

void NamespaceScope::reject_name(std::string_view qualified) const {
  if (qualified.size() > kLongestName) {
    reject("LIMIT", fmt::format("the name {} is longer than the limit of {} bytes", quote(qualified), kLongestName));
  }
  reject("XML", fmt::format("{} is not a valid name; a name is NAME or PREFIX:NAME", quote(qualified)));
}

void NamespaceScope::split(std::string_view qualified, Name& name) const {
  if (qualified.size() > kLongestName) reject_name(qualified);
  const std::size_t colon = qualified.find(':');
  const bool prefixed = colon != std::string_view::npos;
  const std::string_view local = prefixed ? qualified.substr(colon + 1) : qualified;
  if (prefixed &&
      (colon == 0 || local.empty() || local.find(':') != std::string_view::npos || !can_start_name(local))) {
    reject_name(qualified);
  }
  name.local = local;
  name.prefix = qualified.substr(0, prefixed ? colon : 0);
  name.qualified = qualified;
}

std::string_view NamespaceScope::namespace_of(const Name& name) const {
  const Binding* const binding = lookup(name.prefix);
  return binding != nullptr ? binding->uri : undeclared_namespace(name);
}

std::string_view NamespaceScope::undeclared_namespace(const Name& name) const {
  if (name.prefix.empty()) return {};
  if (name.prefix == "xml") return kXmlNamespace;
  reject("XML", fmt::format("the prefix of {} is not declared; add xmlns:{}=\"...\" to this element or one around it",
                            quote(name.qualified), name.prefix));
}

Name NamespaceScope::open_element(std::string_view qualified) const {
  const auto [bindings_before, prefix_size, binding] = levels_.back();
  Name name{{}, qualified.substr(prefix_size == 0 ? 0 : prefix_size + 1), qualified.substr(0, prefix_size), qualified};
  name.ns = binding ? bindings_[*binding].uri : undeclared_namespace(name);
  return name;
}

void NamespaceScope::declare(std::string_view prefix, std::string_view uri) {
  if (prefix == "xmlns" || uri == kXmlnsNamespace || (prefix == "xml") != (uri == kXmlNamespace)) {
    reject("XML", "the prefixes xml and xmlns, and their namespaces, cannot be bound to anything else");
  }
  if (!prefix.empty() && uri.empty()) {
    reject("XML", fmt::format("xmlns:{} is empty; XML 1.0 cannot undeclare a prefix", prefix));
  }
  if (uri.size() > kLongestName) {
    reject("LIMIT", fmt::format("the namespace {} is longer than the limit of {} bytes", quote(uri), kLongestName));
  }
  if (bindings_.size() - outer_count_ >= limits_.namespaces) {
    reject("LIMIT", fmt::format("this element and those around it declare more than the limit of {} namespaces",
                                limits_.namespaces));
  }
  if (prefix != "xml") bindings_.push_back({std::string(prefix), std::string(uri)});
}

/// Expat has compared the names as written; two prefixes may still mean one namespace.
void NamespaceScope::check_distinct_attributes() const {
  std::set<std::pair<std::string_view, std::string_view>> seen;
  for (const Attribute& attribute : attributes_) {
    if (!seen.emplace(attribute.name.local, attribute.name.ns).second) {
      reject("XML", fmt::format("the attribute {} is given twice, under two prefixes", quote(attribute.name.local)));
    }
  }
}

const StartTag& NamespaceScope::enter(std::string_view name, const char** attributes) {
  if (++depth_ > limits_.depth) {
    reject("LIMIT", fmt::format("elements are nested deeper than the limit of {} levels", limits_.depth));
  }
  levels_.push_back({bindings_.size()});
  attributes_.clear();
  for (; *attributes != nullptr; attributes += 2) {
    Name attribute;
    split(attributes[0], attribute);
    if (attribute.prefix == "xmlns") {
      declare(attribute.local, attributes[1]);
    } else if (attribute.qualified == "xmlns") {
      declare("", attributes[1]);
    } else if (attributes_.size() < limits_.attributes) {
      attributes_.push_back({attribute, attributes[1]});
    } else {
      reject("LIMIT", fmt::format("this element has more than the limit of {} attributes", limits_.attributes));
    }
  }
  std::size_t prefixed = 0;
  for (Attribute& attribute : attributes_) {
    if (attribute.name.prefix.empty()) continue;
    attribute.name.ns = namespace_of(attribute.name);
    ++prefixed;
  }
  if (prefixed > 1) check_distinct_attributes();
  split(name, tag_.name);
  const Binding* const binding = lookup(tag_.name.prefix);
  tag_.name.ns = binding != nullptr ? binding->uri : undeclared_namespace(tag_.name);
  if (binding != nullptr) levels_.back().binding = binding - bindings_.data();
  tag_.attributes = attributes_;
  tag_.declarations = bindings().subspan(levels_.back().bindings_before);
  levels_.back().prefix_size = tag_.name.prefix.size();
  return tag_;
}

void NamespaceScope::leave() {
  bindings_.resize(levels_.back().bindings_before);
  levels_.pop_back();
  --depth_;
}

}  // namespace xhe::detail::xml
