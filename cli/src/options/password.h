#pragma once

#include <optional>
#include <string>

#include "cli/src/command.h"
#include "xhe/crypto/keys.h"

namespace xhe::cli {

/// `--password-file`. A command declares it once.
class PasswordOption {
 public:
  void declare(Options& options);
  [[nodiscard]] bool given() const { return file_.has_value(); }
  /// Takes the password from the file's first line, else from `XHE_KEY_PASSWORD`, else from a prompt if standard
  /// input is a terminal. With none of them, the callback throws `Error`.
  [[nodiscard]] crypto::PasswordCallback callback() const;

 private:
  std::optional<std::string> file_;
};

}  // namespace xhe::cli
