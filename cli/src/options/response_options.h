#pragma once

#include <optional>
#include <string>
#include <vector>

#include "cli/src/command.h"
#include "xhe/net/response.h"

namespace xhe::cli {

/// `--reject`, `--recipient`, `--from`, `--to` and `--transport-id`.
class ResponseOptions {
 public:
  void declare(Options& options);
  /// Without a signer or limits. Throws `UsageError` for a reason or a party in the wrong form.
  [[nodiscard]] net::RespondOptions options() const;

 private:
  std::vector<std::string> reject_;
  std::vector<std::string> recipients_;
  std::optional<std::string> from_;
  std::optional<std::string> to_;
  std::optional<std::string> transport_id_;
};

}  // namespace xhe::cli
