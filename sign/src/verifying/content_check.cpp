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
/// For the references of one signature to its own parts, together.
constexpr std::size_t kMostWorkOnParts = std::size_t{4} << 20;

/// Counted as `Recipe::own` counts.
std::optional<std::size_t> place_unless_last(const SignedText& document, const Signature& signature) {
  if (signature.node == document.signatures.back()) return std::nullopt;
  return std::ranges::find(document.signatures, signature.node) - document.signatures.begin();
}

std::size_t size_of_declarations_around(const xml::Node& element) {
  std::size_t size = 0;
  for (const xml::Node* node = element.parent; node != nullptr; node = node->parent) {
    for (const xml::Binding& binding : node->declarations) size += binding.prefix.size() + binding.uri.size();
  }
  return size;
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
  if (reference.omission == Omission::own) recipe.own = place_unless_last(document_, signature);
  return digester_for(std::move(recipe), *reference.node);
}

EnvelopeDigester& ContentCheck::digester_for(Recipe recipe, const xml::Node& place) {
  // The two inclusive versions differ only in what an element takes from ancestors that are left out.
  recipe.form.version_1_1 = false;
  Recipe guessed = guess_.recipe();
  guessed.form.version_1_1 = false;
  if (recipe == guessed) return guess_;
  const auto planned = std::ranges::find(digesters_, recipe, &EnvelopeDigester::recipe);
  if (planned != digesters_.end()) return *planned;
  if (digesters_.size() == kMostRecipes) {
    reject(place, "LIMIT",
           fmt::format("the signatures digest the envelope in more than the limit of {} different ways", kMostRecipes));
  }
  return digesters_.emplace_back(std::move(recipe), document_.holder, growth_);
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
  // Each digester may search the declarations for every name. One search is no more than the parser's own.
  const std::size_t names = 1 + tag.attributes.size() + tag.declarations.size();
  if (digesters_.size() > 1) growth_.add((digesters_.size() - 1) * names * cursor.bindings().size());
  growth_.check(document_.text.size());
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
  std::string message =
      "content was changed after signing; reformatting, pretty-printing or adding so much as a line break does that "
      "too, so ask for the file exactly as it was signed";
  if (survey_.carriage_return || survey_.attribute_tab) {
    message +=
        ". If the signer uses .NET, the cause may be there: it digests &#13; in text and &#9; in an attribute wrongly, "
        "and this document has such a character, so the signer must carry that content as base64";
  }
  reject(*signature.node, "SIG-DIGEST", std::move(message));
}

std::size_t ContentCheck::check_part(const Reference& reference) const {
  const xml::Node& target = *reference.target;
  if ((survey_.too_many_ids ? ids_.at(reference.id) : survey_.ids.at(std::string(reference.id))) != 1) {
    reject(*reference.node, "SIG-ID",
           fmt::format("the Id {} is duplicated in the document, so verifiers could disagree on which element is "
                       "signed; it must be unique",
                       detail::quote(reference.id)));
  }
  const std::string canonical =
      canonical_element(document_.source_of(target), target, reference.form, document_.limits);
  if (crypto::digest(reference.digest.method->openssl(), canonical) != reference.digest.value) {
    reject(target, "SIG-DIGEST",
           fmt::format("the content of {} was changed after signing; reformatting does that too, so ask for the file "
                       "exactly as it was signed",
                       target.name.local));
  }
  return canonical.size() + size_of_declarations_around(target);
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
  std::size_t work_on_parts = 0;
  for (const Reference& reference : signature.references) {
    if (reference.target == nullptr) {
      check_whole(signature, reference);
    } else {
      work_on_parts += check_part(reference);
    }
    if (work_on_parts > kMostWorkOnParts) {
      reject(*reference.node, "LIMIT",
             fmt::format("the parts of itself that the signature refers to are larger together than the limit of {}",
                         detail::byte_count(kMostWorkOnParts)));
    }
  }
  check_types(signature);
}

}  // namespace xhe::sign
