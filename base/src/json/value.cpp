#include "base/src/json/value.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/src/text.h"

namespace xhe::detail {

const Json* Json::find(std::string_view member) const {
  const auto found = std::ranges::find(items, member, &Json::key);
  return kind != Kind::object || found == items.end() ? nullptr : &*found;
}

bool Json::is_number(double value) const {
  double own = 0;
  return kind == Kind::number && std::from_chars(text.data(), text.data() + text.size(), own).ec == std::errc() &&
         own == value;
}

std::string Json::pointer() const {
  if (parent == nullptr) return {};
  std::string result = parent->pointer() + '/';
  if (parent->kind == Kind::array) return result + std::to_string(this - parent->items.data());
  // A stranger's key may be of any length, and every finding below it would hold a copy.
  constexpr std::size_t kLongestKey = 256;
  for (const char c : std::string_view(key).substr(0, kLongestKey)) {
    result += c == '~' ? "~0" : c == '/' ? "~1" : std::string(1, c);
  }
  return result;
}

Finding Json::finding(std::string rule, std::string_view message) const {
  std::string path = pointer();
  std::string located = path.empty() ? std::string(message) : fmt::format("{}: {}", printable(path), message);
  return {std::move(rule), std::move(located), position, std::move(path)};
}

std::string_view describe(Json::Kind kind) {
  switch (kind) {
    case Json::Kind::boolean:
      return "true or false";
    case Json::Kind::number:
      return "a number";
    case Json::Kind::string:
      return "a string";
    case Json::Kind::array:
      return "an array";
    case Json::Kind::object:
      return "an object";
    case Json::Kind::null:
      break;
  }
  return "null";
}

}  // namespace xhe::detail
