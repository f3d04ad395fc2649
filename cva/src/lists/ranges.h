#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "cva/src/lists/datatype.h"
#include "cva/src/lists/table.h"

// NIEM's well-known columns (section 7), and the ranges that four of them make.

namespace xhe::cva::lists {

/// By its heading, or in genericode by its URI.
std::optional<std::size_t> well_known_column(const Table& table, std::string_view name);

/// In the order of `kNiemRangeColumns`: the two lower bounds, then the two upper.
using BoundColumns = std::array<std::optional<std::size_t>, 4>;
BoundColumns bound_columns(const Table& table);
/// Whether a row has none of the bounds, and so holds every value.
bool is_unbounded(const Table& table, const BoundColumns& bounds, std::size_t row);

/// For each column that seems meant as a bound and is not read as one, a sentence that says so and what to do.
std::vector<std::string> unread_bounds(const Table& table);

/// The ordered type that the most values of these columns fit; `decimal` if none fits more.
Datatype likeliest_bound_type(const Table& table, const BoundColumns& bounds);

}  // namespace xhe::cva::lists
