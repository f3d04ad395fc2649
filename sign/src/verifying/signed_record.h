#pragma once

#include <memory>

#include "sign/src/reading/signed_text.h"
#include "xhe/crypto/trust.h"

namespace xhe::sign {

/// A small document that is signed as a whole by `ds:Signature` children of its root, as an SMP record is. The tree
/// and the verdict come from one reading of the source, so what is verified is what is used.
class SignedRecord {
 public:
  /// Throws `Rejected` if the document is malformed or larger than a mebibyte, and `Error` if the source fails.
  explicit SignedRecord(const Source& source);

  /// Not to be believed before `verify`. Nothing in a `ds:Signature` is to be believed after it, either.
  [[nodiscard]] const xml::Node& root() const { return tree_->root(); }
  /// Makes every check that an envelope's signatures get.
  [[nodiscard]] Report verify(const crypto::TrustStore& trust) const;

 private:
  Limits limits_{.size = std::uint64_t{1} << 20};
  std::unique_ptr<xml::Tree> tree_ = std::make_unique<xml::Tree>();
  xml::Prolog prolog_;
  detail::Slice text_;
};

}  // namespace xhe::sign
