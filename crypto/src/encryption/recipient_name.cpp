#include "crypto/src/encryption/recipient_name.h"

#include <fmt/format.h>

#include "crypto/src/keys/internals.h"

namespace xhe::crypto {

std::size_t cost_of_reading(const RecipientName& name) {
  std::size_t cost = 0;
  for (const std::string& der : name.certificates) cost += 1 + der.size() / 2048;
  return cost;
}

std::optional<Certificate> named_certificate(const RecipientName& name) {
  // What OpenSSL makes of a certificate with many small parts is many times its size.
  constexpr std::size_t kLargest = std::size_t{32} << 10;
  std::vector<Certificate> chain;
  for (const std::string& der : name.certificates) {
    if (der.size() > kLargest) continue;
    if (auto certificate = Internals::parse_certificate(der)) chain.push_back(std::move(*certificate));
  }
  const auto ends = end_entities(chain);
  return ends.empty() ? std::nullopt : std::optional(ends.front());
}

std::string key_id_text(const RecipientName& name) {
  std::string id;
  for (const char byte : name.key_id.substr(0, 32)) id += fmt::format("{:02X}", static_cast<unsigned char>(byte));
  return id;
}

std::string describe_recipient(const RecipientName& name, const std::optional<Certificate>& certificate) {
  if (certificate) return describe(*certificate);
  if (!name.is_public_key()) return std::string(name.other_kind);
  std::string details;
  if (!name.serial.empty()) {
    details = fmt::format("serial number {} from {}", describe_serial(name.serial), describe_name(name.issuer));
  } else if (!name.key_id.empty()) {
    details = "key ID " + key_id_text(name);
  }
  if (!name.label.empty()) return describe_name(name.label) + (details.empty() ? "" : " (" + details + ")");
  if (!details.empty()) return details;
  return name.certificates.empty() ? "a key with no name" : "a certificate that was not read";
}

}  // namespace xhe::crypto
