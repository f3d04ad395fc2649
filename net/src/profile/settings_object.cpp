#include "net/src/profile/settings_object.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::detail {

SettingsObject::SettingsObject(std::vector<Layer> layers, std::string pointer, SettingNames known)
    : layers_(std::move(layers)), pointer_(std::move(pointer)) {
  for (const Layer& layer : layers_) {
    if (layer.json->kind != Json::Kind::object && layer.json->kind != Json::Kind::null) {
      throw Error((pointer_.empty() ? "the file" : pointer_) + " must be an object");
    }
    for (const Json& item : layer.json->items) {
      if (std::ranges::find(known, item.key) == known.end()) {
        fail(printable(item.key), "is not a setting; here there are: " + joined(known));
      }
    }
  }
}

SettingsObject::Layer SettingsObject::find(const std::string& name) const {
  static const Json kAbsent;
  for (const Layer& layer : layers_) {
    if (const Json* const found = layer.json->find(name)) return {found, layer.folder};
  }
  return {&kAbsent, {}};
}

const std::vector<Json>& SettingsObject::array(const std::string& name) const {
  if (has(name) && field(name).kind != Json::Kind::array) fail(name, "must be an array");
  return field(name).items;
}

SettingsObject SettingsObject::object(const std::string& name, SettingNames known) const {
  std::vector<Layer> inner;
  for (const Layer& layer : layers_) {
    if (const Json* const found = layer.json->find(name)) inner.push_back({found, layer.folder});
  }
  return {std::move(inner), pointer_ + "/" + name, known};
}

std::vector<SettingsObject> SettingsObject::objects(const std::string& name, SettingNames known) const {
  std::vector<SettingsObject> objects;
  objects.reserve(array(name).size());
  for (const Json& item : array(name)) {
    objects.emplace_back(std::vector<Layer>{{&item, find(name).folder}},
                         fmt::format("{}/{}/{}", pointer_, name, objects.size()), known);
  }
  return objects;
}

std::vector<std::string> SettingsObject::texts(const std::string& name) const {
  std::vector<std::string> texts;
  texts.reserve(array(name).size());
  for (const Json& item : array(name)) {
    if (item.kind != Json::Kind::string) fail(fmt::format("{}/{}", name, texts.size()), "must be a string");
    texts.push_back(item.text);
  }
  return texts;
}

std::vector<ProfileFile> SettingsObject::files(const std::string& name) const {
  const ProfileFile folder = find(name).folder;
  std::vector<ProfileFile> files;
  files.reserve(array(name).size());
  for (const std::string& file : texts(name)) files.push_back(folder / file);
  return files;
}

std::map<std::string, std::string> SettingsObject::table(const std::string& name) const {
  if (has(name) && field(name).kind != Json::Kind::object) fail(name, "must be an object");
  std::map<std::string, std::string> table;
  for (const Json& item : field(name).items) {
    if (item.kind != Json::Kind::string) fail(name + "/" + printable(item.key), "must be a string");
    table.emplace(item.key, item.text);
  }
  return table;
}

std::string SettingsObject::text(const std::string& name) const {
  if (!has(name)) return {};
  if (field(name).kind != Json::Kind::string) fail(name, "must be a string");
  return field(name).text;
}

std::string SettingsObject::choice(const std::string& name, SettingNames choices) const {
  std::string value = text(name);
  if (!value.empty() && std::ranges::find(choices, value) == choices.end()) {
    fail(name, fmt::format("is {}; it must be one of: {}", quote(value), joined(choices)));
  }
  return value;
}

std::string SettingsObject::required(const std::string& name) const {
  if (text(name).empty()) fail(name, "is missing");
  return text(name);
}

bool SettingsObject::flag(const std::string& name, bool otherwise) const {
  if (!has(name)) return otherwise;
  if (field(name).kind != Json::Kind::boolean) fail(name, "must be true or false, without quotes");
  return field(name).text == "true";
}

std::uint64_t SettingsObject::required_count(const std::string& name) const {
  const std::string& digits = field(name).text;
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
  if (field(name).kind != Json::Kind::number || error != std::errc() || *end != '\0' || count == 0) {
    fail(name, "must be a whole number above 0, in digits and without quotes");
  }
  return count;
}

void SettingsObject::fail(const std::string& name, const std::string& fault) const {
  throw Error(fmt::format("{}/{} {}", pointer_, name, fault));
}

}  // namespace xhe::detail
