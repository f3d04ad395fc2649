#include "crypto/src/cms/outline.h"

#include <array>

#include "crypto/src/keys/internals.h"

namespace xhe::crypto {
namespace {

/// Far more than a name, a wrapped key or an originator's key needs. What is larger never reaches OpenSSL.
constexpr std::size_t kLargestRecipientPart = std::size_t{16} << 10;

Openssl<ASN1_OBJECT> parse_oid(std::string_view der) {
  constexpr std::size_t kLongest = 64;
  return der.size() > kLongest ? nullptr : from_der(d2i_ASN1_OBJECT, der);
}

CmsOid algorithm_in(const ber::Element& identifier) { return {ber::Cursor(identifier.content).take(ber::kOid).whole}; }

std::string_view bounded_part(std::string_view part) {
  if (part.size() > kLargestRecipientPart) throw ber::Malformed();
  return part;
}

/// Stands at the recipients.
ber::Cursor enveloped_fields(std::string_view message) {
  ber::Cursor info = ber::Cursor(message).enter(ber::kSequence);
  info.take(ber::kOid);
  ber::Cursor fields = info.enter(ber::constructed_field(0)).enter(ber::kSequence);
  fields.take(ber::kInteger);
  fields.take_if(ber::constructed_field(0));
  return fields;
}

CmsRecipient transport_recipient(const ber::Element& info) {
  ber::Cursor fields(info.content);
  fields.take(ber::kInteger);
  CmsRecipient recipient{.kind = CmsRecipient::Kind::transport, .own = bounded_part(info.whole)};
  recipient.id = fields.take();
  recipient.algorithm = algorithm_in(fields.take(ber::kSequence));
  return recipient;
}

bool take_agreement_recipients(const ber::Element& info, const std::function<bool(const CmsRecipient&)>& take) {
  ber::Cursor fields(info.content);
  fields.take(ber::kInteger);
  fields.take(ber::constructed_field(0));
  fields.take_if(ber::constructed_field(1));
  CmsRecipient recipient{.kind = CmsRecipient::Kind::agreement, .algorithm = algorithm_in(fields.take(ber::kSequence))};
  recipient.shared = bounded_part(info.content.substr(0, info.content.size() - fields.rest().size()));
  for (ber::Cursor keys = fields.enter(ber::kSequence); !keys.at_end();) {
    const ber::Element key = keys.take(ber::kSequence);
    recipient.own = bounded_part(key.whole);
    recipient.id = ber::Cursor(key.content).take();
    if (recipient.id.tag != ber::kSequence) recipient.id = ber::Cursor(recipient.id.content).take_string(ber::kOctets);
    if (!take(recipient)) return false;
  }
  return true;
}

}  // namespace

int CmsOid::nid() const { return OBJ_obj2nid(parse_oid(der).get()); }

std::string CmsOid::name() const {
  const auto object = parse_oid(der);
  std::array<char, 100> text{};
  if (!object || OBJ_obj2txt(text.data(), text.size(), object.get(), 0) <= 0) return "(unreadable)";
  return text.data();
}

RecipientName CmsRecipient::name() const {
  if (kind == Kind::password) return {.other_kind = "a password"};
  if (kind == Kind::shared_key) return {.other_kind = "a key that was shared beforehand"};
  if (kind == Kind::other) return {.other_kind = "a kind of recipient that is not supported, such as a KEM"};
  if (id.tag != ber::kSequence) return {.key_id = ber::bytes_of(id)};
  ber::Cursor parts(id.content);
  const auto issuer = from_der(d2i_X509_NAME, parts.take(ber::kSequence).whole);
  const auto serial = from_der(d2i_ASN1_INTEGER, parts.take(ber::kInteger).whole);
  if (!issuer || !serial) throw ber::Malformed();
  return {.issuer = to_text(issuer.get()), .serial = to_decimal(serial.get())};
}

std::string CmsRecipient::encoded() const {
  if (kind != Kind::agreement) return std::string(own);
  return ber::encode(ber::constructed_field(1), std::string(shared) + ber::encode(ber::kSequence, own));
}

CmsOid cms_type(std::string_view message) { return {ber::Cursor(message).enter(ber::kSequence).take(ber::kOid).whole}; }

void for_each_cms_recipient(std::string_view message, const std::function<bool(const CmsRecipient&)>& take) {
  using enum CmsRecipient::Kind;
  bool wants_more = true;
  for (ber::Cursor infos = enveloped_fields(message).enter(ber::kSet); wants_more && !infos.at_end();) {
    const ber::Element info = infos.take();
    if (info.tag == ber::kSequence) {
      wants_more = take(transport_recipient(info));
    } else if (info.tag == ber::constructed_field(1)) {
      wants_more = take_agreement_recipients(info, take);
    } else if (info.tag == ber::constructed_field(2)) {
      wants_more = take({.kind = shared_key});
    } else {
      wants_more = take({.kind = info.tag == ber::constructed_field(3) ? password : other});
    }
  }
}

CmsContent cms_content(std::string_view message) {
  if (ber::Cursor(message).take().whole.size() != message.size()) throw ber::Malformed();
  ber::Cursor fields = enveloped_fields(message);
  fields.take(ber::kSet);

  CmsContent content;
  ber::Cursor encrypted(fields.take(ber::kSequence).content);
  content.type = {encrypted.take(ber::kOid).whole};
  ber::Cursor algorithm(encrypted.take(ber::kSequence).content);
  content.cipher = {algorithm.take(ber::kOid).whole};
  if (!algorithm.at_end()) content.parameters = algorithm.take();
  if (!encrypted.at_end()) content.ciphertext = encrypted.take_string(ber::field(0));

  // The attributes that may follow are protected by nothing, and so are not read.
  if (cms_type(message).nid() != NID_id_smime_ct_authEnvelopedData) return content;
  content.authenticated_attributes = fields.take_if(ber::constructed_field(1));
  content.tag = fields.take_string(ber::kOctets);
  return content;
}

}  // namespace xhe::crypto
