#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "sign/src/reading/signed_text.h"
#include "xhe/src/editions.h"

namespace xhe::sign {

/// Follows a reading, and knows when it is inside one of the signatures that count: the `ds:Signature` children of
/// the first XHE element, or of a record's root.
class SignatureTracker {
 public:
  explicit SignatureTracker(Holder holder) : envelope_depth_(holder == Holder::root ? 1 : kNotYet) {}

  /// Whether this tag starts such a signature.
  bool enter(const xml::Name& name, const xml::Cursor& cursor) {
    if (envelope_depth_ == kNotYet && detail::envelope_edition(name.ns, name.local)) envelope_depth_ = cursor.depth();
    if (!in_envelope() || cursor.depth() != envelope_depth_ + 1 || !is_signature(name)) return false;
    offsets_.push_back(cursor.begin());
    in_signature_ = true;
    return true;
  }

  /// To be called at every end tag.
  void leave(const xml::Cursor& cursor) {
    if (at_signature_tag(cursor)) in_signature_ = false;
    if (cursor.depth() == envelope_depth_) envelope_depth_ = kOver;
  }

  [[nodiscard]] bool in_envelope() const { return envelope_depth_ != kNotYet && envelope_depth_ != kOver; }
  [[nodiscard]] bool in_signature() const { return in_signature_; }
  [[nodiscard]] bool at_signature_tag(const xml::Cursor& cursor) const {
    return in_signature_ && cursor.depth() == envelope_depth_ + 1;
  }
  /// Where each signature so far begins.
  [[nodiscard]] const std::vector<std::uint64_t>& offsets() const { return offsets_; }

 private:
  static constexpr std::size_t kNotYet = 0;
  static constexpr std::size_t kOver = SIZE_MAX;

  std::size_t envelope_depth_;
  bool in_signature_ = false;
  std::vector<std::uint64_t> offsets_;
};

}  // namespace xhe::sign
