
#include <map>

#include "base/src/io/embedded.h"
#include "base/src/text.h"
#include "xhe/src/network/profile.h"

namespace xhe {
namespace detail {
namespace {

/// How the member of a member is written; empty if there is none.
std::string nested_text(const Json& settings, std::string_view object, std::string_view member) {
  const Json* const outer = settings.find(object);
  const Json* const inner = outer == nullptr ? nullptr : outer->find(member);
  return inner == nullptr || inner->kind == Json::Kind::null ? "" : inner->text;
}

/// The built-in networks, by their `CustomizationID`.
std::map<std::string, KnownNetwork, std::less<>> read_known_networks() {
  std::map<std::string, KnownNetwork, std::less<>> networks;
  for (const EmbeddedFile& file : embedded_networks()) {
    const std::size_t slash = file.name.find('/');
    if (file.name.substr(slash + 1) != kNetworkSettingsFile) continue;
    const auto settings = parse_json(Source::bytes(std::string(file.bytes)), {});
    if (std::string id = nested_text(*settings, "customization_id", "value"); !id.empty()) {
      networks.emplace(std::move(id), KnownNetwork{std::string(file.name.substr(0, slash)), carriage_in(*settings)});
    }
  }
  return networks;
}

}  // namespace

Network::Carriage carriage_in(const Json& settings) {
  return {.text_as_base64 = nested_text(settings, "payloads", "text") == "base64",
          .encrypt_as_content = nested_text(settings, "encryption", "as_content") == "true",
          .states_encryption_method = nested_text(settings, "encryption", "state_method") != "false",
          .cipher = nested_text(settings, "encryption", "cipher"),
          .key_transport = nested_text(settings, "encryption", "key_transport")};
}

}  // namespace detail

std::optional<KnownNetwork> recognise_network(const Envelope& envelope) {
  if (!envelope.customization_id) return std::nullopt;
  static const auto kNetworks = detail::read_known_networks();
  const auto found = kNetworks.find(detail::trim(envelope.customization_id->value));
  return found == kNetworks.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace xhe
