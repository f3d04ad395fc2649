#include "crypto/src/xmlenc/retrieval.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::crypto {
namespace {

[[noreturn]] void reject_reference(const detail::xml::Node& reference, std::string_view fault) {
  throw detail::Rejected(
      "ENC-REFERENCE",
      fmt::format("{} {} {}; ask the sender to put the EncryptedKey in the payload's KeyInfo", reference.name.local,
                  detail::quote(reference.attribute("URI").value_or("")), fault),
      reference.position);
}

}  // namespace

std::string_view referenced_id(const detail::xml::Node& reference) {
  constexpr std::string_view kXpointer = "xpointer(id(";
  std::string_view id = detail::trim(reference.attribute("URI").value_or(""));
  if (!id.starts_with('#')) reject_reference(reference, "points outside the document, where nothing is fetched from");
  if (!reference.children.empty()) reject_reference(reference, "has transforms, which are never run");
  id.remove_prefix(1);
  // The ID stands in quotes, before two closing brackets.
  if (id.starts_with(kXpointer) && id.ends_with("))") && id.size() > kXpointer.size() + 4) {
    return id.substr(kXpointer.size() + 1, id.size() - kXpointer.size() - 4);
  }
  return id;
}

KeyIndex::KeyIndex(const detail::Document& document) : tree_(document.limits()) { document.replay(*this); }

const detail::xml::Node& KeyIndex::find(const detail::xml::Node& reference) const {
  const auto found = keys_.find(std::string(referenced_id(reference)));
  if (found == keys_.end()) reject_reference(reference, "leads to no EncryptedKey");
  if (found->second == nullptr) reject_reference(reference, "leads to more than one EncryptedKey");
  return *found->second;
}

void KeyIndex::start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) {
  if (key_depth_ != 0) return tree_.start(tag, cursor);
  if (signature_depth_ == 0 && tag.name.is(detail::kDsigNamespace, "Signature")) signature_depth_ = cursor.depth();
  if (signature_depth_ != 0 || !tag.name.is(detail::kXencNamespace, "EncryptedKey")) return;
  if (const auto id = tag.attribute("Id")) {
    key_depth_ = cursor.depth();
    tree_.start(tag, cursor);
    const auto [entry, is_new] = keys_.emplace(detail::trim(*id), &tree_.current());
    if (!is_new) entry->second = nullptr;
  }
}

void KeyIndex::end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) {
  if (key_depth_ != 0) tree_.end(name, cursor);
  if (key_depth_ == cursor.depth()) key_depth_ = 0;
  if (signature_depth_ == cursor.depth()) signature_depth_ = 0;
}

void KeyIndex::text(std::string_view text, const detail::xml::Cursor& cursor) {
  if (key_depth_ != 0) tree_.text(text, cursor);
}

}  // namespace xhe::crypto
