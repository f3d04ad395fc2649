#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "xhe/crypto/keys.h"

namespace xhe::crypto {

/// How a ciphertext names one of its recipients. Any part may be empty.
struct RecipientName {
  /// In DER.
  std::vector<std::string> certificates{};
  /// A subject key identifier, or an OpenPGP key ID.
  std::string key_id{};
  std::string issuer{};
  /// In decimal.
  std::string serial{};
  /// A name that is only good for messages.
  std::string label{};
  /// What the recipient is, if that is no public key which can be used here: "a password".
  std::string_view other_kind{};

  [[nodiscard]] bool is_public_key() const { return other_kind.empty(); }
};

/// Returns whether it wants another.
using NameTaker = std::function<bool(const RecipientName&)>;

/// What `named_certificate` costs, counted in uses of an RSA key of 2048 bits.
std::size_t cost_of_reading(const RecipientName& name);
/// The recipient's own among the certificates of its name, if one can be read.
std::optional<Certificate> named_certificate(const RecipientName& name);
/// In capitals, as GnuPG and OpenSSL print it.
std::string key_id_text(const RecipientName& name);
/// For a message. `certificate` is what `named_certificate` gave.
std::string describe_recipient(const RecipientName& name, const std::optional<Certificate>& certificate);

}  // namespace xhe::crypto
