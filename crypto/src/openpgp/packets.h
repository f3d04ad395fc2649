#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

// The headers of OpenPGP packets (RFC 4880, 4.2), which can be read without RNP.

namespace xhe::crypto {

/// RFC 4880, 4.3; 20 is GnuPG's authenticated encryption.
enum class PacketTag {
  session_key = 1,
  signature = 2,
  password_key = 3,
  one_pass_signature = 4,
  secret_key = 5,
  public_key = 6,
  compressed = 8,
  unprotected_data = 9,
  marker = 10,
  literal = 11,
  protected_data = 18,
  authenticated_data = 20,
  none = 64
};

struct PacketSize {
  std::size_t header;
  std::size_t body;
};

/// Of the packet that starts `head`.
PacketTag packet_tag(std::string_view head);
/// Nothing for a packet that does not state its whole length, which only data may do. Needs six bytes.
std::optional<PacketSize> packet_size(std::string_view head);

}  // namespace xhe::crypto
