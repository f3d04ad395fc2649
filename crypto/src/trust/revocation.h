#pragma once

#include <optional>
#include <span>
#include <vector>

#include "crypto/src/openssl.h"
#include "xhe/crypto/trust.h"

namespace xhe::crypto {

/// The operator's revocation lists.
class RevocationLists {
 public:
  /// Throws `Error` for a file that holds none.
  explicit RevocationLists(std::span<const Source> sources);

  [[nodiscard]] bool empty() const { return lists_.empty(); }
  void add_to(X509_STORE* store) const;
  /// When the certificate was revoked, if any list from its issuer says so, whether or not that list is current.
  /// Without the issuer's certificate, its name alone decides which lists those are.
  [[nodiscard]] std::optional<Time> revoked_on(const Certificate& certificate, const Certificate* issuer) const;
  /// The first time from `at` on when a list falls due.
  [[nodiscard]] Time next_due(Time at) const;

 private:
  std::vector<Openssl<X509_CRL>> lists_;
};

}  // namespace xhe::crypto
