#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/src/text.h"

namespace xhe::detail {

/// Builds one JSON object on one line, with its members in the order given.
class JsonObject {
 public:
  /// `json` is a JSON value.
  JsonObject& raw(std::string_view key, std::string_view json) {
    text_ += text_.size() > 1 ? "," : "";
    text_ += json_string(key) + ':';
    text_ += json;
    return *this;
  }
  JsonObject& string(std::string_view key, std::string_view value) { return raw(key, json_string(value)); }
  JsonObject& string_unless_empty(std::string_view key, std::string_view value) {
    return value.empty() ? *this : string(key, value);
  }
  JsonObject& number(std::string_view key, std::uint64_t value) { return raw(key, std::to_string(value)); }
  JsonObject& boolean(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }

  [[nodiscard]] std::string json() const { return text_ + '}'; }

 private:
  std::string text_ = "{";
};

/// The array of `to_json(item)` for each item.
template <typename Items, typename ToJson>
std::string json_array(const Items& items, const ToJson& to_json) {
  std::string json = "[";
  for (const auto& item : items) {
    json += json.size() > 1 ? "," : "";
    json += to_json(item);
  }
  return json + ']';
}

}  // namespace xhe::detail
