#include "xhe/src/migrate/carrier.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/base64.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "xhe/error.h"
#include "xhe/src/check/passes.h"
#include "xhe/src/editions.h"
#include "xhe/src/migrate/onward.h"
#include "xhe/src/model/to_xml.h"
#include "xhe/src/payload/declared_encoding.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::detail::migrate {
namespace {

/// RFC 6838, 4.2.
bool is_type_name(std::string_view name) {
  return !name.empty() &&
         to_lower(name).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789!#$&-^_.+") == std::string::npos;
}

/// Text comes out in UTF-8, so a `charset` parameter that named another encoding now names that.
std::string with_charset_utf8(std::string_view type) {
  constexpr std::string_view kParameter = "charset=";
  const std::string lower = to_lower(type);
  const std::size_t name = lower.find(kParameter);
  if (name == std::string::npos) return std::string(type);
  const std::size_t value = name + kParameter.size();
  const std::size_t end = std::min(lower.find(';', value), lower.size());
  if (lower.find("utf-8", value) < end) return std::string(type);
  return std::string(type).replace(value, end - value, "UTF-8");
}

/// In a formatted envelope, white space comes before the XML declaration in a text, where a parser allows none.
Slice without_indentation(const Slice& text) {
  constexpr std::size_t kDeepest = 1024;
  const std::string head = text.head(kDeepest);
  const std::size_t start = head.find("<?xml");
  return start != std::string::npos && is_blank(head.substr(0, start)) ? text.part(start, text.size()) : text;
}

bool is_ciphertext(const Markup& content) { return content.is_element(kXencNamespace, "EncryptedData"); }

std::string payload_at(const xml::Node& place) { return fmt::format("the payload on line {}", place.position.line); }

}  // namespace

bool is_media_type(std::string_view text) {
  const std::string_view name = trim(text.substr(0, text.find(';')));
  const std::size_t slash = name.find('/');
  return slash != std::string_view::npos && is_type_name(name.substr(0, slash)) && is_type_name(name.substr(slash + 1));
}

std::optional<Body> Carrier::carry(const xml::Node& place, const std::shared_ptr<const Markup>& content,
                                   OldCoding coding, Payload& payload) {
  if (!is_text_or_element(place, *content, coding)) return std::nullopt;
  if (is_ciphertext(*content)) {
    payload.encrypted = true;
    ciphertext_scopes_.emplace(last_index(), content->scope);
  }
  if (payload.encrypted && !content->element) {
    payload.content.emplace(content);
    return std::nullopt;
  }

  const std::string claim(media_type_of(payload));
  const auto packed =
      content->element ? pack_element(place, *content, claim) : pack_text(place, content, coding, claim);
  if (!packed) return std::nullopt;
  const Body& body = packed->body;
  // A network fills in fields from a document, which `wrap` reads only if it is given one.
  const bool as_document = packed->xml && !payload.encrypted && options_.network != nullptr;
  const Slice& bytes = as_document ? packed->xml->bytes : body.bytes;
  payload.content = body.xml && !as_document ? Content(body.xml) : Content(bytes.source(payload_at(place)), body.form);
  // The type of an encrypted payload describes a plaintext that we cannot see.
  if (payload.encrypted) return std::nullopt;
  if (packed->media_type != claim) {
    payload.content_type = Code{packed->media_type};
    if (!claim.empty()) {
      report_.notes.push_back(fmt::format("{} gets the type {}, since it would not be read rightly as {}",
                                          payload_at(place), packed->media_type, quote(claim)));
    }
  }
  if (body.xml || becomes_element(options_.network, last_index(), packed->media_type)) {
    adopt_xml_type(options_.network, last_index(), payload, report_);
  }
  return body;
}

bool Carrier::fits_extension(std::string_view element) {
  Surroundings around = surroundings();
  ++around.depth;
  try {
    const Packed packed = packer_.pack(Slice::of(element), "", ContentForm::automatic, kXmlType, around);
    return packed.body.xml && packed.root_namespace != namespaces_of(around.edition).extension;
  } catch (const Rejected&) {
    return false;  // The declarations that it gained have taken it past a limit.
  }
}

bool Carrier::is_text_or_element(const xml::Node& place, const Markup& content, OldCoding coding) {
  const auto refuse = [&](const char* rule, std::string_view found, std::string_view expected) {
    report_.add(place.finding(rule, fmt::format("<{}> holds {}; {}", place.name.qualified, found, expected)));
    return false;
  };
  constexpr std::string_view kEither = "XHE carries either text or a single element";
  if (content.element && coding != OldCoding::by_media_type)
    return refuse("XSD", "an element", "only text is expected");
  if (content.second_element) return refuse("XSD", "more than one element", kEither);
  if (content.element && content.has_text) return refuse("XHE-4", "both text and an element", kEither);
  // Whitespace alone is content only where the source says that it is text.
  if (!content.element && !content.has_text && coding != OldCoding::literal) return refuse("XHE-4", "nothing", kEither);
  return true;
}

Packed Carrier::pack_element(const xml::Node& place, const Markup& content, std::string_view claim) {
  const std::uint64_t start = spool_->size();
  content.write_document(*spool_);
  // As base64, `EncryptedData` could not be decrypted.
  const ContentForm form = is_ciphertext(content) ? ContentForm::xml : ContentForm::automatic;
  try {
    Packed packed = packer_.pack(spool_->since(start), payload_at(place), form, is_xml_type(claim) ? claim : kXmlType,
                                 surroundings());
    if (!packed.obstacle.empty()) {
      report_.notes.push_back(fmt::format("{} travels as base64 because {}", payload_at(place), packed.obstacle));
    }
    return packed;
  } catch (const Rejected& rejected) {
    throw Rejected(place.finding(rejected.finding.rule, rejected.finding.message));
  } catch (const UsageError&) {
    throw Rejected(place.finding("LIMIT", "inside an XHE, the ciphertext would pass the limit on depth or namespaces"));
  }
}

std::optional<Packed> Carrier::pack_text(const xml::Node& place, const std::shared_ptr<const Markup>& content,
                                         OldCoding coding, std::string_view claim) {
  const TextCoding implied = coding == OldCoding::by_media_type ? text_coding(claim, {})
                             : coding == OldCoding::base64      ? TextCoding::base64
                                                                : TextCoding::literal;
  std::uint64_t start = spool_->size();
  bool is_text = implied == TextCoding::literal;
  if (!is_text) {
    Base64Decoder decoder(*spool_);
    content->write_text(decoder);
    const std::optional<std::string> fault = decoder.finish();
    is_text = fault.has_value();
    if (fault && coding == OldCoding::base64) {
      report_.add(
          place.finding("PAYLOAD-BASE64", fmt::format("<{}> is not base64 ({})", place.name.qualified, *fault)));
      return std::nullopt;
    }
    if (fault && implied == TextCoding::base64) {
      report_.add(place.finding("PAYLOAD-BASE64",
                                fmt::format("the content is not base64 ({}), though its type {} implies that; it is "
                                            "taken for plain text",
                                            *fault, quote(claim)),
                                Severity::warning));
      claim = {};
    }
  }
  if (is_text) {
    start = spool_->size();
    content->write_text(*spool_);
  }
  Slice bytes = spool_->since(start);
  if (bytes.size() == 0) {
    report_.add(place.finding("XHE-4", fmt::format("<{}> is empty, and XHE cannot carry that", place.name.qualified)));
    return std::nullopt;
  }
  if (content->has_neighbours) {
    report_.notes.push_back(payload_at(place) +
                            " is text, so the comments and processing instructions in it are left out");
  }
  if (const auto mended = is_text ? declare_as_utf8(bytes, *spool_) : std::nullopt) {
    bytes = mended->bytes;
    report_.notes.push_back(fmt::format("{} is text that declares the encoding {}; it is now in UTF-8, and says so",
                                        payload_at(place), quote(mended->declared)));
  }
  const std::string type = is_text ? with_charset_utf8(claim) : std::string(claim);
  auto packed = type.empty() ? std::nullopt : pack_bytes_as(bytes, type);
  if (!packed && is_text) packed = pack_bytes_as(bytes, kTextType);
  return packed ? packed : packer_.pack(bytes, "", ContentForm::base64, kBinaryType, surroundings());
}

/// Gives nothing if the bytes cannot travel under that type: XML that is malformed, text that XML cannot hold.
std::optional<Packed> Carrier::pack_bytes_as(const Slice& bytes, std::string_view type) {
  Surroundings around = surroundings();
  around.carriage = carriage_for(envelope_, options_);
  try {
    // As an element, XML keeps its meaning but not its bytes, so it becomes one only for a network.
    if (becomes_element(options_.network, last_index(), type)) {
      return packer_.pack(without_indentation(bytes), "", ContentForm::automatic, type, around);
    }
    return packer_.pack(bytes, "", is_xml_type(type) ? ContentForm::base64 : ContentForm::automatic, type, around);
  } catch (const Rejected&) {
    return std::nullopt;
  } catch (const UsageError&) {
    return std::nullopt;
  }
}

Surroundings Carrier::surroundings() const {
  return {.edition = envelope_.edition, .depth = kLevelsAroundContent, .limits = options_.limits};
}

}  // namespace xhe::detail::migrate
