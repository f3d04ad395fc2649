#include "xhe/src/io/embedded.h"
#include "xhe/src/network/settings.h"
#include "xhe/src/text.h"

namespace xhe {

const std::vector<detail::NetworkSettings>& detail::built_in_networks() {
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

std::optional<KnownNetwork> recognise_network(const Envelope& envelope) {
  if (!envelope.customization_id) return std::nullopt;
  for (const detail::NetworkSettings& network : detail::built_in_networks()) {
    if (network.customization_id && network.customization_id->value == detail::trim(envelope.customization_id->value)) {
      return KnownNetwork{network.name, network.carriage};
    }
  }
  return std::nullopt;
}

}  // namespace xhe
