#pragma once

#include <cstdint>

#include "base/src/rejected.h"

namespace xhe::sign {

/// Bounds the work of canonicalising one document, in all the ways that its signatures ask for together. Exclusive
/// canonicalisation may repeat a long declaration on every short element; real documents grow a few times.
class Growth {
 public:
  void add(std::uint64_t bytes) { spent_ += bytes; }

  /// Throws `Rejected` (`LIMIT`) if the work so far is out of proportion to `size` bytes of document.
  void check(std::uint64_t size) const {
    if (spent_ <= kAllowance + kMostTimes * size) return;
    throw detail::Rejected("LIMIT",
                           "canonicalisation repeats namespace declarations so often that the document grows past "
                           "the limit; sign it with inclusive canonicalisation, and the same digest for every signer");
  }

 private:
  static constexpr std::uint64_t kMostTimes = 64;
  static constexpr std::uint64_t kAllowance = std::uint64_t{16} << 20;

  std::uint64_t spent_ = 0;
};

}  // namespace xhe::sign
