#include "net/src/profile/settings.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/embedded.h"
#include "base/src/text.h"
#include "base/src/words.h"
#include "net/src/profile/document_settings.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

/// Nothing if there is no such file.
std::optional<Source> existing_profile_file(const ProfileFile& file) {
  std::error_code ignored;
  if (!file.built_in) {
    return std::filesystem::exists(file.path, ignored) ? std::optional(Source::file(file.path)) : std::nullopt;
  }
  const auto files = embedded_networks();
  const auto found = std::ranges::find(files, file.path.native(), &EmbeddedFile::name);
  if (found == files.end()) return std::nullopt;
  return Source::bytes(std::string(found->bytes), std::string(found->name));
}

std::optional<Identifier> identifier_setting(const SettingsObject& outer, const std::string& name) {
  if (!outer.has(name)) return std::nullopt;
  const SettingsObject object = outer.object(name, {"value", "scheme"});
  Identifier identifier{object.required("value")};
  if (!object.text("scheme").empty()) identifier.scheme_id = object.text("scheme");
  return identifier;
}

ElementPath child_setting(const SettingsObject& object, const std::string& name) {
  // A name in another form has always been allowed here, and matches nothing.
  const std::string text = object.text(name);
  const std::size_t close = text.rfind('}');
  if (!text.starts_with('{') || close == std::string::npos) return {};
  return {{text.substr(1, close - 1), text.substr(close + 1)}};
}

void read_party_settings(const SettingsObject& top, NetworkSettings& settings) {
  const SettingsObject parties = top.object("parties", {"sender_required", "scheme_required", "default_scheme",
                                                        "signer_is_sender", "form_rule", "schemes", "scheme_aliases"});
  settings.sender_required = parties.flag("sender_required");
  settings.scheme_required = parties.flag("scheme_required");
  settings.party_scheme = parties.text("default_scheme");
  settings.policy.signer_is_sender = parties.flag("signer_is_sender");
  settings.party_schemes = parties.texts("schemes");
  settings.party_form_rule = settings.party_schemes.empty() ? parties.text("form_rule") : parties.required("form_rule");
  settings.party_scheme_aliases = parties.table("scheme_aliases");
}

void read_payload_settings(const SettingsObject& top, NetworkSettings& settings) {
  const SettingsObject payloads =
      top.object("payloads",
                 {"id", "text", "content_type_required", "xml_content_type", "xml_document_type", "other_document_type",
                  "customization_id_from", "profile_id_from", "document_id_from", "schemas", "schematron"});
  const std::string ids = payloads.choice("id", {"file-name", "position", "none"});
  if (ids == "position") settings.payload_ids = NetworkSettings::PayloadIds::position;
  if (ids == "none") settings.payload_ids = NetworkSettings::PayloadIds::none;
  settings.carriage.text_as_base64 = payloads.choice("text", {"escaped", "base64"}) == "base64";
  settings.content_type_required = payloads.flag("content_type_required");
  settings.policy.xml_content_type = payloads.text("xml_content_type");
  settings.xml_document_type = payloads.text("xml_document_type");
  settings.other_document_type = payloads.text("other_document_type");
  settings.policy.names_document_types = !settings.xml_document_type.empty();
  settings.customization_id_from = child_setting(payloads, "customization_id_from");
  settings.profile_id_from = child_setting(payloads, "profile_id_from");
  if (payloads.has("document_id_from")) settings.policy.document_id = {element_setting(payloads, "document_id_from")};
  settings.payload_files = {payloads.files("schemas"), payloads.files("schematron")};

  const SettingsObject attachments = top.object("attachments", {"spared", "rules"});
  settings.policy.spares_attachments = attachments.flag("spared");
  settings.policy.attachment_rules = attachments.texts("rules");
}

void read_security_settings(const SettingsObject& top, NetworkSettings& settings) {
  const SettingsObject encryption = top.object("encryption", {"cipher", "key_transport", "as_content", "state_method"});
  settings.carriage.cipher = encryption.choice("cipher", {"aes256-gcm", "aes256-cbc"});
  settings.carriage.key_transport = encryption.choice("key_transport", {"rsa-oaep", "rsa-oaep-mgf1p"});
  settings.carriage.encrypt_as_content = encryption.flag("as_content");
  settings.carriage.states_encryption_method = encryption.flag("state_method", true);

  const SettingsObject smp = top.object("smp", {"extension_id", "encryption_type", "signing_type", "document_scope",
                                                "document_scheme_scope", "signing_document"});
  settings.smp = {
      smp.text("extension_id"),          smp.text("encryption_type"),
      smp.text("signing_type"),          smp.text("document_scope"),
      smp.text("document_scheme_scope"), identifier_setting(smp, "signing_document").value_or(Identifier{})};
}

SettingsObject top_object(std::vector<SettingsObject::Layer> layers) {
  return {std::move(layers),
          "",
          {"format", "name", "description", "extends", "see_also", "rules", "utf8_rule", "base64_rule",
           "customization_id", "profile_id", "scope", "parties", "payloads", "attachments", "documents",
           "document_types", "encryption", "smp"}};
}

/// Reads a profile's settings after those that they extend, so that a fault is blamed on the file that has it.
class SettingsReader {
 public:
  NetworkSettings read(const ProfileFile& folder) {
    const ProfileFile file = folder / std::string(kNetworkSettingsFile);
    const Source source = existing_profile_file(file).value_or(Source::file(file.path));
    const Json& json = *files_.emplace_back(parse_own_json(source, "JSON"));
    const auto within_file = [&](const auto& step) {
      try {
        return step();
      } catch (const Error& error) {
        throw Error(fmt::format("{}: {}", source.name(), error.what()));
      }
    };
    const SettingsObject own = within_file([&] { return own_object(json, folder); });
    const std::optional<ProfileFile> base = within_file([&] { return base_of(own, folder); });
    const NetworkSettings inherited = base ? read(*base) : NetworkSettings{};
    layers_.insert(layers_.begin(), {&json, folder});
    return within_file([&] { return combine(own, folder, inherited); });
  }

 private:
  static SettingsObject own_object(const Json& json, const ProfileFile& folder) {
    // The version comes first: a later format may have fields that this one lacks.
    const Json* const format = json.find("format");
    if (json.kind == Json::Kind::object && (format == nullptr || !format->is_number(1))) {
      throw Error("/format must be 1, the only format of settings that this version of xhe reads");
    }
    return top_object({{&json, folder}});
  }

  [[nodiscard]] std::optional<ProfileFile> base_of(const SettingsObject& own, const ProfileFile& folder) const {
    constexpr std::size_t kMostLayers = 8;
    const std::string name = own.text("extends");
    if (name.empty()) return std::nullopt;
    if (files_.size() == kMostLayers) own.fail("extends", "leads in a circle, or through more than 8 profiles");
    const std::vector<std::string> names = built_in_network_names();
    if (std::ranges::find(names, name) != names.end()) return ProfileFile{name, true};
    if (existing_profile_file(folder / name / std::string(kNetworkSettingsFile))) return folder / name;
    own.fail("extends", fmt::format("is {}; name {}, or a profile's folder relative to this one", quote(name),
                                    listed(names, "or")));
  }

  [[nodiscard]] NetworkSettings combine(const SettingsObject& own, const ProfileFile& folder,
                                        const NetworkSettings& inherited) const {
    const SettingsObject top = top_object(layers_);
    NetworkSettings settings{.name = own.required("name"),
                             .rules = inherited.rules,
                             .utf8_rule = top.text("utf8_rule"),
                             .base64_rule = top.text("base64_rule"),
                             .see_also = own.text("see_also"),
                             .customization_id = identifier_setting(top, "customization_id"),
                             .profile_id = identifier_setting(top, "profile_id")};
    if (own.has("rules") || settings.rules.empty()) settings.rules.push_back(folder / own.required("rules"));
    const std::vector<std::string> names = built_in_network_names();
    if (!settings.see_also.empty() && std::ranges::find(names, settings.see_also) == names.end()) {
      own.fail("see_also", fmt::format("is {}; name {}", quote(settings.see_also), listed(names, "or")));
    }
    for (const SettingsObject& criterion : top.objects("scope", {"code", "default", "meaning"})) {
      settings.scope.push_back({criterion.required("code"), criterion.text("default"), criterion.text("meaning")});
    }
    read_party_settings(top, settings);
    read_payload_settings(top, settings);
    read_document_settings(top, settings);
    read_security_settings(top, settings);
    settings.policy.checks_payloads = !settings.documents.empty() || !settings.payload_files.empty();
    settings.responses = existing_profile_file(folder / "responses.json");
    if (!settings.responses) settings.responses = inherited.responses;
    return settings;
  }

  std::vector<std::unique_ptr<const Json>> files_;
  /// Those of the profiles that have been read, the last one first.
  std::vector<SettingsObject::Layer> layers_;
};

}  // namespace

NetworkSettings read_network_settings(const ProfileFile& folder) { return SettingsReader().read(folder); }

std::vector<std::string> built_in_network_names() {
  std::vector<std::string> names;
  for (const EmbeddedFile& file : embedded_networks()) {
    const std::size_t slash = file.name.find('/');
    if (file.name.substr(slash + 1) == kNetworkSettingsFile) names.emplace_back(file.name.substr(0, slash));
  }
  std::ranges::sort(names);
  return names;
}

const std::vector<NetworkSettings>& built_in_networks() {
  static const std::vector<NetworkSettings> kNetworks = [] {
    const std::vector<std::string> names = built_in_network_names();
    std::vector<NetworkSettings> networks;
    networks.reserve(names.size());
    for (const std::string& name : names) networks.push_back(read_network_settings({name, true}));
    return networks;
  }();
  return kNetworks;
}

}  // namespace xhe::detail
