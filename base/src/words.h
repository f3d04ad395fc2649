#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace xhe::detail {

/// The parts of `text` between runs of whitespace.
std::vector<std::string_view> words_of(std::string_view text);
/// `text` with each run of whitespace as one space, and none at its ends.
std::string collapsed(std::string_view text);
/// The value of an `xs:boolean`.
std::optional<bool> boolean_of(std::string_view text);
/// "a, b or c", for a message; a long list is cut short.
std::string listed(const std::vector<std::string>& items, std::string_view conjunction);

/// The text of each item, with `separator` between them. `text_of` is a function or a pointer to a member.
template <typename Items, typename TextOf = std::identity>
std::string joined(const Items& items, std::string_view separator = ", ", const TextOf& text_of = {}) {
  std::string text;
  std::string_view before;
  for (const auto& item : items) text.append(std::exchange(before, separator)).append(std::invoke(text_of, item));
  return text;
}

}  // namespace xhe::detail
