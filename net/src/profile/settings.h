#pragma once

#include <optional>
#include <string>
#include <vector>

#include "xhe/io.h"
#include "xhe/network.h"
#include "xhe/src/network/carriage.h"
#include "xhe/values.h"

namespace xhe::detail {

/// A profile's network.json. docs/networks.md describes each field. An empty string means that there is no rule.
struct NetworkSettings {
  struct Criterion {
    std::string code{};
    /// Empty if only the user can know it.
    std::string usual_value{};
    std::string meaning{};
  };
  enum class PayloadIds { file_name, position, none };

  std::string name{};
  /// The CVA file, relative to the settings.
  std::string rules{};
  /// The rule that demands UTF-8, which a CVA file cannot see.
  std::string utf8_rule{};
  /// The rule that demands base64 of all text content, which a CVA file does not see either.
  std::string base64_rule{};

  std::optional<Identifier> customization_id{};
  std::optional<Identifier> profile_id{};
  std::vector<Criterion> scope{};

  bool sender_required = false;
  bool scheme_required = false;
  std::string party_scheme{};

  PayloadIds payload_ids = PayloadIds::file_name;
  bool content_type_required = false;
  std::string xml_content_type{};
  /// Templates, in which `<namespace>`, `<name>` and `<scope:CODE>` are replaced.
  std::string xml_document_type{};
  std::string other_document_type{};
  /// Children of a payload's root, as `{namespace}name`, whose values go into its `Payload`.
  std::string customization_id_from{};
  std::string profile_id_from{};

  Network::Carriage carriage{};
};

/// Null unless the network is a `NetworkProfile`.
const NetworkSettings* settings_of(const Network* network);

/// Throws `Error`, which names the source and the field.
NetworkSettings read_network_settings(const Source& source);

/// The settings of the profiles that are compiled in. Each has the name of its folder.
const std::vector<NetworkSettings>& built_in_networks();

}  // namespace xhe::detail
