#include "xhe/src/network/settings.h"

#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "xhe/error.h"
#include "xhe/src/io/streams.h"
#include "xhe/src/rejected.h"
#include "xhe/src/text.h"
#include "xhe/src/xml/encoding.h"

namespace xhe::detail {
namespace {

using SettingNames = std::initializer_list<std::string_view>;

std::string setting_list(SettingNames names) {
  std::string list;
  for (const std::string_view name : names) list.append(list.empty() ? "" : ", ").append(name);
  return list;
}

/// One JSON object of the settings. A field that we do not know is refused, since a misspelt one would loosen a rule.
class SettingsObject {
 public:
  SettingsObject(const nlohmann::json& json, std::string pointer, SettingNames known)
      : json_(json), pointer_(std::move(pointer)) {
    if (!json.is_object() && !json.is_null())
      throw Error((pointer_.empty() ? "the file" : pointer_) + " must be an object");
    for (const auto& item : json.items()) {
      if (std::ranges::find(known, item.key()) == known.end()) {
        fail(printable(item.key()), "is not a setting; here there are: " + setting_list(known));
      }
    }
  }

  [[nodiscard]] SettingsObject object(const std::string& name, SettingNames known) const {
    return {field(name), pointer_ + "/" + name, known};
  }
  [[nodiscard]] std::string text(const std::string& name) const {
    if (field(name).is_null()) return {};
    if (!field(name).is_string()) fail(name, "must be a string");
    return field(name).get<std::string>();
  }
  [[nodiscard]] std::string required(const std::string& name) const {
    if (text(name).empty()) fail(name, "is missing");
    return text(name);
  }
  [[nodiscard]] std::string choice(const std::string& name, SettingNames choices) const {
    std::string value = text(name);
    if (!value.empty() && std::ranges::find(choices, value) == choices.end()) {
      fail(name, fmt::format("is {}; it must be one of: {}", quote(value), setting_list(choices)));
    }
    return value;
  }
  [[nodiscard]] bool flag(const std::string& name, bool otherwise = false) const {
    if (field(name).is_null()) return otherwise;
    if (!field(name).is_boolean()) fail(name, "must be true or false, without quotes");
    return field(name).get<bool>();
  }
  [[nodiscard]] const nlohmann::json& field(const std::string& name) const {
    static const nlohmann::json kAbsent;
    const auto found = json_.find(name);
    return found == json_.end() ? kAbsent : *found;
  }
  [[noreturn]] void fail(const std::string& name, const std::string& fault) const {
    throw Error(fmt::format("{}/{} {}", pointer_, name, fault));
  }

 private:
  const nlohmann::json& json_;
  std::string pointer_;
};

std::optional<Identifier> identifier_setting(const SettingsObject& top, const std::string& name) {
  if (top.field(name).is_null()) return std::nullopt;
  const SettingsObject object = top.object(name, {"value", "scheme"});
  Identifier identifier{object.required("value")};
  if (!object.text("scheme").empty()) identifier.scheme_id = object.text("scheme");
  return identifier;
}

void read_scope_settings(const SettingsObject& top, NetworkSettings& settings) {
  const nlohmann::json& scope = top.field("scope");
  if (!scope.is_null() && !scope.is_array()) top.fail("scope", "must be an array");
  for (const nlohmann::json& item : scope) {
    const SettingsObject criterion(item, fmt::format("/scope/{}", settings.scope.size()),
                                   {"code", "default", "meaning"});
    settings.scope.push_back({criterion.required("code"), criterion.text("default"), criterion.text("meaning")});
  }
}

void read_payload_settings(const SettingsObject& top, NetworkSettings& settings) {
  const SettingsObject payloads =
      top.object("payloads", {"id", "text", "content_type_required", "xml_content_type", "xml_document_type",
                              "other_document_type", "customization_id_from", "profile_id_from"});
  const std::string ids = payloads.choice("id", {"file-name", "position", "none"});
  if (ids == "position") settings.payload_ids = NetworkSettings::PayloadIds::position;
  if (ids == "none") settings.payload_ids = NetworkSettings::PayloadIds::none;
  settings.carriage.text_as_base64 = payloads.choice("text", {"escaped", "base64"}) == "base64";
  settings.content_type_required = payloads.flag("content_type_required");
  settings.xml_content_type = payloads.text("xml_content_type");
  settings.xml_document_type = payloads.text("xml_document_type");
  settings.other_document_type = payloads.text("other_document_type");
  settings.customization_id_from = payloads.text("customization_id_from");
  settings.profile_id_from = payloads.text("profile_id_from");
}

void read_encryption_settings(const SettingsObject& top, Network::Carriage& carriage) {
  const SettingsObject encryption = top.object("encryption", {"cipher", "key_transport", "as_content", "state_method"});
  carriage.cipher = encryption.choice("cipher", {"aes256-gcm", "aes256-cbc"});
  carriage.key_transport = encryption.choice("key_transport", {"rsa-oaep", "rsa-oaep-mgf1p"});
  carriage.encrypt_as_content = encryption.flag("as_content");
  carriage.states_encryption_method = encryption.flag("state_method", true);
}

NetworkSettings settings_from(const nlohmann::json& json) {
  // The version comes first: a later format may have fields that this one lacks.
  if (json.is_object() && json.value("format", nlohmann::json()) != 1) {
    throw Error("/format must be 1, the only format of settings that this version of xhe reads");
  }
  const SettingsObject top(json, "",
                           {"format", "name", "description", "rules", "utf8_rule", "base64_rule", "customization_id",
                            "profile_id", "scope", "parties", "payloads", "encryption"});
  NetworkSettings settings{top.required("name"),
                           top.required("rules"),
                           top.text("utf8_rule"),
                           top.text("base64_rule"),
                           identifier_setting(top, "customization_id"),
                           identifier_setting(top, "profile_id")};
  const SettingsObject parties = top.object("parties", {"sender_required", "scheme_required", "default_scheme"});
  settings.sender_required = parties.flag("sender_required");
  settings.scheme_required = parties.flag("scheme_required");
  settings.party_scheme = parties.text("default_scheme");
  read_scope_settings(top, settings);
  read_payload_settings(top, settings);
  read_encryption_settings(top, settings.carriage);
  return settings;
}

}  // namespace

NetworkSettings read_network_settings(const Source& source) {
  constexpr std::uint64_t kMostBytes = std::uint64_t{1} << 20;
  const auto broken = [&](std::string_view fault) { return Error(fmt::format("{}: {}", source.name(), fault)); };
  std::string text;
  try {
    text = read_all({source.name(), [&] { return std::make_unique<xml::DecodingReader>(source.open()); }}, kMostBytes);
  } catch (const Rejected& rejected) {
    throw broken(rejected.what());
  }
  try {
    return settings_from(nlohmann::json::parse(text));
  } catch (const nlohmann::json::exception& error) {
    const std::string_view message = error.what();
    throw broken("not valid JSON:" + printable(message.substr(message.find(']') + 1)));
  } catch (const Error& error) {
    throw broken(error.what());
  }
}

}  // namespace xhe::detail
