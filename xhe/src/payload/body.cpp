#include "xhe/src/payload/body.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/io/base64.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/encoding.h"
#include "base/src/xml/escape.h"
#include "xhe/src/payload/media_type.h"

namespace xhe::detail {
namespace {

constexpr std::size_t kDecodedHead = 256;

TextCoding coding_for(const Decoding& decoding) {
  if (decoding.form == ContentForm::text) return TextCoding::literal;
  if (decoding.form == ContentForm::base64) return TextCoding::base64;
  return text_coding(decoding.form == ContentForm::xml ? kXmlType : decoding.media_type, decoding.carriage);
}

/// Whether bytes decoded from the start of a text begin like XML or EDI. If so, that text is base64 even if the rest
/// does not decode: no document of those kinds starts with such letters itself.
bool starts_like_a_document(std::string_view decoded) {
  constexpr std::size_t kTelling = 6;
  const std::string ascii = xml::ascii_head(decoded);
  const std::string_view start =
      std::string_view(ascii).substr(std::min(ascii.find_first_not_of(" \t\r\n"), ascii.size()), kTelling);
  return start.size() == kTelling &&
         std::ranges::all_of(start, [](char c) { return is_space(c) || (c > ' ' && c <= '~'); }) &&
         (start.starts_with('<') || start.starts_with("UNA") || start.starts_with("UNB") || start.starts_with("ISA"));
}

std::string why_base64(const Decoding& decoding, TextCoding coding) {
  if (coding != TextCoding::base64) return "it starts like a document in base64";
  if (decoding.form == ContentForm::base64) return "--content base64 was given";
  if (decoding.carriage.text_as_base64) return "the network carries all but XML as base64";
  return fmt::format("its type {} implies base64", quote(decoding.media_type));
}

}  // namespace

void Body::write_file(Writer& writer) const { xml ? xml->write_document(writer) : bytes.copy_to(writer); }

void Body::write_content(Writer& writer) const {
  if (xml) {
    xml->write_content(writer);
  } else if (form == ContentForm::text) {
    xml::TextEscaper escaper(writer);
    bytes.copy_to(escaper);
  } else {
    Base64Encoder encoder(writer);
    bytes.copy_to(encoder);
    encoder.finish();
  }
}

Body decode_content(const std::shared_ptr<const Markup>& content, const Decoding& decoding, Spool& spool) {
  if (content->element && (content->has_text || content->second_element)) {
    throw Rejected("XHE-4", "the content is neither text nor a single element, so taking one part would lose the rest");
  }
  if (content->element) return {content};

  const TextCoding coding = coding_for(decoding);
  std::uint64_t start = spool.size();
  if (coding != TextCoding::literal) {
    Base64Decoder decoder(spool);
    content->write_text(decoder);
    const std::optional<std::string> fault = decoder.finish();
    if (!fault) return {nullptr, spool.since(start), ContentForm::base64};
    if (coding == TextCoding::base64 || starts_like_a_document(spool.since(start).head(kDecodedHead))) {
      throw Rejected("PAYLOAD-BASE64",
                     fmt::format("the content is not base64 ({}), though {}; if it is plain text, give "
                                 "--content text",
                                 *fault, why_base64(decoding, coding)));
    }
    start = spool.size();
  }
  content->write_text(spool);
  return {nullptr, spool.since(start), ContentForm::text};
}

bool is_taken_for_base64(const Slice& text) {
  std::string head;
  FunctionWriter keep_head([&](std::string_view bytes) { head += bytes.substr(0, kDecodedHead - head.size()); });
  Base64Decoder decoder(keep_head);
  text.copy_to(decoder);
  return !decoder.finish() || starts_like_a_document(head);
}

}  // namespace xhe::detail
