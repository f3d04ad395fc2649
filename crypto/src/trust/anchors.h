#pragma once

#include <span>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "xhe/crypto/keys.h"

namespace xhe::crypto {

/// The certificates of the operator's files, at which chains end.
class Anchors {
 public:
  /// Throws `Error` for a file that holds none.
  explicit Anchors(std::span<const Source> sources);

  /// Without the rejected ones.
  [[nodiscard]] const std::vector<Certificate>& trusted() const { return trusted_; }
  [[nodiscard]] bool is_trusted(const Certificate& certificate) const;
  /// Whether a file marks it as rejected, or marks another certificate of its key and this one is not both trusted and
  /// current. The key decides because anyone can re-encode a certificate so that it has a new fingerprint.
  [[nodiscard]] bool is_rejected(const Certificate& certificate, Time at) const;
  /// The trusted and rejected ones whose subject is the certificate's issuer.
  [[nodiscard]] std::vector<Certificate> named_by(const Certificate& certificate) const;

 private:
  std::vector<Certificate> trusted_;
  std::vector<Certificate> rejected_;
  std::unordered_set<std::string> trusted_fingerprints_;
  std::unordered_multimap<unsigned long, Certificate> by_subject_hash_;
};

}  // namespace xhe::crypto
