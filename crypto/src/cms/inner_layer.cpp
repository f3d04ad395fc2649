#include "crypto/src/cms/inner_layer.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <string>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "crypto/src/cms/cms.h"
#include "crypto/src/encryption/armour.h"
#include "crypto/src/openssl.h"

namespace xhe::crypto {
namespace {

struct InnerLayer {
  std::string what;
  /// The options with which `openssl cms` takes it off; empty if it cannot.
  std::string options{};
};

InnerLayer layer_of_type(const CmsOid& type, std::string_view form) {
  const auto options = [&](std::string_view action) {
    return form.empty() ? std::string() : fmt::format("{} -inform {}", action, form);
  };
  const int nid = type.nid();
  if (nid == NID_pkcs7_signed) return {"signed CMS data, whose signature was not checked", options("-verify")};
  if (nid == NID_id_smime_ct_compressedData) return {"compressed CMS data", options("-uncompress")};
  if (is_cms_enveloped(nid)) return {"CMS data that is encrypted once more", options("-decrypt")};
  return {"CMS data of type " + type.name()};
}

std::optional<InnerLayer> layer_in_binary(std::string_view start, std::string_view form) {
  if (!looks_like_cms(start)) return std::nullopt;
  try {
    // Keys, certificate requests and the like start with an identifier of the same family, and no `[0]` after it.
    ber::Cursor fields = ber::Cursor(start).enter(ber::kSequence);
    const CmsOid type{fields.take(ber::kOid).whole};
    if (fields.is_at(ber::constructed_field(0))) return layer_of_type(type, form);
  } catch (const ber::Malformed&) {
    return std::nullopt;
  }
  return std::nullopt;
}

std::optional<InnerLayer> layer_in_text(std::string_view start, std::string_view media_type) {
  std::string decoded;
  detail::StringWriter writer(decoded);
  ArmourDecoder decoder(writer);
  decoder.write(start);
  (void)decoder.finish();
  if (decoder.mime_type() == "multipart/signed") {
    return InnerLayer{"a signed S/MIME message, whose signature was not checked", "-verify"};
  }
  if (decoder.is_armoured()) return layer_in_binary(decoded, decoder.mime_type().empty() ? "PEM" : "SMIME");
  // Mail libraries, and `openssl cms -text`, encrypt a document with headers before it. Text may start so by itself.
  if (decoder.mime_type().empty() || !media_type.ends_with("xml")) return std::nullopt;
  return InnerLayer{"a MIME part, with its headers"};
}

/// Whether the envelope itself says that the payload is such a message.
bool describes_a_layer(std::string_view media_type) {
  constexpr std::string_view kMarks[] = {"pkcs7", "/cms", "multipart/", "message/", "x-pem"};
  const std::string type = detail::to_lower(media_type);
  return std::ranges::any_of(kMarks, [&](std::string_view mark) { return type.find(mark) != type.npos; });
}

}  // namespace

void warn_about_inner_layer(const detail::Ciphertext& ciphertext, const CmsOid& type, std::string_view start) {
  if (ciphertext.warnings == nullptr || describes_a_layer(ciphertext.media_type)) return;
  std::optional<InnerLayer> layer = layer_in_binary(start, "DER");
  if (!layer) layer = layer_in_text(start, ciphertext.media_type);
  // Here the inner data has no header of its own, and so no tool reads it from a file.
  const int stated = type.nid();
  if (!layer && (stated == NID_pkcs7_signed || stated == NID_id_smime_ct_compressedData || stated == NID_pkcs7_digest ||
                 stated == NID_id_smime_ct_authData || is_cms_enveloped(stated))) {
    layer = layer_of_type(type, {});
  }
  if (!layer) return;
  const std::string tool =
      layer->options.empty() ? "" : fmt::format("open it with `openssl cms {}`, or ", layer->options);
  ciphertext.warnings->push_back(
      {.rule = "ENC-NESTED",
       .message = fmt::format("what was decrypted is not yet the document, but {}; {}ask the sender to encrypt the "
                              "document itself and to sign the envelope",
                              layer->what, tool),
       .severity = Severity::warning});
}

}  // namespace xhe::crypto
