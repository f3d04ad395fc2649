#include "sign/src/canonical_element.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::sign {
namespace {

/// Real ones are a few kilobytes. They are canonicalised before anything is known about who sent them.
constexpr std::size_t kLongestSignedPart = std::size_t{1} << 20;

/// The `xml:` attributes that an element takes from its ancestors (2.4 of Canonical XML 1.0 and of 1.1).
std::vector<xml::Attribute> inherited_attributes(const xml::Node& element, const CanonicalForm& form) {
  std::vector<xml::Attribute> inherited;
  if (form.exclusive) return inherited;
  std::set<std::string_view> taken;
  for (const xml::Node* node = &element; node != nullptr; node = node->parent) {
    for (const xml::Attribute& attribute : node->attributes) {
      const std::string_view local = attribute.name.local;
      if (attribute.name.ns != detail::kXmlNamespace) continue;
      if (form.version_1_1 && local != "lang" && local != "space" && local != "base") continue;
      const bool nearest = taken.insert(local).second;
      if (form.version_1_1 && local == "base" && (!nearest || attribute.value.empty())) {
        throw detail::Rejected(node->finding("SIG-ALGORITHM",
                                             "Canonical XML 1.1 is not supported where an xml:base around the "
                                             "signature is empty or builds on another; use Canonical XML 1.0"));
      }
      if (nearest && node != &element) inherited.push_back(attribute);
    }
  }
  return inherited;
}

}  // namespace

std::string canonical_element(const Source& text, const xml::Node& element, const CanonicalForm& form,
                              const Limits& limits) {
  std::string canonical;
  detail::FunctionWriter bounded([&](std::string_view bytes) {
    if (canonical.size() + bytes.size() > kLongestSignedPart) {
      throw detail::Rejected(
          element.finding("LIMIT", fmt::format("the canonical form of {} is longer than the limit of {}",
                                               element.name.local, detail::byte_count(kLongestSignedPart))));
    }
    canonical += bytes;
  });
  xml::Canonicaliser canonicaliser(form, bounded, inherited_attributes(element, form));
  xml::parse(text, canonicaliser, {.limits = limits, .fragment = true, .scope = element.parent->scope()});
  canonicaliser.flush();
  return canonical;
}

}  // namespace xhe::sign
