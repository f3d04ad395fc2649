#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "tests/support/keys.h"
#include "xhe/crypto/encryption.h"
#include "xhe/src/services.h"

namespace xhe::test {

/// What `action` throws as an `Error`; "" if it throws nothing.
std::string error_of(const std::function<void()>& action);
/// ASCII text as Windows saves "Unicode": UTF-16 with a byte-order mark and CR LF.
std::string as_windows_unicode(std::string_view text);
/// The same bytes for the same size.
std::string random_bytes(std::size_t size);
/// What stands between the last `open` and the `close` after it.
std::string last_between(std::string_view text, std::string_view open, std::string_view close);

crypto::Certificate certificate_of(const Identity& identity);
crypto::Encryptor encryptor_to(const std::vector<Identity>& recipients, const crypto::EncryptorOptions& options = {});
/// With the private key alone, and no certificate.
crypto::Decryptor decryptor_of(const Identity& recipient, bool allow_weak = false);

/// The content of an encrypted payload.
std::string encrypted(const crypto::Encryptor& encryptor, std::string_view plaintext,
                      detail::PlaintextForm form = detail::PlaintextForm::octets);

struct Circumstances {
  bool verified = false;
  Limits limits{};
  /// `Payload` elements that follow the encrypted one.
  std::string other_payloads{};
  std::string_view required_cipher{};
  std::string_view media_type{};
  /// Shared by the payloads of one envelope.
  std::shared_ptr<void>* memo = nullptr;
};

struct Opened {
  /// "" unless decryption was refused.
  std::string rule{};
  std::string message{};
  std::string plaintext{};
  detail::PlaintextForm form{};
  std::string warning{};
};

/// Puts the content in an envelope and decrypts it.
Opened opened(const crypto::Decryptor& decryptor, std::string_view content, const Circumstances& circumstances = {});
/// Success if decryption gave that plaintext.
testing::AssertionResult gives(const Opened& result, std::string_view plaintext);
/// Success if decryption was refused under that rule, with `words` in the message.
testing::AssertionResult is_refused(const Opened& result, std::string_view rule, std::string_view words = {});

}  // namespace xhe::test
