#include "ndr/src/json/value.h"

#include <fmt/core.h>

#include <algorithm>

#include "xhe/src/text.h"

namespace xhe::ndr {

const Json* Json::find(std::string_view member) const {
  const auto found = std::ranges::find(items, member, &Json::key);
  return kind != Kind::object || found == items.end() ? nullptr : &*found;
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
  std::string located = path.empty() ? std::string(message) : fmt::format("{}: {}", detail::printable(path), message);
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

}  // namespace xhe::ndr
