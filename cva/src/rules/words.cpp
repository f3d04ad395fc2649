#include "cva/src/rules/words.h"

#include "xhe/src/text.h"

namespace xhe::cva::rules {

std::vector<std::string_view> split_tokens(std::string_view text) {
  std::vector<std::string_view> tokens;
  for (text = detail::trim(text); !text.empty(); text = detail::trim(text.substr(tokens.back().size()))) {
    tokens.push_back(text.substr(0, text.find_first_of(" \t\r\n")));
  }
  return tokens;
}

std::string collapsed(std::string_view text) {
  std::string result;
  for (const char c : detail::trim(text)) {
    if (!detail::is_space(c)) {
      result += c;
    } else if (result.back() != ' ') {
      result += ' ';
    }
  }
  return result;
}

std::string in_prose(std::span<const std::string> items, std::string_view conjunction) {
  std::string prose;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) prose += i + 1 < items.size() ? ", " : " " + std::string(conjunction) + " ";
    prose += items[i];
  }
  return prose;
}

}  // namespace xhe::cva::rules
