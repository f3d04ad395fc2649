#include "xhe/src/payload/body.h"

#include <fmt/core.h>

#include "xhe/src/io/base64.h"
#include "xhe/src/io/streams.h"
#include "xhe/src/payload/media_type.h"
#include "xhe/src/rejected.h"
#include "xhe/src/text.h"
#include "xhe/src/xml/escape.h"

namespace xhe::detail {
namespace {

TextCoding coding_for(const Decoding& decoding) {
  if (decoding.form == ContentForm::text) return TextCoding::literal;
  if (decoding.form == ContentForm::base64) return TextCoding::base64;
  return text_coding(decoding.form == ContentForm::xml ? kXmlType : decoding.media_type, decoding.carriage);
}

std::string why_base64(const Decoding& decoding) {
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
    if (coding == TextCoding::base64) {
      throw Rejected("PAYLOAD-BASE64",
                     fmt::format("the content is not base64 ({}), though {}; if it is plain text, give "
                                 "--content text",
                                 *fault, why_base64(decoding)));
    }
    start = spool.size();
  }
  content->write_text(spool);
  return {nullptr, spool.since(start), ContentForm::text};
}

bool is_valid_base64(const Slice& text) {
  FunctionWriter nowhere([](std::string_view /*bytes*/) {});
  Base64Decoder decoder(nowhere);
  text.copy_to(decoder);
  return !decoder.finish();
}

}  // namespace xhe::detail
