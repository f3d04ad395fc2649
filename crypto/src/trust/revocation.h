#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "crypto/src/cache.h"
#include "crypto/src/openssl.h"
#include "crypto/src/trust/paths.h"
#include "xhe/crypto/trust.h"

namespace xhe::crypto {

/// Whether the lists can tell that a certificate is not revoked. Of several lists, the earliest kind here counts.
struct Coverage {
  enum class Kind {
    current,
    /// The issuer's list for this certificate is past its next update.
    stale,
    /// The issuer's list is one that OpenSSL will not use; `error` says why.
    unusable,
    /// The issuer's lists are for other certificates of it.
    other_scope,
    /// A list has the issuer's name, and another key's signature.
    namesake,
    absent
  };
  Kind kind = Kind::absent;
  /// The list's file, and when it falls due.
  std::string file{};
  Time due = Time::max();
  int error = X509_V_OK;
};

/// The operator's revocation lists.
class RevocationLists {
 public:
  /// Throws `Error` for a file that holds none.
  explicit RevocationLists(std::span<const Source> sources);

  [[nodiscard]] bool empty() const { return lists_.empty(); }
  /// When the certificate was revoked, if any list from its issuer says so, whether or not that list is current.
  /// Without the issuer's certificate, its name alone decides which lists those are.
  [[nodiscard]] std::optional<Time> revoked_on(const Certificate& certificate, const Certificate* issuer) const;
  /// For the first certificate of a sound path. A list that was issued after `at` is current, since it tells of every
  /// revocation before it.
  [[nodiscard]] Coverage coverage(const Path& path, Time at) const;

 private:
  struct List {
    Openssl<X509_CRL> crl;
    std::string file;
    Time due;
  };

  [[nodiscard]] bool is_signed_by(const List& list, const Certificate& issuer) const;
  [[nodiscard]] Coverage coverage_by(const List& list, const Path& path, Time at) const;

  /// The one that falls due last is first.
  std::vector<List> lists_;
  /// Checking a signature reads the whole list, which may have many megabytes.
  mutable Cache<bool> signatures_{1024};
};

}  // namespace xhe::crypto
