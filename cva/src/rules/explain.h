#pragma once

#include <span>
#include <string>
#include <string_view>

#include "cva/src/rules/judge.h"

// The default wording of a violation (A8): `describe_item`, then what `explain_lists` or `explain_test` gives.

namespace xhe::cva::rules {

/// No more bytes of a value than this bear on its explanation.
inline constexpr std::size_t kLongestValueExplained = 1024;

/// Whether `describe_item` needs the item's value.
bool shows_value(const xmlNode& item, const Context& context);
/// As `@currencyID "eur"`.
std::string describe_item(const xmlNode& item, const Context& context, std::string_view value);
/// As `is not in the list Currency (version 2012): letter case counts, and the list has "EUR"`. `mismatches` has one
/// entry for each list. Without `search`, gives only the causes that take no search of the lists.
std::string explain_lists(std::string_view value, std::span<const CitedList> lists,
                          std::span<const Mismatch> mismatches, bool search);
std::string explain_test(const ValueTest& test);

}  // namespace xhe::cva::rules
