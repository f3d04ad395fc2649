#include "ndr/src/convert/xml_translator.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/escape.h"
#include "base/src/xml/ncname.h"
#include "ndr/src/convert/numbers.h"
#include "ndr/src/json/names.h"
#include "ndr/src/model/naming.h"
#include "xhe/src/read/markup.h"

namespace xhe::ndr {
namespace {

using detail::xml::Binding;

/// What to write instead of an unknown name: the one that differs only in case, or else the first few that there are.
std::string known_names(std::string_view unknown, const std::vector<std::string>& names) {
  constexpr std::size_t kMostShown = 12;
  for (const std::string& name : names) {
    if (name.size() == unknown.size() && detail::to_lower(name) == detail::to_lower(unknown))
      return "write " + detail::quote(name);
  }
  if (names.empty()) return "it can have none";
  return "it can have " + detail::joined(std::span(names).first(std::min(names.size(), kMostShown))) +
         (names.size() > kMostShown ? ", ..." : "");
}

}  // namespace

void XmlTranslator::fault(const Json& value, std::string_view message) {
  if (!report_.full()) report_.add(value.finding("JSON", message));
}

bool XmlTranslator::expect(const Json& value, Json::Kind kind, std::string_view why) {
  if (value.kind != kind)
    fault(value, fmt::format("found {} where {} is expected{}", describe(value.kind), describe(kind), why));
  return value.kind == kind;
}

bool XmlTranslator::is_writable(const Json& value) {
  if (!expect(value, Json::Kind::string)) return false;
  const auto problem = detail::xml::unwritable(value.text);
  if (problem) fault(value, fmt::format("XML cannot hold {}; remove it", *problem));
  return !problem;
}

bool XmlTranslator::is_array_of_objects(const Json& member) {
  if (!expect(member, Json::Kind::array, "; BDNDR puts even a single element in an array")) return false;
  if (member.items.empty()) fault(member, "the array is empty; give it an item, or leave the name out");
  const auto is_object = [&](const Json& item) {
    return expect(item, Json::Kind::object, R"(; a value is written as {"_": ...})");
  };
  return !member.items.empty() && std::ranges::all_of(member.items, is_object);
}

const XmlBody& XmlTranslator::translate(const Json& member, bool declare_extension) {
  for (const Binding& binding : type_.namespaces()) {
    const bool wanted = declare_extension || &binding != &type_.namespaces().back();
    if (wanted && !binding.uri.empty()) shared_.push_back(binding);
  }
  if (!is_array_of_objects(member)) return body_;
  if (member.items.size() > 1) fault(member.items[1], "a file holds one document; put this one in a file of its own");
  body_.write(R"(<?xml version="1.0" encoding="UTF-8"?>)");
  write_aggregate(type_.root(), member.items.front(), 0, shared_);
  body_.write("\n");
  return body_;
}

/// NAM21: a suffix says which of two namesakes is meant. Without one, a BBIE is the one that has content.
const Declared* XmlTranslator::resolve(const Json& member, const Shape& shape, const Declared& parent) {
  std::string_view name = member.key;
  const bool suffixed = !shape.by_name.contains(name) && (name.ends_with(kAggregateKey) || name.ends_with(kBasicKey));
  if (suffixed) name.remove_suffix(kBasicKey.size());
  const bool looks_basic = !member.items.empty() && member.items.front().find(kContentKey) != nullptr;
  const auto [first, last] = shape.by_name.equal_range(name);
  for (auto entry = first; entry != last; ++entry) {
    const Declared& child = shape.children[entry->second];
    const bool meant = suffixed ? member.key.ends_with(child.suffix())
                                : std::next(first) == last || is_basic(child.content) == looks_basic;
    if (!meant) continue;
    if (!child.is_signature()) return &child;
    fault(member, "an XML signature cannot travel in JSON; leave it out, and sign the XML");
    return nullptr;
  }
  std::vector<std::string> names;
  for (const Declared& child : shape.children) {
    if (!child.is_signature()) names.push_back(child.name);
  }
  fault(member,
        fmt::format("{} has no member {}; {}", parent.name, detail::quote(member.key), known_names(member.key, names)));
  return nullptr;
}

/// Writes the start tag up to its attributes, and gives the element's qualified name.
std::string XmlTranslator::open_tag(const Declared& element, const Json& object, std::size_t depth,
                                    Bindings declarations) {
  const auto declared_here = [&](const std::string& prefix) {
    return std::ranges::find(declarations, prefix, &Binding::prefix);
  };
  const auto usual = std::ranges::find(type_.namespaces(), element.ns, &Binding::uri);
  Binding own{usual == type_.namespaces().end() || element.ns.empty() ? "" : usual->prefix, element.ns};
  // Only the root relies on the default namespace, so that foreign content is free to change it.
  if (own.prefix.empty() && !own.uri.empty() && depth > 0) own.prefix = "ns";
  while (!own.uri.empty() && declared_here(own.prefix) != declarations.end() &&
         declared_here(own.prefix)->uri != own.uri)
    own.prefix += '_';
  if (declared_here(own.prefix) == declarations.end() && std::ranges::count(shared_, own) == 0)
    declarations.push_back(own);

  std::string name = own.prefix.empty() ? element.name : own.prefix + ':' + element.name;
  std::string tag = '<' + name;
  detail::xml::append_declarations(tag, declarations);
  body_.new_line(depth, object);
  body_.write(tag);
  return name;
}

void XmlTranslator::write_element(const Declared& element, const Json& object, std::size_t depth) {
  if (element.content == Content::elements) return write_aggregate(element, object, depth, {});
  if (element.content == Content::foreign) return write_foreign(element, object, depth);
  write_basic(element, object, depth);
}

void XmlTranslator::write_aggregate(const Declared& element, const Json& object, std::size_t depth,
                                    Bindings declarations) {
  const Shape& shape = type_.shape(element);
  // Ordered by address, which is the order of the schema.
  std::map<const Declared*, const Json*> members;
  for (const Json& member : object.items) {
    const Declared* child = report_.full() ? nullptr : resolve(member, shape, element);
    if (child == nullptr || !is_array_of_objects(member)) continue;
    const auto [first, is_new] = members.emplace(child, &member);
    if (!is_new) fault(member, fmt::format("{} names the same element; keep one", detail::quote(first->second->key)));
  }
  const std::string name = open_tag(element, object, depth, std::move(declarations));
  if (members.empty()) return body_.write("/>");
  body_.write(">");
  for (const auto& [child, member] : members) {
    for (const Json& item : member->items) write_element(*child, item, depth + 1);
  }
  body_.new_line(depth, object);
  body_.write("</" + name + '>');
}

void XmlTranslator::write_basic(const Declared& element, const Json& object, std::size_t depth) {
  const std::vector<std::string>& known = type_.shape(element).attributes;
  const std::string name = open_tag(element, object, depth, {});
  std::string attributes;
  for (const Json& member : object.items) {
    if (member.key == kContentKey) continue;
    if (std::ranges::count(known, member.key) == 0) {
      fault(member, fmt::format("{} has no attribute {}; {}", element.name, detail::quote(member.key),
                                known_names(member.key, known)));
    } else if (is_writable(member)) {
      detail::xml::append_attribute(attributes, member.key, member.text);
    }
  }
  body_.write(attributes + '>');
  if (const Json* value = object.find(kContentKey)) {
    write_value(element, *value);
  } else {
    fault(object, fmt::format(R"({} has no value; give it as "_")", element.name));
  }
  body_.write("</" + name + '>');
}

void XmlTranslator::write_value(const Declared& element, const Json& value) {
  if (element.content == Content::boolean) {
    if (expect(value, Json::Kind::boolean)) body_.write(value.text);
  } else if (element.content != Content::number) {
    write_text(value);
  } else if (expect(value, Json::Kind::number)) {
    const auto decimal = xml_decimal(value.text);
    if (!decimal) return fault(value, "the exponent is beyond 100; write the number out as a decimal");
    body_.write(*decimal);
  }
}

void XmlTranslator::write_text(const Json& value) {
  if (!is_writable(value)) return;
  detail::xml::TextEscaper escaper(body_);
  for (std::size_t done = 0; done < value.text.size(); done += detail::kChunkSize) {
    escaper.write(std::string_view(value.text).substr(done, detail::kChunkSize));
  }
}

void XmlTranslator::write_foreign(const Declared& element, const Json& object, std::size_t depth) {
  const Json* text = object.find(kContentKey);
  const Json* markup = object.find(kMarkupKey);
  const Json* scope = markup == nullptr ? nullptr : object.find(kScopeKey);
  if ((text == nullptr) == (markup == nullptr) || object.items.size() != (scope == nullptr ? 1U : 2U)) {
    return fault(
        object,
        fmt::format(
            R"(no rule makes XML of other JSON in {}; give either "_" with text, or "_xml" with XML in a string and optionally "_ns")",
            element.name));
  }
  std::optional<Bindings> declarations = markup == nullptr ? Bindings() : markup_scope(*markup, scope);
  if (!declarations) return;
  const std::string name = open_tag(element, object, depth, std::move(*declarations));
  body_.write(">");
  if (markup != nullptr) {
    body_.write(markup->text);
  } else {
    write_text(*text);
  }
  body_.write("</" + name + '>');
}

/// The declarations that the markup needs around it. It is parsed on its own, so that it cannot close the element
/// that holds it and go on to write the envelope.
std::optional<XmlTranslator::Bindings> XmlTranslator::markup_scope(const Json& markup, const Json* given) {
  Bindings scope;
  if (!is_writable(markup) || (given != nullptr && !expect(*given, Json::Kind::object))) return std::nullopt;
  if (given != nullptr && given->items.size() > limits_.namespaces) {
    throw detail::Rejected(
        given->finding("LIMIT", fmt::format("there are more than {} namespace declarations", limits_.namespaces)));
  }
  for (const Json& member : given == nullptr ? std::span<const Json>() : given->items) {
    if (!is_writable(member)) return std::nullopt;
    if (member.text.empty() || member.key == "xml" || member.key == "xmlns" ||
        (!member.key.empty() && !detail::xml::is_ncname(member.key))) {
      fault(member, R"(this is not a namespace declaration; give a prefix, or "" for the default, and a URI)");
      return std::nullopt;
    }
    scope.push_back({member.key, member.text});
  }
  try {
    const auto content =
        detail::scan_fragment(detail::Slice::of(markup.text), std::make_shared<const Bindings>(scope), limits_);
    if (content.relies_on_no_default && !type_.is_envelope()) scope.push_back({"", ""});
    return scope;
  } catch (const detail::Rejected& rejected) {
    const Finding& inner = rejected.finding;
    report_.add(
        markup.finding(inner.rule, fmt::format("in line {} of this XML: {}", inner.position.line, inner.message)));
    return std::nullopt;
  }
}

}  // namespace xhe::ndr
