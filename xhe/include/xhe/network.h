#pragma once

#include <memory>
#include <optional>
#include <string>

#include "xhe/envelope.h"
#include "xhe/report.h"

namespace xhe {

namespace detail {
class Document;
class PayloadRules;
struct Draft;
}  // namespace detail

/// A network's profile of XHE. `xhe::cva::NetworkProfile` loads one. Immutable, so one object serves many threads.
/// The virtual functions that take types of xhe::detail are not for callers.
class Network {
 public:
  /// What the profile fixes about how payloads travel.
  struct Carriage {
    /// Whether text travels as base64, like everything else that is not XML.
    bool text_as_base64 = false;
    /// Whether XML Encryption takes what is not XML as `#Content`, rather than as raw bytes, and XML always
    /// as `#Element`.
    bool encrypt_as_content = false;
    /// Whether an encrypted payload states `InstanceEncryptionMethod`.
    bool states_encryption_method = true;
    /// The names that `--cipher` and `--key-transport` take. Empty where the profile has no rule.
    std::string cipher{};
    std::string key_transport{};
  };

  virtual ~Network() = default;
  [[nodiscard]] virtual const std::string& name() const = 0;
  [[nodiscard]] virtual const Carriage& carriage() const = 0;
  /// Fills in what the profile fixes or derives. Throws one `UsageError` that names everything still missing.
  virtual void complete(detail::Draft& draft) const = 0;
  /// Enforces the profile, without loading payloads into memory.
  virtual void check(const detail::Document& document, Report& report) const = 0;
  /// What the profile demands of the payloads themselves. Null if nothing.
  [[nodiscard]] virtual const detail::PayloadRules* payload_rules() const { return nullptr; }
};

/// A built-in network, as far as reading its envelopes needs it.
struct KnownNetwork {
  std::string name{};
  Network::Carriage carriage{};
};

/// The built-in network that the envelope's `CustomizationID` names, if any.
std::optional<KnownNetwork> recognise_network(const Envelope& envelope);

}  // namespace xhe
