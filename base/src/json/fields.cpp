#include "base/src/json/fields.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/escape.h"

namespace xhe::detail {
namespace {

void expect_setting_kind(const Json& value, Json::Kind kind) {
  if (value.kind != kind) reject_setting(value, fmt::format("found {}; give {}", describe(value.kind), describe(kind)));
}

}  // namespace

void reject_setting(const Json& value, std::string_view message) { throw Rejected(value.finding("CONFIG", message)); }

const std::string& setting_text(const Json& value) {
  expect_setting_kind(value, Json::Kind::string);
  if (is_blank(value.text)) reject_setting(value, "the string is empty; give a value, or leave the key out");
  if (const auto fault = xml::unwritable(value.text)) reject_setting(value, "XML cannot hold " + *fault);
  return value.text;
}

std::span<const Json> setting_items(const Json& value, Json::Kind kind) {
  expect_setting_kind(value, kind);
  return value.items;
}

Fields::Fields(const Json* object, const std::vector<std::string_view>& known) : object_(object) {
  if (object == nullptr) return;
  expect_setting_kind(*object, Json::Kind::object);
  for (const Json& member : object->items) {
    if (std::ranges::find(known, member.key) != known.end()) continue;
    reject_setting(member,
                   fmt::format("{} is not a known key; the keys here are {}", quote(member.key), joined(known)));
  }
}

const Json& Fields::required(std::string_view key) const {
  const Json* value = find(key);
  if (value == nullptr) reject_setting(*object_, fmt::format("the key \"{}\" is missing", key));
  return *value;
}

std::string Fields::text(std::string_view key, std::string fallback) const {
  const Json* value = find(key);
  if (value == nullptr) return fallback;
  return setting_text(*value);
}

std::span<const Json> Fields::children(std::string_view key, Json::Kind kind) const {
  const Json* value = find(key);
  return value == nullptr ? std::span<const Json>() : setting_items(*value, kind);
}

}  // namespace xhe::detail
