#include "xhe/src/schema/usual_header.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <span>
#include <string>
#include <string_view>

#include "base/src/io/base64.h"
#include "base/src/text.h"

namespace xhe::detail {
namespace {
namespace usual {

enum class Space { basic, aggregate, signature };
enum class Times { one, at_most_one, at_least_one, any };
enum class Type { parts, identifier, code, text, date_time, indicator, content, algorithm, base64, string, reference };

struct Element {
  Space space;
  std::string_view name;
  Times times;
  Type type = Type::parts;
  /// A sequence in which no name comes twice.
  std::span<const Element> parts{};
};

using enum Space;
using enum Times;
using enum Type;

// Extensions, XAdES, parameters of transforms and the rarer ways to name a key are left out.

constexpr std::array<Element, 5> kReference{{
    {basic, "ID", one, identifier},
    {basic, "AvailabilityStartDateTime", at_most_one, date_time},
    {basic, "AvailabilityEndDateTime", at_most_one, date_time},
    {basic, "Login", at_most_one, text},
    {basic, "Password", at_most_one, text},
}};
constexpr std::array<Element, 2> kCriterion{{
    {basic, "BusinessScopeCriterionTypeCode", one, code},
    {basic, "BusinessScopeCriterionValue", one, text},
}};
constexpr std::array<Element, 1> kScope{{{aggregate, "BusinessScopeCriterion", any, parts, kCriterion}}};
constexpr std::array<Element, 1> kIdentification{{{basic, "ID", one, identifier}}};
constexpr std::array<Element, 1> kParty{{{aggregate, "PartyIdentification", at_least_one, parts, kIdentification}}};
constexpr std::array<Element, 6> kHeader{{
    {basic, "ID", one, identifier},
    {basic, "UUID", at_most_one, identifier},
    {basic, "CreationDateTime", one, date_time},
    {aggregate, "BusinessScope", at_most_one, parts, kScope},
    {aggregate, "FromParty", at_most_one, parts, kParty},
    {aggregate, "ToParty", at_least_one, parts, kParty},
}};
constexpr std::array<Element, 13> kPayload{{
    {basic, "ID", at_most_one, identifier},
    {basic, "Description", any, text},
    {basic, "DocumentTypeCode", at_most_one, code},
    {basic, "ContentTypeCode", at_most_one, code},
    {basic, "CustomizationID", at_most_one, identifier},
    {basic, "ProfileID", at_most_one, identifier},
    {basic, "ProfileExecutionID", at_most_one, identifier},
    {basic, "HandlingServiceID", at_most_one, identifier},
    {basic, "InstanceEncryptionIndicator", one, indicator},
    {basic, "InstanceEncryptionMethod", at_most_one, text},
    {basic, "InstanceHashValue", at_most_one, text},
    {aggregate, "PayloadExternalReference", at_most_one, parts, kReference},
    {aggregate, "PayloadContent", at_most_one, content},
}};
constexpr std::array<Element, 1> kPayloads{{{aggregate, "Payload", at_least_one, parts, kPayload}}};

constexpr std::array<Element, 1> kTransforms{{{signature, "Transform", at_least_one, algorithm}}};
constexpr std::array<Element, 3> kDigested{{
    {signature, "Transforms", at_most_one, parts, kTransforms},
    {signature, "DigestMethod", one, algorithm},
    {signature, "DigestValue", one, base64},
}};
constexpr std::array<Element, 3> kSignedInfo{{
    {signature, "CanonicalizationMethod", one, algorithm},
    {signature, "SignatureMethod", one, algorithm},
    {signature, "Reference", at_least_one, reference, kDigested},
}};
constexpr std::array<Element, 2> kCertificates{{
    {signature, "X509SubjectName", at_most_one, string},
    {signature, "X509Certificate", at_least_one, base64},
}};
constexpr std::array<Element, 1> kKeyInfo{{{signature, "X509Data", at_least_one, parts, kCertificates}}};
constexpr std::array<Element, 3> kSignature{{
    {signature, "SignedInfo", one, parts, kSignedInfo},
    {signature, "SignatureValue", one, base64},
    {signature, "KeyInfo", at_most_one, parts, kKeyInfo},
}};

constexpr std::array<Element, 7> kEnvelope{{
    {basic, "XHEVersionID", one, identifier},
    {basic, "CustomizationID", at_most_one, identifier},
    {basic, "ProfileID", at_most_one, identifier},
    {basic, "ProfileExecutionID", at_most_one, identifier},
    {aggregate, "Header", one, parts, kHeader},
    {aggregate, "Payloads", at_most_one, parts, kPayloads},
    {signature, "Signature", any, parts, kSignature},
}};

/// Whether text has the form of a pattern in which 0 is any digit.
bool has_form(std::string_view value, std::string_view pattern) {
  return std::ranges::equal(value, pattern,
                            [](char c, char form) { return form == '0' ? c >= '0' && c <= '9' : c == form; });
}

bool is_date_time(std::string_view value) {
  constexpr std::string_view kForm = "0000-00-00T00:00:00";
  if (!has_form(value.substr(0, kForm.size()), kForm)) return false;
  const auto number = [&](std::size_t at) { return (value[at] - '0') * 10 + (value[at + 1] - '0'); };
  const int year = number(0) * 100 + number(2);
  const auto day = std::chrono::year(year) / number(5) / number(8);
  if (year == 0 || !day.ok() || number(11) > 23 || number(14) > 59 || number(17) > 59) return false;

  value.remove_prefix(kForm.size());
  if (has_form(value.substr(0, 2), ".0"))
    value.remove_prefix(std::min(value.find_first_not_of("0123456789", 1), value.size()));
  if (has_form(value, "+00:00") || has_form(value, "-00:00")) return number(1) < 14 && number(4) <= 59;
  return value.empty() || value == "Z";
}

/// XML Schema allows no stray bits before the padding, so the text must be what its bytes encode to.
bool is_base64(std::string value) {
  std::erase_if(value, is_space);
  const auto bytes = from_base64(value);
  return bytes && !value.empty() && value.ends_with(to_base64(std::string_view(*bytes).substr(bytes->size() / 3 * 3)));
}

bool is_w3c_uri(std::string_view value) {
  const auto is_plain = [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '-' && c <= ':') || c == '#';
  };
  return value.starts_with("http://www.w3.org/") && std::ranges::all_of(value, is_plain) &&
         std::ranges::count(value, '#') <= 1;
}

bool takes(Type type, const xml::Attribute& attribute) {
  const auto& [name, value] = attribute;
  // It is ignored, and Xerces is not shown it.
  if (name.is(kXsiNamespace, "schemaLocation")) return true;
  if (!name.ns.empty()) return false;
  if (type == identifier) return name.local == "schemeID" || name.local == "schemeAgencyID";
  if (type == code) return name.local == "listID" || name.local == "listAgencyID";
  if (type == reference) return name.local == "URI" && value.empty();
  return type == algorithm && name.local == "Algorithm" && is_w3c_uri(value);
}

bool has_value_of(Type type, const xml::Node& node) {
  if (type == date_time) return is_date_time(node.text);
  if (type == indicator) return node.text == "true" || node.text == "false";
  if (type == base64) return is_base64(node.text);
  if (type == algorithm) return node.attribute("Algorithm").has_value();
  return true;
}

bool fits(const xml::Node& node, Type type, std::span<const Element> sequence, const EditionNamespaces& ns) {
  if (!std::ranges::all_of(node.attributes, [&](const auto& attribute) { return takes(type, attribute); }))
    return false;
  if (sequence.empty()) return node.children.empty() && has_value_of(type, node);
  auto child = node.children.begin();
  for (const Element& part : sequence) {
    const std::string_view space = part.space == basic       ? ns.basic
                                   : part.space == aggregate ? ns.aggregate
                                                             : kDsigNamespace;
    const auto first = child;
    for (; child != node.children.end() && (*child)->name.is(space, part.name); ++child) {
      if (!fits(**child, part.type, part.parts, ns)) return false;
    }
    const bool is_required = part.times == one || part.times == at_least_one;
    const bool is_single = part.times == one || part.times == at_most_one;
    if ((is_required && child == first) || (is_single && child - first > 1)) return false;
  }
  return child == node.children.end() && is_blank(node.text);
}

}  // namespace usual
}  // namespace

bool is_usual_header(const xml::Node& root, const EditionNamespaces& ns) {
  return root.name.is(ns.envelope, "XHE") && usual::fits(root, usual::parts, usual::kEnvelope, ns);
}

}  // namespace xhe::detail
