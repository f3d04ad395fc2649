#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace xhe::cva::lists {

/// The parts of `text` between runs of whitespace.
std::vector<std::string_view> words_of(std::string_view text);
/// `text` with each run of whitespace as one space, and none at its ends.
std::string collapsed(std::string_view text);
/// The value of an `xs:boolean`.
std::optional<bool> boolean_of(std::string_view text);
/// "a, b or c", for a message; a long list is cut short.
std::string listed(const std::vector<std::string>& items, std::string_view conjunction);

}  // namespace xhe::cva::lists
