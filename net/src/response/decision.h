#pragma once

#include <optional>
#include <string>
#include <vector>

#include "net/src/profile/settings.h"
#include "net/src/response/table.h"
#include "net/src/response/unwrap_report.h"
#include "xhe/net/response.h"

namespace xhe::net::response {

struct Decision {
  /// Absent if none is due.
  std::optional<Response> response{};
  /// Why none is due, and what else the caller should know.
  std::vector<std::string> notes{};
};

/// Throws `UsageError` for a code that the table lacks, for a report under another network, and where a receipt would
/// accept what `unwrap` has not checked.
Decision decide(const UnwrapReport& report, const detail::NetworkSettings& network, const Table& table,
                const RespondOptions& options);

}  // namespace xhe::net::response
