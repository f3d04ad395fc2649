#include "net/src/profile/settings.h"

#include <fmt/format.h>

#include <algorithm>
#include <tuple>

#include "base/src/io/embedded.h"
#include "base/src/json/value.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

using SettingNames = std::initializer_list<std::string_view>;

/// One JSON object of the settings. A field that we do not know is refused, since a misspelt one would loosen a rule.
class SettingsObject {
 public:
  SettingsObject(const Json& json, std::string pointer, SettingNames known)
      : json_(json), pointer_(std::move(pointer)) {
    if (json.kind != Json::Kind::object && json.kind != Json::Kind::null)
      throw Error((pointer_.empty() ? "the file" : pointer_) + " must be an object");
    for (const Json& item : json.items) {
      if (std::ranges::find(known, item.key) == known.end()) {
        fail(printable(item.key), "is not a setting; here there are: " + joined(known));
      }
    }
  }

  [[nodiscard]] SettingsObject object(const std::string& name, SettingNames known) const {
    return {field(name), pointer_ + "/" + name, known};
  }
  [[nodiscard]] std::string text(const std::string& name) const {
    if (field(name).kind == Json::Kind::null) return {};
    if (field(name).kind != Json::Kind::string) fail(name, "must be a string");
    return field(name).text;
  }
  [[nodiscard]] std::string required(const std::string& name) const {
    if (text(name).empty()) fail(name, "is missing");
    return text(name);
  }
  [[nodiscard]] std::string choice(const std::string& name, SettingNames choices) const {
    std::string value = text(name);
    if (!value.empty() && std::ranges::find(choices, value) == choices.end()) {
      fail(name, fmt::format("is {}; it must be one of: {}", quote(value), joined(choices)));
    }
    return value;
  }
  [[nodiscard]] bool flag(const std::string& name, bool otherwise = false) const {
    if (field(name).kind == Json::Kind::null) return otherwise;
    if (field(name).kind != Json::Kind::boolean) fail(name, "must be true or false, without quotes");
    return field(name).text == "true";
  }
  [[nodiscard]] const Json& field(const std::string& name) const {
    static const Json kAbsent;
    const Json* const found = json_.find(name);
    return found == nullptr ? kAbsent : *found;
  }
  [[noreturn]] void fail(const std::string& name, const std::string& fault) const {
    throw Error(fmt::format("{}/{} {}", pointer_, name, fault));
  }

 private:
  const Json& json_;
  std::string pointer_;
};

std::optional<Identifier> identifier_setting(const SettingsObject& top, const std::string& name) {
  if (top.field(name).kind == Json::Kind::null) return std::nullopt;
  const SettingsObject object = top.object(name, {"value", "scheme"});
  Identifier identifier{object.required("value")};
  if (!object.text("scheme").empty()) identifier.scheme_id = object.text("scheme");
  return identifier;
}

void read_scope_settings(const SettingsObject& top, NetworkSettings& settings) {
  const Json& scope = top.field("scope");
  if (scope.kind != Json::Kind::null && scope.kind != Json::Kind::array) top.fail("scope", "must be an array");
  for (const Json& item : scope.items) {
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
  std::ignore = payloads.choice("text", {"escaped", "base64"});
  settings.content_type_required = payloads.flag("content_type_required");
  settings.xml_content_type = payloads.text("xml_content_type");
  settings.xml_document_type = payloads.text("xml_document_type");
  settings.other_document_type = payloads.text("other_document_type");
  settings.customization_id_from = payloads.text("customization_id_from");
  settings.profile_id_from = payloads.text("profile_id_from");
}

void check_encryption_settings(const SettingsObject& top) {
  const SettingsObject encryption = top.object("encryption", {"cipher", "key_transport", "as_content", "state_method"});
  std::ignore = encryption.choice("cipher", {"aes256-gcm", "aes256-cbc"});
  std::ignore = encryption.choice("key_transport", {"rsa-oaep", "rsa-oaep-mgf1p"});
  std::ignore = encryption.flag("as_content");
  std::ignore = encryption.flag("state_method", true);
}

NetworkSettings settings_from(const Json& json) {
  // The version comes first: a later format may have fields that this one lacks.
  const Json* const format = json.find("format");
  if (json.kind == Json::Kind::object && (format == nullptr || !format->is_number(1))) {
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
  check_encryption_settings(top);
  settings.carriage = carriage_in(json);
  return settings;
}

}  // namespace

NetworkSettings read_network_settings(const Source& source) {
  const auto json = parse_own_json(source, "JSON");
  try {
    return settings_from(*json);
  } catch (const Error& error) {
    throw Error(fmt::format("{}: {}", source.name(), error.what()));
  }
}

const std::vector<NetworkSettings>& built_in_networks() {
  static const std::vector<NetworkSettings> kNetworks = [] {
    std::vector<NetworkSettings> networks;
    for (const EmbeddedFile& file : embedded_networks()) {
      if (file.name.substr(file.name.find('/') + 1) != kNetworkSettingsFile) continue;
      networks.push_back(read_network_settings(Source::bytes(std::string(file.bytes), std::string(file.name))));
    }
    return networks;
  }();
  return kNetworks;
}

}  // namespace xhe::detail
