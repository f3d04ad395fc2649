#pragma once

#include <string>
#include <string_view>
#include <unordered_map>

#include "crypto/src/xmlenc/bounded_tree.h"
#include "xhe/src/read/document.h"

namespace xhe::crypto {

/// The `Id` that a `RetrievalMethod` or `KeyInfoReference` points to. Throws `Rejected` (`ENC-REFERENCE`) unless it
/// is a plain reference within the document.
std::string_view referenced_id(const detail::xml::Node& reference);

/// A document's `xenc:EncryptedKey` elements that have an `Id`. Those inside a `ds:Signature` are left out, since no
/// signature covers them.
class KeyIndex final : private detail::xml::Handler {
 public:
  /// Parses the document again.
  explicit KeyIndex(const detail::Document& document);
  /// Throws `Rejected` (`ENC-REFERENCE`) unless the reference leads to exactly one.
  [[nodiscard]] const detail::xml::Node& find(const detail::xml::Node& reference) const;

 private:
  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override;
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override;
  void text(std::string_view text, const detail::xml::Cursor& cursor) override;

  BoundedTree tree_;
  /// Null for an `Id` that several have.
  std::unordered_map<std::string, const detail::xml::Node*> keys_;
  /// Of the open key and the open signature; 0 outside one.
  std::size_t key_depth_ = 0;
  std::size_t signature_depth_ = 0;
};

}  // namespace xhe::crypto
