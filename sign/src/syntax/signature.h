#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/src/xml/tree.h"
#include "sign/src/reading/envelope_digester.h"

// A `ds:Signature` element, read strictly. Nothing here relies on the schema pass, which a caller may skip.

namespace xhe::sign {

/// A `ds:DigestMethod` with the `ds:DigestValue` beside it.
struct StatedDigest {
  const DigestMethod* method = nullptr;
  std::string value;
};

struct Reference {
  const xml::Node* node = nullptr;
  /// The element of this signature that is signed, and its Id. Null for the whole document.
  const xml::Node* target = nullptr;
  std::string_view id{};
  /// Never `none` for the whole document.
  Omission omission = Omission::none;
  CanonicalForm form{};
  StatedDigest digest{};
};

struct Signature {
  const xml::Node* node = nullptr;
  const xml::Node* signed_info = nullptr;
  /// Null if there is none.
  const xml::Node* key_info = nullptr;
  CanonicalForm form{};
  const SignatureMethod* method = nullptr;
  std::string value{};
  /// At least one is to the whole document.
  std::vector<Reference> references{};

  [[nodiscard]] bool is_final() const;
  /// Whether a reference has this very element as its target.
  [[nodiscard]] bool refers_to(const xml::Node& element) const;
};

/// Throws `Rejected` unless the signature is of a form that is accepted: known algorithms and transforms, a reference
/// to the whole document, and no other reference but to the signature's own parts.
Signature read_signature(const xml::Node& node, const Limits& limits);

/// Reads the two children of `parent`. Throws `Rejected`.
StatedDigest read_stated_digest(const xml::Node& parent);

}  // namespace xhe::sign
