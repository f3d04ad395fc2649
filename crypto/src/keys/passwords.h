#pragma once

#include <functional>
#include <string>
#include <vector>

#include "crypto/src/secret.h"
#include "xhe/crypto/keys.h"

namespace xhe::crypto {

/// The passwords on offer for one file. Each is asked for once, when the ones before it have failed.
class Passwords {
 public:
  Passwords(const PasswordCallback& callback, std::string file_name);

  /// Calls `opens` with one password after another, until it returns true. Throws `Error` if it never does.
  void open(const std::function<bool(const Secret&)>& opens);

 private:
  std::vector<PasswordCallback> callbacks_;
  std::vector<Secret> answers_;
  std::string file_name_;
};

}  // namespace xhe::crypto
