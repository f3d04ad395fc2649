#include "crypto/src/encryption/message_text.h"

#include <functional>

#include "base/src/io/streams.h"
#include "crypto/src/encryption/armour.h"
#include "crypto/src/keys/pem.h"

namespace xhe::crypto {
namespace {

struct EnoughDecoded {};

/// Windows tools save text with one, and PowerShell saves what a command prints as UTF-16.
bool has_byte_order_mark(std::string_view head) {
  return head.starts_with("\xEF\xBB\xBF") || head.starts_with("\xFF\xFE") || head.starts_with("\xFE\xFF");
}

DecodedMessage decode_once(const std::function<void(Writer&)>& write_text, std::uint64_t most) {
  const auto spool = detail::Spool::create();
  detail::FunctionWriter bounded([&](std::string_view bytes) {
    spool->write(bytes);
    if (spool->size() > most) throw EnoughDecoded();
  });
  ArmourDecoder decoder(bounded);
  bool is_sound = false;
  try {
    write_text(decoder);
    is_sound = decoder.finish();
  } catch (const EnoughDecoded&) {
    is_sound = false;
  }
  return {spool->since(0), is_sound, decoder.is_armoured(), decoder.mime_type(), decoder.is_signed_text()};
}

}  // namespace

DecodedMessage decode_message(const detail::Markup& content, std::uint64_t most) {
  DecodedMessage outer = decode_once([&](Writer& decoder) { content.write_text(decoder); }, most);
  // Some networks carry all text as base64, an armoured message too.
  if (outer.is_armoured) return outer;
  const std::string head = outer.bytes.head(128);
  const bool is_marked = has_byte_order_mark(head);
  if (!looks_like_armour(is_marked ? ascii_text(head).view() : std::string_view(head))) return outer;
  const auto write_text = [&](Writer& decoder) {
    detail::FunctionWriter as_ascii([&](std::string_view text) { decoder.write(ascii_text(text).view()); });
    outer.bytes.copy_to(is_marked ? as_ascii : decoder);
  };
  DecodedMessage inner = decode_once(write_text, most);
  inner.is_sound = inner.is_sound && outer.is_sound;
  return inner;
}

}  // namespace xhe::crypto
