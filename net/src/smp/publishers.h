#pragma once

#include <optional>

#include "net/src/smp/record.h"
#include "xhe/crypto/trust.h"

namespace xhe::net::smp {

/// Who may sign records.
class Publishers {
 public:
  explicit Publishers(const crypto::TrustOptions& options);

  /// Throws `Error`, with the cause, unless the record's signature is good and by one of them.
  void require_genuine(const Record& record) const;

 private:
  crypto::TrustStore trust_;
  /// The same with the revocation lists, if there are any.
  std::optional<crypto::TrustStore> with_lists_;
};

}  // namespace xhe::net::smp
