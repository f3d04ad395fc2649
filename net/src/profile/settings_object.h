#pragma once

#include <cstdint>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "base/src/json/value.h"
#include "net/src/profile/settings.h"

namespace xhe::detail {

using SettingNames = std::initializer_list<std::string_view>;

/// One JSON object of the settings, over the same object in each profile that they extend: a field that one lacks is
/// taken from the next. A field that we do not know is refused, since a misspelt one would loosen a rule. Every
/// function throws `Error`, with the field's JSON pointer.
class SettingsObject {
 public:
  struct Layer {
    const Json* json;
    /// That of the profile, to which its files are relative.
    ProfileFile folder;
  };

  /// The profile's own layer comes first.
  SettingsObject(std::vector<Layer> layers, std::string pointer, SettingNames known);

  [[nodiscard]] bool has(const std::string& name) const { return field(name).kind != Json::Kind::null; }
  [[nodiscard]] SettingsObject object(const std::string& name, SettingNames known) const;
  /// An array is taken whole from the first layer that has it.
  [[nodiscard]] std::vector<SettingsObject> objects(const std::string& name, SettingNames known) const;
  [[nodiscard]] std::vector<std::string> texts(const std::string& name) const;
  [[nodiscard]] std::vector<ProfileFile> files(const std::string& name) const;
  /// An object with any names, whose values are strings.
  [[nodiscard]] std::map<std::string, std::string> table(const std::string& name) const;

  /// Each is empty if the field is absent.
  [[nodiscard]] std::string text(const std::string& name) const;
  [[nodiscard]] std::string choice(const std::string& name, SettingNames choices) const;
  [[nodiscard]] std::string required(const std::string& name) const;
  [[nodiscard]] bool flag(const std::string& name, bool otherwise = false) const;
  [[nodiscard]] std::uint64_t required_count(const std::string& name) const;

  [[noreturn]] void fail(const std::string& name, const std::string& fault) const;

 private:
  /// The field in the first layer that has it.
  [[nodiscard]] Layer find(const std::string& name) const;
  [[nodiscard]] const Json& field(const std::string& name) const { return *find(name).json; }
  [[nodiscard]] const std::vector<Json>& array(const std::string& name) const;

  std::vector<Layer> layers_;
  std::string pointer_;
};

}  // namespace xhe::detail
