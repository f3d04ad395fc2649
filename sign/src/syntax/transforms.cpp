#include "sign/src/syntax/transforms.h"

#include <algorithm>
#include <array>
#include <span>

#include "sign/src/syntax/nodes.h"

namespace xhe::sign {
namespace {

constexpr std::size_t kLongestExpression = 2048;
constexpr std::size_t kMostTransforms = 8;

struct KnownExpression {
  std::string_view text;
  Omission omission;
};

/// XPath 1.0 filters, which say of each node whether it stays (XML Signature, 6.6.3 and 6.6.4).
constexpr std::array<KnownExpression, 3> kKeepingExpressions{{
    {"count(ancestor-or-self::ds:Signature|here()/ancestor::ds:Signature[1])>count(ancestor-or-self::ds:Signature)",
     Omission::own},
    {"count(ancestor-or-self::ds:Signature)=0", Omission::everywhere},
    {"not(ancestor-or-self::ds:Signature)", Omission::everywhere},
}};

/// What XPath Filter 2.0 may subtract.
constexpr std::array<KnownExpression, 6> kSubtractedExpressions{{
    {kSignaturesOfRoot, Omission::siblings},
    {kSignaturesBesideThis, Omission::siblings},
    {"here()/ancestor::ds:Signature[1]/parent::*/ds:Signature", Omission::siblings},
    {"here()/ancestor::ds:Signature[1]", Omission::own},
    {"//ds:Signature", Omission::everywhere},
    {"/descendant::ds:Signature", Omission::everywhere},
}};

bool is_name_byte(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '-' || c == '_' ||
         c == '.' || (c & 0x80) != 0;
}

std::string_view take_name(std::string_view& text) {
  const std::string_view name(text.begin(), std::ranges::find_if_not(text, is_name_byte));
  text.remove_prefix(name.size());
  return name;
}

std::string_view namespace_at(const xml::Node& element, std::string_view prefix) {
  for (const xml::Node* node = &element; node != nullptr; node = node->parent) {
    const auto binding = std::ranges::find(node->declarations, prefix, &xml::Binding::prefix);
    if (binding != node->declarations.end()) return binding->uri;
  }
  return {};
}

/// The expression without the whitespace between its tokens, with `ds:Signature` for that element under any prefix,
/// `*` for the XHE element, and `?` for any other prefixed name.
std::string normal_expression(const xml::Node& xpath, const xml::Name& envelope) {
  std::string_view text = detail::trim(xpath.text);
  if (text.size() > kLongestExpression || !xpath.children.empty()) return "?";
  std::string normal;
  while (!(text = detail::trim(text)).empty()) {
    const std::string_view name = take_name(text);
    if (name.empty()) {
      normal += text.front();
      text.remove_prefix(1);
    } else if (text.size() > 1 && text[0] == ':' && is_name_byte(text[1])) {
      text.remove_prefix(1);
      const xml::Name element{namespace_at(xpath, name), take_name(text)};
      normal += is_signature(element) ? "ds:Signature" : element.is(envelope.ns, envelope.local) ? "*" : "?";
    } else {
      if (!normal.empty() && is_name_byte(normal.back())) normal += ' ';
      normal += name;
    }
  }
  return normal;
}

[[noreturn]] void reject_expression(const xml::Node& xpath) {
  reject(
      xpath, "SIG-TRANSFORM",
      fmt::format("the XPath {} is not one of the forms known to leave out only signatures, so it may leave part of "
                  "the envelope unsigned; use the enveloped-signature transform, or subtract {} with XPath Filter 2.0",
                  detail::quote(detail::trim(xpath.text)), kSignaturesOfRoot));
}

Omission recognise(const xml::Node& xpath, const xml::Node& envelope, std::span<const KnownExpression> known) {
  const std::string normal = normal_expression(xpath, envelope.name);
  const auto found = std::ranges::find(known, normal, &KnownExpression::text);
  if (found == known.end()) reject_expression(xpath);
  if (normal == kSignaturesOfRoot && envelope.parent != nullptr) {
    reject(xpath, "SIG-COVERAGE",
           fmt::format("the XPath leaves out signatures of the host, not those of the embedded header; subtract {}",
                       kSignaturesBesideThis));
  }
  return found->omission;
}

Omission read_filter(const xml::Node& transform, const xml::Node& envelope) {
  const bool filter_2 = algorithm_of(transform) == kXPathFilter2;
  if (transform.children.empty() || transform.children.size() > (filter_2 ? kMostTransforms : 1)) {
    reject(transform, "SIG-TRANSFORM", "the transform has no XPath element, or too many");
  }
  Omission omission = Omission::none;
  for (const xml::Node* xpath : transform.children) {
    if (!xpath->name.is(filter_2 ? kXPathFilter2 : kDsigNamespace, "XPath")) reject_expression(*xpath);
    if (!filter_2) return recognise(*xpath, envelope, kKeepingExpressions);
    if (xpath->attribute("Filter") == "subtract") {
      omission = std::max(omission, recognise(*xpath, envelope, kSubtractedExpressions));
    } else if (xpath->attribute("Filter") != "intersect" || normal_expression(*xpath, envelope.name) != "/") {
      reject_expression(*xpath);
    }
  }
  return omission;
}

std::set<std::string> read_prefix_list(const xml::Node& list) {
  std::set<std::string> prefixes;
  std::string_view text = list.attribute("PrefixList").value_or("");
  while (!(text = detail::trim(text)).empty()) {
    const std::string_view prefix(text.begin(), std::ranges::find_if(text, detail::is_space));
    prefixes.emplace(prefix == "#default" ? "" : prefix);
    text.remove_prefix(prefix.size());
    if (prefixes.size() > kMostListedPrefixes) {
      reject(list, "LIMIT", fmt::format("PrefixList has more than the limit of {} prefixes", kMostListedPrefixes));
    }
  }
  return prefixes;
}

}  // namespace

std::optional<CanonicalForm> read_canonical_form(const xml::Node& node) {
  std::optional<CanonicalForm> form = find_canonical_form(algorithm_of(node));
  if (!form || node.children.empty()) return form;
  const xml::Node& list = *node.children.back();
  if (!form->exclusive || node.children.size() > 1 || !list.name.is(kExclusiveC14n, "InclusiveNamespaces")) {
    reject(list, "SIG-STRUCTURE",
           "the only parameter of canonicalisation is one InclusiveNamespaces, and only of the exclusive form");
  }
  form->prefixes = read_prefix_list(list);
  return form;
}

TransformChain read_transforms(const xml::Node& transforms, const xml::Node& signature) {
  if (transforms.children.size() > kMostTransforms) {
    reject(transforms, "LIMIT", fmt::format("the reference has more than the limit of {} transforms", kMostTransforms));
  }
  TransformChain chain;
  for (const xml::Node* transform : transforms.children) {
    const std::string_view algorithm = algorithm_of(*transform);
    if (!transform->name.is(kDsigNamespace, "Transform")) {
      reject(*transform, "SIG-STRUCTURE", "Transforms can hold only ds:Transform");
    } else if (algorithm == kEnvelopedTransform) {
      chain.omission = std::max(chain.omission, Omission::own);
    } else if (algorithm == kXPathTransform || algorithm == kXPathFilter2) {
      chain.omission = std::max(chain.omission, read_filter(*transform, *signature.parent));
    } else if (const std::optional<CanonicalForm> form = read_canonical_form(*transform)) {
      if (transform != transforms.children.back()) {
        reject(*transform, "SIG-TRANSFORM", "a canonicalisation must be the last transform of its reference");
      }
      chain.form = *form;
    } else {
      reject(*transform, "SIG-TRANSFORM",
             fmt::format("the {}transform {} is refused, because what it signs need not be what the envelope says; use "
                         "the enveloped-signature transform or XPath Filter 2.0, and then at most a canonicalisation",
                         algorithm.find("xslt") == std::string_view::npos ? "" : "XSLT ", detail::quote(algorithm)));
    }
  }
  return chain;
}

}  // namespace xhe::sign
