#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "crypto/src/trust/paths.h"
#include "crypto/src/trust/revocation.h"
#include "xhe/crypto/trust.h"

namespace xhe::crypto {

/// Whose certificate is checked.
enum class Holder { signer, recipient };

/// The words for each way in which a certificate fails: which one is at fault, the cause, and who can do what about
/// it. `depth` is a place in the path.
class Refusals {
 public:
  Refusals(Holder holder, Time at) : holder_(holder), at_(at) {}

  [[nodiscard]] TrustVerdict no_path(const Certificate& end, const PathSearch& search, const Anchors& anchors) const;
  [[nodiscard]] TrustVerdict rejected(const Path& path, std::size_t depth) const;
  [[nodiscard]] TrustVerdict unsound(const Path& path, const PathError& error) const;
  [[nodiscard]] TrustVerdict out_of_date(const Path& path, std::size_t depth) const;
  [[nodiscard]] TrustVerdict revoked(const Path& path, std::size_t depth, Time date) const;
  [[nodiscard]] TrustVerdict not_for_signing(const Path& path) const;
  [[nodiscard]] TrustVerdict weak(const Path& path, std::size_t depth, std::string_view how, bool can_allow) const;
  [[nodiscard]] TrustVerdict uncovered(const Path& path, const Coverage& coverage) const;

 private:
  /// "the signer's certificate ...", "the CA certificate ...".
  [[nodiscard]] std::string name(const Path& path, std::size_t depth) const;
  /// "the sender", "the recipient".
  [[nodiscard]] std::string_view party() const;
  /// What the party needs if the certificate at that depth will not do.
  [[nodiscard]] std::string replacement(std::size_t depth) const;

  Holder holder_;
  Time at_;
};

}  // namespace xhe::crypto
