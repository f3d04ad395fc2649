#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "crypto/src/encryption/recipient_name.h"
#include "xhe/envelope.h"
#include "xhe/limits.h"

namespace xhe::crypto {

/// One recipient, as the ciphertext names it. Nothing vouches for that, and any part but `text` may be empty.
struct Addressee {
  /// One printable line.
  std::string text{};
  /// The certificate's subject, or a name that the sender gave to the key.
  std::string subject{};
  std::string issuer{};
  /// As `0x1A2B`.
  std::string serial{};
  std::string not_before{};
  std::string not_after{};
  /// The certificate's SHA-256, in lower-case hexadecimal.
  std::string fingerprint{};
  /// A subject key identifier or an OpenPGP key ID, in upper-case hexadecimal.
  std::string key_id{};
};

struct Addressees {
  /// `xmlenc`, `cms` or `openpgp`; empty if the content is none of them.
  std::string technology{};
  std::vector<Addressee> list{};
  /// False if the ciphertext is damaged, or names more recipients than were read.
  bool is_complete = true;
};

/// Says to whom payloads are encrypted, with no key. One object serves one envelope, and bounds the work for all its
/// payloads together.
class AddresseeReader {
 public:
  explicit AddresseeReader(const Limits& limits = {}) : limits_(limits) {}

  /// For a payload that `xhe::read` gave. No content makes it throw.
  Addressees read(const Payload& payload);

 private:
  Addressee describe(const RecipientName& name);
  std::optional<Certificate> certificate_of(const RecipientName& name);

  Limits limits_;
  std::size_t listed_ = 0;
  std::size_t certificate_cost_ = 0;
  std::map<std::vector<std::string>, std::optional<Certificate>> certificates_;
};

}  // namespace xhe::crypto
