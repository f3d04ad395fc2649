#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "crypto/src/openpgp/rnp/library.h"

namespace xhe::crypto {

using RnpKey = Rnp<rnp_key_handle_t>;

/// Keys in memory. RNP allows one thread at a time in it.
class Keyring {
 public:
  Keyring();
  [[nodiscard]] rnp_ffi_t get() const { return context_.get(); }

  /// Adds the keys of an armoured or binary file, with their secret parts if `secret`. Throws `Error` about `name`.
  void import(std::string_view file, const std::string& name, bool secret);
  /// Of every key and subkey.
  [[nodiscard]] std::vector<std::string> fingerprints() const;
  [[nodiscard]] RnpKey find(const std::string& fingerprint) const;

 private:
  Rnp<rnp_ffi_t> context_;
};

/// The answer of a function such as `rnp_key_is_revoked`; false if it has none.
bool key_is(rnp_result_t (*question)(rnp_key_handle_t, bool*), const RnpKey& key);
/// The answer of a function such as `rnp_key_get_fprint`; "" if it has none.
std::string key_text(rnp_result_t (*question)(rnp_key_handle_t, char**), const RnpKey& key);
bool key_encrypts(const RnpKey& key);

}  // namespace xhe::crypto
