#pragma once

#include "xhe/error.h"

namespace xhe::detail {

/// A network wants the envelope signed or encrypted, and there is no key for that. The message names the options of
/// `wrap`, so an operation that takes no keys must say something else.
class KeysNeeded final : public UsageError {
 public:
  using UsageError::UsageError;
};

}  // namespace xhe::detail
