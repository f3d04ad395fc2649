#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/json/value.h"

namespace xhe::detail {

/// Throws the `Rejected` (`CONFIG`) for a fault in a file of settings.
[[noreturn]] void reject_setting(const Json& value, std::string_view message);

/// The characters of a string that is not empty and that XML can hold. Anything else is rejected.
const std::string& setting_text(const Json& value);

/// The items of an array, or the members of an object. A value of another kind is rejected.
std::span<const Json> setting_items(const Json& value, Json::Kind kind = Json::Kind::array);

/// One object of settings, which may be absent. Whatever is wrong with it is thrown as `Rejected`.
class Fields {
 public:
  /// Refuses a key that is not in `known`.
  Fields(const Json* object, const std::vector<std::string_view>& known);

  [[nodiscard]] const Json* find(std::string_view key) const {
    return object_ == nullptr ? nullptr : object_->find(key);
  }
  /// For an object that is present.
  [[nodiscard]] const Json& required(std::string_view key) const;
  [[nodiscard]] std::string text(std::string_view key, std::string fallback = {}) const;
  /// The items of an array; none if the key is absent.
  [[nodiscard]] std::span<const Json> items(std::string_view key) const { return children(key, Json::Kind::array); }
  /// The members of an object whose keys are the user's own.
  [[nodiscard]] std::span<const Json> members(std::string_view key) const { return children(key, Json::Kind::object); }

 private:
  [[nodiscard]] std::span<const Json> children(std::string_view key, Json::Kind kind) const;

  const Json* object_;
};

}  // namespace xhe::detail
