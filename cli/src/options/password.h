#pragma once

#include <memory>

#include "cli/src/command.h"
#include "cli/src/options/shared_files.h"
#include "xhe/crypto/keys.h"

namespace xhe::cli {

/// `--password-file`. Several groups of one command may declare it, and then share it.
class PasswordOption {
 public:
  void declare(Options& options);
  [[nodiscard]] bool given() const { return !files_.get().empty(); }
  /// Takes passwords from each file's first line, else from `XHE_KEY_PASSWORD`, else from a prompt if standard
  /// input is a terminal. With none of them, the callback throws `Error`.
  [[nodiscard]] crypto::PasswordCallback callback() const;

 private:
  class Lines;

  SharedFiles files_;
  /// Keeps what one group has read for the next.
  std::shared_ptr<Lines> kept_;
};

}  // namespace xhe::cli
