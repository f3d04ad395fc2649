#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "crypto/src/openssl.h"
#include "crypto/src/trust/anchors.h"

// OpenSSL builds one path, from the first certificate of each name that it finds, and never tries another. So every
// path is built here, and OpenSSL validates them one at a time.

namespace xhe::crypto {

/// From the certificate that is checked, up to one of the operator's. Each bears the signature of the next.
using Path = std::vector<Certificate>;

struct PathSearch {
  /// In an order that does not depend on that of any input.
  std::vector<Path> paths;
  /// Without a path: the highest certificate that names lead to from the one that is checked.
  std::optional<Certificate> loose_end;
  /// A certificate that is known to be good and has the name of that one's issuer, though it did not sign it.
  std::optional<Certificate> namesake;
};

/// The work is bounded, whatever `others` are.
PathSearch find_paths(const Anchors& anchors, const Certificate& end, std::span<const Certificate> others, Time at);

/// One of OpenSSL's `X509_V_` codes, and where in the path it arose.
struct PathError {
  int code = X509_V_OK;
  std::size_t depth = 0;
};

/// OpenSSL's validation (RFC 5280, 6), but for dates: it ends a validity one second early, and stops at the first
/// date without regard to whose it is. With a `list`, also whether that covers the first certificate.
PathError validate_path(const Path& path, X509_CRL* list = nullptr);

}  // namespace xhe::crypto
