#include "crypto/src/encryption/addressees.h"

#include <algorithm>

#include "base/src/namespaces.h"
#include "base/src/rejected.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/cms/outline.h"
#include "crypto/src/encryption/message_text.h"
#include "crypto/src/keys/internals.h"
#include "crypto/src/openpgp/openpgp.h"
#include "crypto/src/xmlenc/xmlenc.h"

namespace xhe::crypto {
namespace {

/// For a whole envelope.
constexpr std::size_t kMostAddressees = 60'000;
constexpr std::size_t kMostCertificateCost = 3000;
/// The recipients come first in a message, and ten thousand fit in this.
constexpr std::uint64_t kLongestStart = std::uint64_t{8} << 20;

/// Whether all were read.
bool read_cms_names(const std::string& start, const NameTaker& take) {
  try {
    if (!is_cms_enveloped(cms_type(start).nid())) return false;
    for_each_cms_recipient(start, [&](const CmsRecipient& recipient) { return take(recipient.name()); });
    return true;
  } catch (const ber::Malformed&) {
    return false;
  }
}

/// Sets the technology, and whether the names could be read to their end.
void read_names(const detail::Markup& content, const Limits& limits, const NameTaker& take, Addressees& result) {
  if (content.is_element(detail::kXencNamespace, "EncryptedData")) {
    result.technology = "xmlenc";
    return read_xmlenc_names(content, limits, take);
  }
  if (content.element) return;
  const detail::Slice message = decode_message(content, kLongestStart).bytes;
  const std::string head = message.head(64);
  if (looks_like_cms(head)) {
    result.technology = "cms";
    if (!read_cms_names(message.string(), take)) result.is_complete = false;
  } else if (looks_like_openpgp(head)) {
    result.technology = "openpgp";
    if (!read_openpgp_names(message, take)) result.is_complete = false;
  }
}

}  // namespace

Addressees AddresseeReader::read(const Payload& payload) {
  Addressees result;
  const detail::Markup* content = payload.content ? payload.content->markup().get() : nullptr;
  if (content == nullptr) return result;
  const auto take = [&](const RecipientName& name) {
    if (result.list.size() == limits_.recipients || listed_ == kMostAddressees) {
      result.is_complete = false;
      return false;
    }
    ++listed_;
    result.list.push_back(describe(name));
    return true;
  };
  try {
    read_names(*content, limits_, take, result);
  } catch (const detail::Rejected&) {
    result.is_complete = false;
  }
  return result;
}

std::optional<Certificate> AddresseeReader::certificate_of(const RecipientName& name) {
  if (name.certificates.empty()) return std::nullopt;
  if (const auto known = certificates_.find(name.certificates); known != certificates_.end()) return known->second;
  if (certificate_cost_ >= kMostCertificateCost) return std::nullopt;
  certificate_cost_ += cost_of_reading(name);
  return certificates_.emplace(name.certificates, named_certificate(name)).first->second;
}

Addressee AddresseeReader::describe(const RecipientName& name) {
  constexpr std::size_t kLongestName = 1024;
  const auto certificate = certificate_of(name);
  Addressee addressee{.text = describe_recipient(name, certificate),
                      .subject = (certificate ? certificate->subject() : name.label).substr(0, kLongestName),
                      .issuer = (certificate ? certificate->issuer() : name.issuer).substr(0, kLongestName),
                      .key_id = key_id_text(name)};
  const std::string serial = certificate ? serial_number(*certificate) : name.serial;
  if (!serial.empty()) addressee.serial = describe_serial(serial);
  if (certificate) {
    addressee.not_before = to_text(certificate->not_before());
    addressee.not_after = to_text(certificate->not_after());
    addressee.fingerprint = certificate->fingerprint();
  }
  return addressee;
}

}  // namespace xhe::crypto
