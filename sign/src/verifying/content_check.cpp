#include "sign/src/verifying/content_check.h"

#include <algorithm>

#include "base/src/namespaces.h"
#include "crypto/src/openssl.h"
#include "sign/src/canonical_element.h"
#include "sign/src/syntax/nodes.h"

namespace xhe::sign {
namespace {

/// Each costs a canonicalisation and a digest of the whole document.
constexpr std::size_t kMostRecipes = 16;
/// Exclusive canonicalisation may repeat a long declaration on every short element. Real documents grow a few times.
constexpr std::uint64_t kMostGrowth = 64;
constexpr std::uint64_t kGrowthAllowance = std::uint64_t{16} << 20;

/// Counted as `Recipe::own` counts.
std::optional<std::size_t> place_unless_last(const detail::Document& document, const Signature& signature) {
  const std::vector<const xml::Node*>& all = document.signatures();
  if (signature.node == all.back()) return std::nullopt;
  return std::ranges::find(all, signature.node) - all.begin();
}

}  // namespace

bool covers_all_declarations(const Signature& signature) {
  return std::ranges::any_of(signature.references,
                             [](const Reference& each) { return each.target == nullptr && !each.form.exclusive; });
}

bool covers_declarations(const Signature& signature, const std::string& prefix) {
  return std::ranges::any_of(signature.references, [&](const Reference& each) {
    return each.target == nullptr && (!each.form.exclusive || each.form.prefixes.contains(prefix));
  });
}

EnvelopeDigester& ContentCheck::digester_for(const Signature& signature, const Reference& reference) {
  Recipe recipe{reference.form, reference.digest.method};
  // The two inclusive versions differ only in what an element takes from ancestors that are left out.
  recipe.form.version_1_1 = false;
  if (reference.omission == Omission::own) recipe.own = place_unless_last(document_, signature);
  if (recipe == guess_.recipe()) return guess_;
  const auto planned = std::ranges::find(digesters_, recipe, &EnvelopeDigester::recipe);
  if (planned != digesters_.end()) return *planned;
  if (digesters_.size() == kMostRecipes) {
    reject(*reference.node, "LIMIT",
           fmt::format("the signatures digest the envelope in more than the limit of {} different ways", kMostRecipes));
  }
  return digesters_.emplace_back(std::move(recipe), kGrowthAllowance + kMostGrowth * document_.text().size());
}

void ContentCheck::plan(const Signature& signature) {
  for (const Reference& reference : signature.references) {
    if (reference.target == nullptr) {
      digester_for(signature, reference);
    } else if (survey_.too_many_ids) {
      ids_[reference.id] = 0;
    }
  }
  for (const auto& type : survey_.type_bindings) {
    const auto& [prefix, ns] = type.first;
    if (ns != detail::kXsdNamespace && !covers_declarations(signature, prefix)) types_only_.insert(type);
  }
}

void ContentCheck::run() {
  if (!digesters_.empty() || !ids_.empty()) document_.replay(*this);
}

void ContentCheck::note_name(const xml::Name& name) {
  if (!types_only_.empty() && !tracker_.in_signature()) {
    types_only_.erase({std::string(name.prefix), std::string(name.ns)});
  }
}

void ContentCheck::start(const xml::StartTag& tag, const xml::Cursor& cursor) {
  for (EnvelopeDigester& digester : digesters_) digester.start(tag, cursor);
  tracker_.enter(tag.name, cursor);
  note_name(tag.name);
  for (const auto& [name, value] : tag.attributes) {
    if (!name.prefix.empty()) note_name(name);
    const auto counted = is_id(name) ? ids_.find(detail::trim(value)) : ids_.end();
    if (counted != ids_.end()) ++counted->second;
  }
}

void ContentCheck::end(const xml::Name& name, const xml::Cursor& cursor) {
  for (EnvelopeDigester& digester : digesters_) digester.end(name, cursor);
  tracker_.leave(cursor);
}

void ContentCheck::text(std::string_view text, const xml::Cursor& cursor) {
  for (EnvelopeDigester& digester : digesters_) digester.text(text, cursor);
}

void ContentCheck::comment(std::string_view text, const xml::Cursor& cursor) {
  for (EnvelopeDigester& digester : digesters_) digester.comment(text, cursor);
}

void ContentCheck::instruction(std::string_view target, std::string_view data, const xml::Cursor& cursor) {
  for (EnvelopeDigester& digester : digesters_) digester.instruction(target, data, cursor);
}

void ContentCheck::check_whole(const Signature& signature, const Reference& reference) {
  if (digester_for(signature, reference).digest(document_, reference.omission) == reference.digest.value) return;
  if (reference.omission == Omission::own && place_unless_last(document_, signature)) {
    reject(*signature.node, "SIG-FINAL",
           "content was changed after signing: this signature is final, and another was added after it; for several "
           "signatures, each signer but the last must sign as non-final");
  }
  reject(*signature.node, "SIG-DIGEST",
         "content was changed after signing; reformatting, pretty-printing or adding so much as a line break does "
         "that too, so ask for the file exactly as it was signed");
}

void ContentCheck::check_part(const Reference& reference) const {
  const xml::Node& target = *reference.target;
  if ((survey_.too_many_ids ? ids_.at(reference.id) : survey_.ids.at(std::string(reference.id))) != 1) {
    reject(*reference.node, "SIG-ID",
           fmt::format("the Id {} is duplicated in the document, so verifiers could disagree on which element is "
                       "signed; it must be unique",
                       detail::quote(reference.id)));
  }
  const std::string canonical = canonical_element(document_.text().part(target.begin, target.end).source(), target,
                                                  reference.form, document_.limits());
  if (crypto::digest(reference.digest.method->openssl(), canonical) != reference.digest.value) {
    reject(target, "SIG-DIGEST",
           fmt::format("the content of {} was changed after signing; reformatting does that too, so ask for the file "
                       "exactly as it was signed",
                       target.name.local));
  }
}

/// Declarations can be moved freely under exclusive canonicalisation, so where this one stands makes no difference.
void ContentCheck::check_types(const Signature& signature) const {
  if (survey_.too_many_types && !covers_all_declarations(signature)) {
    reject(*signature.node, "LIMIT",
           "xsi:type uses too many prefixes to tell whether they are signed; sign with inclusive canonicalisation");
  }
  for (const auto& [binding, position] : types_only_) {
    const std::string& prefix = binding.first;
    if (covers_declarations(signature, prefix)) continue;
    throw detail::Rejected(
        "SIG-DECLARATION",
        fmt::format("xsi:type relies on the declaration of {}, which no name uses, so exclusive canonicalisation left "
                    "it unsigned and anyone could have changed it; the signer must list it in InclusiveNamespaces or "
                    "use inclusive canonicalisation",
                    prefix.empty() ? "the default namespace" : "the prefix " + detail::quote(prefix)),
        position);
  }
}

void ContentCheck::check(const Signature& signature) {
  for (const Reference& reference : signature.references) {
    if (reference.target == nullptr) {
      check_whole(signature, reference);
    } else {
      check_part(reference);
    }
  }
  check_types(signature);
}

}  // namespace xhe::sign
