#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "net/src/response/table.h"
#include "net/src/response/unwrap_report.h"
#include "xhe/net/response.h"

// The reasons that a response gives. It is not encrypted, so they are made of the table's words, the caller's, rule
// names and numbers, and never of anything that a payload says.

namespace xhe::net::response {

inline constexpr std::size_t kMostReasons = 100;
/// In bytes.
inline constexpr std::size_t kLongestText = 500;
inline constexpr std::size_t kLongestPath = 300;

/// The caller's reason, spelt as the table spells its codes. Throws `UsageError` for a code that the table lacks.
Reason own_reason(const Reason& given, const Table& table, std::vector<std::string>& notes);

/// For a fault whose answer has a code.
Reason reason_for(const Fault& fault, const Answer& answer, const Table& table);

/// Keeps the first `kMostReasons`, of which the last then says how many were left out.
void bound(std::vector<Reason>& reasons, const Table& table);

}  // namespace xhe::net::response
