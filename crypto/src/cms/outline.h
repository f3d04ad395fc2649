#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "crypto/src/cms/ber.h"
#include "crypto/src/encryption/recipient_name.h"

// What anyone can read in a CMS message (RFC 5652, 6; RFC 5083, 2.1). The parts are views of the message, and every
// function throws `ber::Malformed`. OpenSSL's own reading costs many times the message where that has many small parts,
// and keeps the cipher's parameters and the tag to itself.

namespace xhe::crypto {

struct CmsOid {
  /// The whole element.
  std::string_view der;

  [[nodiscard]] int nid() const;
  /// OpenSSL's name for it, or else its numbers.
  [[nodiscard]] std::string name() const;
};

/// One wrapped key. A key agreement holds several.
struct CmsRecipient {
  enum class Kind { transport, agreement, shared_key, password, other };
  Kind kind = Kind::other;
  CmsOid algorithm{};
  /// The recipient's issuer and serial number, or key identifier.
  ber::Element id{};
  /// For an agreement, the fields that its recipients share.
  std::string_view shared{};
  std::string_view own{};

  [[nodiscard]] RecipientName name() const;
  /// A `RecipientInfo` for this recipient alone.
  [[nodiscard]] std::string encoded() const;
};

struct CmsContent {
  CmsOid type{};
  CmsOid cipher{};
  std::optional<ber::Element> parameters{};
  /// Nothing if it is detached.
  std::optional<ber::Element> ciphertext{};
  /// The rest are in AuthEnvelopedData alone.
  std::optional<ber::Element> authenticated_attributes{};
  std::optional<ber::Element> tag{};
};

/// The type of the `ContentInfo` that starts the bytes.
CmsOid cms_type(std::string_view message);
/// Of EnvelopedData or AuthEnvelopedData, until `take` returns false. The start of the message is enough.
void for_each_cms_recipient(std::string_view message, const std::function<bool(const CmsRecipient&)>& take);
/// Of EnvelopedData or AuthEnvelopedData, which must be whole and have nothing after it.
CmsContent cms_content(std::string_view message);

}  // namespace xhe::crypto
