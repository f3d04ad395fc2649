#include "xhe/src/payload/protection.h"

#include <fmt/format.h>

#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::detail {
namespace {

/// Some senders serialise the element as a document, with a byte-order mark or an XML declaration before it.
Markup scan_plaintext(const Slice& plaintext, const std::shared_ptr<const std::vector<xml::Binding>>& scope,
                      const Limits& limits) {
  const std::string head = plaintext.head(256);
  const std::size_t mark = head.starts_with("\xEF\xBB\xBF<") ? 3 : 0;
  const std::size_t close = head.compare(mark, 6, "<?xml ") == 0 ? head.find("?>") : std::string::npos;
  return scan_fragment(plaintext.part(close == std::string::npos ? mark : close + 2, plaintext.size()), scope, limits);
}

}  // namespace

Plaintext plaintext_of(const Packed& payload, const PayloadEncryptor& encryptor, const Network::Carriage& carriage,
                       Spool& spool, Report& report) {
  const Body& body = payload.body;
  const std::uint64_t start = spool.size();
  if (!encryptor.encrypts_markup() || (!body.xml && !carriage.encrypt_as_content)) {
    if (payload.original || !body.xml) return {PlaintextForm::octets, payload.original.value_or(body.bytes)};
    body.write_file(spool);
    return {PlaintextForm::octets, spool.since(start)};
  }
  if (body.xml && body.xml->has_neighbours && carriage.encrypt_as_content) {
    report.notes.emplace_back(
        "the network encrypts an XML payload's root element alone, so the comments and processing "
        "instructions around it are left out");
  } else if (!body.xml || body.xml->has_neighbours) {
    body.write_content(spool);
    return {PlaintextForm::content, spool.since(start)};
  }
  const Markup& markup = *body.xml;
  if (markup.used_in_names.empty() && markup.used_in_values.empty()) {
    return {PlaintextForm::element, markup.bytes.part(markup.element.value().begin, markup.element.value().end)};
  }
  markup.write_element(spool);
  return {PlaintextForm::element, spool.since(start)};
}

void warn_about_missing_keys(const Envelope& envelope, const PayloadEncryptor& encryptor, Report& report) {
  if (encryptor.recipients() >= envelope.header.to.size()) return;
  report.warning("ENC-PARTIES",
                 fmt::format("the envelope has {} ToParty elements and is encrypted to {}; give --encrypt-to for each "
                             "recipient who has to open it",
                             envelope.header.to.size(), counted(encryptor.recipients(), "key")),
                 {}, "/XHE/Header");
}

XmlInput as_document(const Body& body, const Limits& limits) {
  if (!body.xml) return {body.bytes, {.limits = limits}, /*is_payload=*/true};
  const Markup::Element& element = body.xml->element.value();
  return {body.xml->bytes.part(element.begin, element.end),
          {.limits = already_checked(limits), .decoded = true, .scope = *body.xml->scope, .origin = element.position},
          /*is_payload=*/true};
}

void PayloadOpener::refuse_unsigned(const std::vector<xml::Binding>& inherited) const {
  for (const xml::Binding& binding : inherited) {
    if (!coverage_ || coverage_->all || coverage_->prefixes.contains(binding.prefix)) continue;
    throw Rejected(
        "SIG-DECLARATION",
        fmt::format("the payload relies on the envelope's declaration of {}, which exclusive canonicalisation "
                    "leaves unsigned; ask the sender to sign with inclusive canonicalisation",
                    binding.prefix.empty() ? "the default namespace" : "the prefix " + quote(binding.prefix)));
  }
}

Body PayloadOpener::decode(const std::shared_ptr<const Markup>& content, const Decoding& decoding) {
  refuse_unsigned(content->used_in_values);
  return decode_content(content, decoding, spool_);
}

Decrypted PayloadOpener::decrypt(const Markup& content, const Decoding& decoding) {
  Finding failure = decryption_failure();
  std::vector<Finding> warnings;
  const std::uint64_t start = spool_.size();
  const PlaintextForm form = decryptor_->decrypt({content, document_, coverage_.has_value(), &failure, &memo_,
                                                  decoding.carriage.cipher, &warnings, decoding.media_type},
                                                 spool_);
  const Plaintext plaintext{form, spool_.since(start)};
  if (form == PlaintextForm::octets)
    return {{nullptr, plaintext.bytes, ContentForm::base64}, plaintext, std::move(warnings)};

  std::shared_ptr<const Markup> markup;
  Body body;
  try {
    markup = std::make_shared<const Markup>(scan_plaintext(plaintext.bytes, content.scope, document_.limits()));
    if (!markup->element && (form == PlaintextForm::element || !markup->has_text)) throw Rejected(failure);
    body = decode_content(markup, decoding, spool_);
  } catch (const Rejected&) {
    throw Rejected(failure);
  }
  // Ciphertext shows no name, so exclusive canonicalisation has signed none of the declarations that it relies on.
  refuse_unsigned(markup->used_in_names);
  refuse_unsigned(markup->used_in_values);
  return {body, plaintext, std::move(warnings)};
}

}  // namespace xhe::detail
