#include "xhe/src/xml/namespace_scope.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "xhe/src/namespaces.h"
#include "xhe/src/rejected.h"
#include "xhe/src/text.h"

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
    if (binding->prefix == prefix) return &*binding;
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

Name NamespaceScope::split(std::string_view qualified) const {
  if (qualified.size() > kLongestName) {
    reject("LIMIT", fmt::format("the name {} is longer than the limit of {} bytes", quote(qualified), kLongestName));
  }
  const std::size_t colon = qualified.find(':');
  if (colon == std::string_view::npos) return {.local = qualified, .qualified = qualified};
  const Name name{{}, qualified.substr(colon + 1), qualified.substr(0, colon), qualified};
  if (name.prefix.empty() || name.local.empty() || name.local.find(':') != std::string_view::npos ||
      !can_start_name(name.local)) {
    reject("XML", fmt::format("{} is not a valid name; a name is NAME or PREFIX:NAME", quote(qualified)));
  }
  return name;
}

void NamespaceScope::resolve_prefix(Name& name) const {
  if (const Binding* const binding = lookup(name.prefix)) {
    name.ns = binding->uri;
  } else if (name.prefix == "xml") {
    name.ns = kXmlNamespace;
  } else if (!name.prefix.empty()) {
    reject("XML", fmt::format("the prefix of {} is not declared; add xmlns:{}=\"...\" to this element or one around it",
                              quote(name.qualified), name.prefix));
  }
}

Name NamespaceScope::resolve_element(std::string_view qualified) const {
  Name name = split(qualified);
  resolve_prefix(name);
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
  marks_.push_back(bindings_.size());
  attributes_.clear();
  for (; *attributes != nullptr; attributes += 2) {
    const Name attribute = split(attributes[0]);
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
    resolve_prefix(attribute.name);
    ++prefixed;
  }
  if (prefixed > 1) check_distinct_attributes();
  tag_ = {resolve_element(name), attributes_, bindings().subspan(marks_.back())};
  return tag_;
}

void NamespaceScope::leave() {
  bindings_.resize(marks_.back());
  marks_.pop_back();
  --depth_;
}

}  // namespace xhe::detail::xml
