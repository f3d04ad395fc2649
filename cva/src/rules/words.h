#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace xhe::cva::rules {

/// The parts of `text` between whitespace.
std::vector<std::string_view> split_tokens(std::string_view text);
/// `text` trimmed, with one space for each run of whitespace.
std::string collapsed(std::string_view text);
/// "a", "a or b", "a, b or c".
std::string in_prose(std::span<const std::string> items, std::string_view conjunction);

}  // namespace xhe::cva::rules
