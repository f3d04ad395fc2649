#pragma once

#include <cstddef>
#include <string>

#include "crypto/src/cms/outline.h"
#include "crypto/src/encryption/opening.h"

namespace xhe::crypto {

/// How the content of a CMS message is to be decrypted.
struct CmsCipher {
  bool is_gcm = false;
  /// CBC's initialisation vector, or GCM's nonce.
  std::string iv{};
  std::string tag{};
  /// What the tag covers beside the content.
  std::string associated_data{};
  /// Without a tag that stands at its end.
  std::size_t ciphertext_size = 0;
};

/// Throws `Rejected` (`ENC-ALGORITHM`), with the cause, unless the content is in a cipher that is safe to read. The
/// content must have its ciphertext.
CmsCipher check_cms_cipher(const Opening& opening, const CmsContent& content);

}  // namespace xhe::crypto
